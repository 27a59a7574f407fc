/** Runs scripts against a venue, from outside: over FIX sockets and the control API only. */
@NullMarked
package fixvenue.script;

import org.jspecify.annotations.NullMarked;
