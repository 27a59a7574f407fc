/** Walks somebody else's OMS through checklists, and judges the messages that the venue saw. */
@NullMarked
package fixvenue.certify;

import org.jspecify.annotations.NullMarked;
