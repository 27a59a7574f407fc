/** The web console: its pages, and the few calls that it needs beyond the control API. */
@NullMarked
package fixvenue.console;

import org.jspecify.annotations.NullMarked;
