/**
 * The one thread that owns the core, the journal and every FIX session: batches, timers, settling.
 */
@NullMarked
package fixvenue.engine;

import org.jspecify.annotations.NullMarked;
