/** The desks that take each kind of command: members', away venues', the operator's and time's. */
@NullMarked
package fixvenue.core.desk;

import org.jspecify.annotations.NullMarked;
