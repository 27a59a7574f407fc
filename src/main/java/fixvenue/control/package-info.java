/** The HTTP side: the control API, health and metrics, and the guards in front of them. */
@NullMarked
package fixvenue.control;

import org.jspecify.annotations.NullMarked;
