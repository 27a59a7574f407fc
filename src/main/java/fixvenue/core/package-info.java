/** The exchange as a deterministic state machine: commands in, events out. */
@NullMarked
package fixvenue.core;

import org.jspecify.annotations.NullMarked;
