/** Turns a recorded day into a script that brings the same reports about. */
@NullMarked
package fixvenue.audit.recorder;

import org.jspecify.annotations.NullMarked;
