/** What goes into the core and what comes out. The journal stores these records. */
@NullMarked
package fixvenue.core.message;

import org.jspecify.annotations.NullMarked;
