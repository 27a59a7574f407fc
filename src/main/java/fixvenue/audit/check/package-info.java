/**
 * The audit: a second opinion on a recorded day. It takes from the records only what happened, and
 * works quotes, priority and every exception out again with no code of the core's.
 */
@NullMarked
package fixvenue.audit.check;

import org.jspecify.annotations.NullMarked;
