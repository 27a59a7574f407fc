package fixvenue.benchmark;

import exchange.core2.core.orderbook.IOrderBook;
import fixvenue.core.market.Side;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/** The seeded flow that both books are given: 50% limit, 40% cancel and 10% IOC. */
final class CoreFlow {
  private static final int DEPTH_TICKS = 50;

  private final SplittableRandom random = new SplittableRandom(1);
  private final IOrderBook book = PeerBook.open();
  private final List<Long> entered = new ArrayList<>();

  /** An order; or, if {@code original} is not 0, a cancel of that order. */
  record Step(long id, long original, Side side, int size, long limit, boolean immediate) {
    boolean isCancel() {
      return original != 0;
    }
  }

  private CoreFlow() {}

  static List<Step> of(int requests) {
    CoreFlow flow = new CoreFlow();
    List<Step> steps = new ArrayList<>();
    for (long id = 1; id <= requests; id++) {
      Step step = flow.next(id);
      PeerBook.trades(flow.book, step);
      steps.add(step);
    }
    return steps;
  }

  private Step next(long id) {
    int draw = random.nextInt(100);
    long original = draw < 40 ? takeResting() : 0;
    if (original != 0) {
      return new Step(id, original, Side.BUY, 0, 0, false);
    }
    boolean immediate = draw >= 90;
    Side side = random.nextBoolean() ? Side.BUY : Side.SELL;
    int size = 100 * (1 + random.nextInt(immediate ? 3 : 5));
    int ticks = immediate ? random.nextInt(DEPTH_TICKS) : -1 - random.nextInt(DEPTH_TICKS);
    entered.add(id);
    return new Step(id, 0, side, size, CoreMarket.price(side, ticks), immediate);
  }

  /** A random order that is still on the book, or 0. */
  private long takeResting() {
    while (!entered.isEmpty()) {
      Collections.swap(entered, random.nextInt(entered.size()), entered.size() - 1);
      long id = entered.remove(entered.size() - 1);
      if (book.getOrderById(id) != null) {
        return id;
      }
    }
    return 0;
  }
}
