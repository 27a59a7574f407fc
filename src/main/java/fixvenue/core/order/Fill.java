package fixvenue.core.order;

/**
 * One order's side of a trade.
 *
 * @param execId the number of the event that reported it
 * @param tradeId shared by both sides of a trade on our book
 * @param venue the away venue, or empty for our book
 * @param size 0 once busted
 * @param fee for the whole fill, negative for a rebate
 * @param lastExecId the number of the event that last corrected it, or else {@code execId}
 */
public record Fill(
    long execId,
    long tradeId,
    long orderId,
    long time,
    long price,
    int size,
    Liquidity liquidity,
    String venue,
    long fee,
    long lastExecId) {}
