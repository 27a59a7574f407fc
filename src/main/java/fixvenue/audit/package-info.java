/** Reads a venue's records: explains an order, audits a day, replays it, or writes its script. */
@NullMarked
package fixvenue.audit;

import org.jspecify.annotations.NullMarked;
