/** Simulated away venues: QuickFIX/J acceptors on loopback, each with books of its own. */
@NullMarked
package fixvenue.simulator;

import org.jspecify.annotations.NullMarked;
