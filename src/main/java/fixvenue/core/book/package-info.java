/** The exchange's state, and the ledger through which the rules change it. It decides nothing. */
@NullMarked
package fixvenue.core.book;

import org.jspecify.annotations.NullMarked;
