/** The demo: a case from each filing, played from outside the venue over FIX and its API. */
@NullMarked
package fixvenue.demo;

import org.jspecify.annotations.NullMarked;
