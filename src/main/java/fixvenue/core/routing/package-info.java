/** Which children an order sends, and what follows their answers: section R of the rules. */
@NullMarked
package fixvenue.core.routing;

import org.jspecify.annotations.NullMarked;
