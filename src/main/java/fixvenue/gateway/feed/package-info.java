/** Market data over FIX: books, trades, the NBBO, instruments and their status. */
@NullMarked
package fixvenue.gateway.feed;

import org.jspecify.annotations.NullMarked;
