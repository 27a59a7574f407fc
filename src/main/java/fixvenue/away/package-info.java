/** The initiator pool: one FIX session to each away venue, for children, reports and quotes. */
@NullMarked
package fixvenue.away;

import org.jspecify.annotations.NullMarked;
