/** A member's FIX client for the command line, and its reports in plain words. */
@NullMarked
package fixvenue.client;

import org.jspecify.annotations.NullMarked;
