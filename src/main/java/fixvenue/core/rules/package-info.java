/** What happens to an order on our own book: sections T, X, S, O, H and M of the rules. */
@NullMarked
package fixvenue.core.rules;

import org.jspecify.annotations.NullMarked;
