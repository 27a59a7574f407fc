/** The members' side of FIX: requests in, and reports, drop copies and market data out. */
@NullMarked
package fixvenue.gateway;

import org.jspecify.annotations.NullMarked;
