/**
 * FIX sessions, for members and away venues alike. QuickFIX/J runs the session protocol, on the
 * engine thread; this package gives it journaled numbers, held writes, limits and logon checks.
 */
@NullMarked
package fixvenue.session;

import org.jspecify.annotations.NullMarked;
