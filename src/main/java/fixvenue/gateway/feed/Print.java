package fixvenue.gateway.feed;

import fixvenue.core.order.Fill;

/**
 * A trade on the tape, or its bust or correction.
 *
 * @param action a value of tag 279
 * @param away whether it was printed by an away venue
 */
record Print(char action, long id, long price, int size, boolean away) {
  static Print of(char action, Fill fill) {
    return new Print(action, fill.tradeId(), fill.price(), fill.size(), false);
  }
}
