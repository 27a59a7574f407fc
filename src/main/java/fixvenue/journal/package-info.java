/**
 * The one append-only log of commands, events and FIX session state, with its snapshots, archives
 * and recovery. The format is described in docs/recovery.md.
 */
@NullMarked
package fixvenue.journal;

import org.jspecify.annotations.NullMarked;
