package fixvenue.core.order;

import fixvenue.core.market.Marking;
import java.util.List;
import java.util.stream.Stream;

/**
 * An IOC limit order sent to an away venue.
 *
 * @param filled the shares that the venue has reported, those in the error account included
 * @param execIds the venue's identifiers of the fills seen so far
 */
public record Child(
    long id,
    long orderId,
    String venue,
    String symbol,
    Marking marking,
    long price,
    int size,
    boolean iso,
    long sentAt,
    State state,
    int filled,
    long notional,
    List<String> execIds) {

  public Child withState(State next) {
    return with(next, filled, notional, execIds);
  }

  public Child withFill(String execId, int shares, long at) {
    List<String> seen = Stream.concat(execIds.stream(), Stream.of(execId)).toList();
    return with(state, filled + shares, notional + shares * at, seen);
  }

  private Child with(State next, int shares, long value, List<String> seen) {
    return new Child(
        id, orderId, venue, symbol, marking, price, size, iso, sentAt, next, shares, value, seen);
  }

  /** Whether the child's shares are still out. */
  public enum State {
    OUT,
    ANSWERED,
    WRITTEN_OFF
  }
}
