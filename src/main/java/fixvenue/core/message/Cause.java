package fixvenue.core.message;

import fixvenue.core.market.Quotes;
import fixvenue.core.order.Reason;
import org.jspecify.annotations.Nullable;

/**
 * When and why an event happened.
 *
 * @param number unique and rising for the venue's life. Order, child, trade and execution
 *     identifiers and timestamps are all event numbers
 * @param time business time
 * @param quotes the market that it was judged on, or null if it concerns no listed symbol
 * @param price the price that decided it, or none
 * @param detail words that only this event can supply, or empty
 */
public record Cause(
    long number, long time, Reason reason, @Nullable Quotes quotes, long price, String detail) {}
