package fixvenue.core.order;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An order's progress through the router. Only an order that has sent a child has one.
 *
 * @param pass the pass under way, or the last one
 * @param children how many children are not yet answered
 * @param tried R2: for each venue, the version of the quote that it last went for
 * @param cancel R12: the member's cancel, while it is pending
 * @param ending why the rest is to be cancelled once the children are answered
 */
public record Route(
    Pass pass,
    int children,
    Map<String, Long> tried,
    @Nullable Request cancel,
    @Nullable Reason ending) {

  public Route withChildren(int count) {
    return new Route(pass, count, tried, cancel, ending);
  }

  public Route withEnding(@Nullable Request request, @Nullable Reason reason) {
    return new Route(pass, children, tried, request, reason);
  }

  /**
   * One pass (R1).
   *
   * @param limit the order's limit, a market order's collar, or under RECYCLE its ranked price
   * @param price the worst price that a child of this pass went for
   * @param venues the venues that this pass has gone to
   * @param recycled whether the order left the book under R8
   */
  public record Pass(long limit, long price, List<String> venues, boolean recycled) {}
}
