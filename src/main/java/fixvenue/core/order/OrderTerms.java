package fixvenue.core.order;

import fixvenue.core.market.Marking;

/**
 * What the member asked for. An order's states share it until a replace or a decrement.
 *
 * @param memo the memo of the request that entered it
 * @param limit the member's price; none for a market order or an uncapped peg
 */
public record OrderTerms(
    long id,
    Owner owner,
    String clOrdId,
    String memo,
    String symbol,
    Marking marking,
    Instructions instructions,
    int quantity,
    long limit) {

  public OrderTerms in(String symbol) {
    return new OrderTerms(id, owner, clOrdId, memo, symbol, marking, instructions, quantity, limit);
  }

  /** With the terms that can change. */
  public OrderTerms amended(String clOrdId, Marking marking, int quantity, long limit) {
    return new OrderTerms(id, owner, clOrdId, memo, symbol, marking, instructions, quantity, limit);
  }
}
