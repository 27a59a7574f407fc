/**
 * A venue inside a JUnit 5 test. Start with {@link fixvenue.testkit.WithVenue}. This package is
 * public API.
 */
@NullMarked
package fixvenue.testkit;

import org.jspecify.annotations.NullMarked;
