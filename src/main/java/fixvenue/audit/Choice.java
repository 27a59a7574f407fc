package fixvenue.audit;

/**
 * One of the orders that a ClOrdID may mean.
 *
 * @param orderId for a rejected request, the ExecID of its rejection
 */
public record Choice(String orderId, String clOrdId, String session, String time, String summary) {}
