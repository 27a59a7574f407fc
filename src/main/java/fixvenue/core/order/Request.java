package fixvenue.core.order;

/**
 * What every member request carries.
 *
 * @param memo the edge's own notes, such as fields to echo; the core only hands it back
 * @param possibleResend whether the member may have sent this request before
 */
public record Request(Owner owner, String clOrdId, String memo, boolean possibleResend) {}
