/** Orders, children and fills as values. */
@NullMarked
package fixvenue.core.order;

import org.jspecify.annotations.NullMarked;
