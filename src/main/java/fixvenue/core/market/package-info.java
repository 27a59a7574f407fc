/** Prices, quotes, instruments and the trading day. */
@NullMarked
package fixvenue.core.market;

import org.jspecify.annotations.NullMarked;
