/**
 * What a scenario acts on: members' FIX sessions over plain sockets, and the control API. All of it
 * belongs to the one thread that runs the scenario.
 */
@NullMarked
package fixvenue.script.stage;

import org.jspecify.annotations.NullMarked;
