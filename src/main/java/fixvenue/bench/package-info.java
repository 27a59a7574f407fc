/** The load generator behind {@code ./venue bench}. */
@NullMarked
package fixvenue.bench;

import org.jspecify.annotations.NullMarked;
