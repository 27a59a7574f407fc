package fixvenue.session;

/**
 * A message as it crossed the wire, with SOH between its fields and passwords masked.
 *
 * @param number rises with each message of the session, in either direction
 */
public record LoggedMessage(long number, long wallMicros, boolean inbound, String text) {}
