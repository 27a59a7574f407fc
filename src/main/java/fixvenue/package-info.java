/** Only {@code fixvenue.testkit} is public API. This package has no classes of its own. */
@NullMarked
package fixvenue;

import org.jspecify.annotations.NullMarked;
