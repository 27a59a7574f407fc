/** The rest of the market as one running venue sees it: simulators, links and settling. */
@NullMarked
package fixvenue.street;

import org.jspecify.annotations.NullMarked;
