/** Puts a whole venue together. */
@NullMarked
package fixvenue.server;

import org.jspecify.annotations.NullMarked;
