package fixvenue.core.model;

import fixvenue.core.market.Marking;
import fixvenue.core.market.Phase;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Quotes;
import fixvenue.core.market.Side;
import fixvenue.core.order.OrderType;
import fixvenue.core.order.Prevention;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** X1 to X6, H2 and M2 to M4: one check of the book by one order. */
final class ModelCheck {
  Runnable afterPrevention = () -> {};

  private final ModelMarket market;
  private final ModelBooking booking;
  private final ModelOrder taker;
  private final Side side;

  /** X4. */
  private final Quotes quotes;

  /** R5: away quotes better than this price are being swept at this moment. */
  private long sweptTo = Prices.NONE;

  /** M2: resting discretion is met only once the ranked prices have had their turn. */
  private boolean meetsDiscretion;

  ModelCheck(ModelMarket market, ModelBooking booking, ModelOrder taker) {
    this.market = market;
    this.booking = booking;
    this.taker = taker;
    side = taker.side();
    quotes = market.quotes();
  }

  /** R5: takes up to {@code size} at a price, while the better away quotes are being swept. */
  void sweep(long price, int size, Predicate<Interest> wanted) {
    sweptTo = price;
    takeWithDiscretion(price, size, wanted);
  }

  /**
   * Trades up to {@code size} with the wanted interest within {@code limit}.
   *
   * @return false if it stopped at a price that it may not trade at
   */
  boolean take(long limit, int size, Predicate<Interest> wanted) {
    int leavesAtEnd = taker.leaves - size;
    while (taker.leaves > Math.max(0, leavesAtEnd)) {
      Interest next =
          offered(limit, taker.leaves - leavesAtEnd).filter(wanted).findFirst().orElse(null);
      if (next == null) {
        return true;
      }
      Optional<Runnable> overtaken = new ModelMoves(market, booking).shortOvertaken(next.order());
      if (overtaken.isPresent()) {
        // H1: this very check has triggered the restriction.
        overtaken.get().run();
        continue;
      }
      long price = priceOf(next);
      if (!side.reaches(limit, price) || !permitted(next, price)) {
        return false;
      }
      if (sameMember(next.order())) {
        prevent(next.order());
        afterPrevention.run();
      } else {
        trade(next, price, Math.min(next.size(), taker.leaves - leavesAtEnd));
      }
    }
    return true;
  }

  /** M2: trades within the limit first, and only then a tick further at a time. */
  void takeAll(Predicate<Interest> wanted) {
    if (taker.resting) {
      take(taker.tradesTo(), taker.leaves, wanted);
      return;
    }
    takeWithinLimit(wanted);
    if (taker.terms.discretion() > 0) {
      take(taker.tradesTo(), taker.leaves, wanted);
      meetsDiscretion = true;
      for (long price = market.grid.behind(side.contra(), taker.reach);
          side.reaches(taker.tradesTo(), price);
          price = market.grid.behind(side.contra(), price)) {
        take(price, taker.leaves, wanted);
      }
      meetsDiscretion = false;
    }
  }

  void takeWithinLimit(Predicate<Interest> wanted) {
    takeWithDiscretion(taker.reach, taker.leaves, wanted);
  }

  private void takeWithDiscretion(long limit, int size, Predicate<Interest> wanted) {
    int before = taker.leaves;
    take(limit, size, wanted);
    meetsDiscretion = !taker.resting;
    take(limit, size - (before - taker.leaves), wanted);
    meetsDiscretion = false;
  }

  /** X6: the incoming order has finished matching. */
  void finish() {
    for (ModelOrder maker : market.oldestFirst(order -> order.resting)) {
      if (!maker.hidden() && maker.shown == 0) {
        booking.book(maker, maker.ranked, false);
      }
    }
  }

  /** The contra interest within a limit that is open to this size (M3), in priority. */
  Stream<Interest> offered(long limit, int size) {
    return market.book(side.contra()).stream()
        .filter(maker -> size >= Math.min(maker.terms.minQuantity(), maker.leaves))
        .filter(maker -> maker.terms.type() != OrderType.MIDPOINT_PEG || !quotes.crossed())
        .flatMap(maker -> interest(maker, limit))
        .filter(part -> side.reaches(limit, part.price()))
        .sorted(Interest.PRIORITY);
  }

  private Stream<Interest> interest(ModelOrder maker, long limit) {
    boolean offers = meetsDiscretion && maker.terms.discretion() > 0;
    long price = offers ? byDiscretion(maker, limit) : Prices.NONE;
    return side.crosses(maker.ranked, price)
        ? Stream.of(new Interest(maker, price, Interest.DISCRETION, maker.leaves))
        : Interest.of(maker);
  }

  /** M2: the price nearest to the maker's own that the taker accepts, and X3 and H2 allow. */
  private long byDiscretion(ModelOrder maker, long limit) {
    long price = side.worse(limit, maker.ranked);
    if (!exempt() && !swept(price)) {
      price = side.worse(price, quotes.away(side.contra()));
    }
    if (market.restricts(taker) && price <= quotes.nbb()) {
      price = market.grid.behind(Side.SELL, quotes.nbb());
    }
    boolean inRange = side.reaches(price, maker.tradesTo());
    boolean stepsAhead = side.reaches(market.bestDisplayed(side), price);
    boolean failsPriceTest = market.restricts(maker) && price <= quotes.nbb();
    return inRange && !stepsAhead && !failsPriceTest ? price : Prices.NONE;
  }

  /** X1 and X5. */
  long priceOf(Interest part) {
    return displayedAhead(part.price()) ? market.grid.pastLock(side, part.price()) : part.price();
  }

  private boolean displayedAhead(long price) {
    return market.book(side).stream()
        .takeWhile(order -> !order.equals(taker))
        .anyMatch(order -> order.display == price);
  }

  /** X3: whether an ISO or a crossed market lets the trade be outside the away quotes. */
  private boolean exempt() {
    return quotes.phase() == Phase.REGULAR
        && ((booking.sweeps(taker) && !taker.resting) || quotes.crossed());
  }

  private boolean swept(long price) {
    return quotes.phase() == Phase.REGULAR && side.reaches(sweptTo, price);
  }

  private boolean permitted(Interest part, long price) {
    ModelOrder maker = part.order();
    boolean excepted = part.priorityClass() == Interest.DISPLAYED && maker.shownAboveBid;
    boolean takerExcepted =
        taker.resting
            && taker.shownAboveBid
            && taker.display == price
            && taker.terms.maxFloor() == 0;
    if (price <= quotes.nbb() && market.restricts(taker) && !takerExcepted) {
      return false;
    }
    if (price <= quotes.nbb() && market.restricts(maker) && !excepted) {
      return false;
    }
    if (sweptTo != Prices.NONE && taker.marking == Marking.SHORT && market.triggers(price)) {
      return false;
    }
    if (exempt()) {
      return true;
    }
    return (swept(price) || !side.crosses(price, quotes.away(side.contra())))
        && !side.crosses(quotes.away(side), price);
  }

  private void trade(Interest part, long price, int wanted) {
    ModelOrder maker = part.order();
    int size = Math.min(wanted, taker.leaves);
    if (part.priorityClass() != Interest.RESERVE) {
      maker.shown = Math.max(0, maker.shown - size);
    }
    market.fill(taker, size, price, "REMOVED");
    market.fill(maker, size, price, "ADDED");
    market.print(price);
    boolean usedUp = maker.resting && !maker.hidden() && maker.shown == 0;
    if (usedUp && market.restricts(maker) && maker.ranked <= quotes.nbb()) {
      booking.book(maker, maker.ranked, false);
    }
  }

  private boolean sameMember(ModelOrder maker) {
    return maker.owner.member().equals(taker.owner.member())
        && maker.terms.prevention() != Prevention.NONE
        && taker.terms.prevention() != Prevention.NONE;
  }

  /** M4. */
  private void prevent(ModelOrder maker) {
    Prevention choice = taker.terms.prevention();
    if (choice == Prevention.DECREMENT) {
      int size = Math.min(taker.leaves, maker.leaves);
      decrement(taker, size);
      decrement(maker, size);
      return;
    }
    if (choice != Prevention.CANCEL_OLDEST) {
      market.cancel(taker, 'V');
    }
    if (choice != Prevention.CANCEL_NEWEST) {
      market.cancel(maker, 'V');
    }
  }

  private void decrement(ModelOrder order, int size) {
    if (order.leaves == size) {
      market.cancel(order, 'V');
    } else {
      market.outcomes.add(Outcomes.decrement(order.name, size));
      order.quantity -= size;
      market.reduce(order, size);
    }
  }
}
