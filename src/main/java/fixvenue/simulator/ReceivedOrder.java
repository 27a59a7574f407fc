package fixvenue.simulator;

/**
 * A child as a simulated venue received it over FIX.
 *
 * @param side tag 54
 * @param timeInForce tag 59
 * @param notional the value of the filled shares
 * @param statusRequests how often the router has asked after it
 */
public record ReceivedOrder(
    String clOrdId,
    String symbol,
    String side,
    long price,
    int size,
    boolean iso,
    String timeInForce,
    int filled,
    long notional,
    int statusRequests) {}
