/** A market that moves: seeded or recorded quotes, prints and member orders, played at a pace. */
@NullMarked
package fixvenue.simulator.flow;

import org.jspecify.annotations.NullMarked;
