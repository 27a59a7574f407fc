package fixvenue.simulator.flow;

import fixvenue.core.market.AssetClass;
import fixvenue.core.market.Instrument;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import fixvenue.core.market.Ticks;
import fixvenue.simulator.BookLevel;
import fixvenue.simulator.SimulatedBook;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** One instrument's wandering price, and the away venues' quotes around it. */
final class Walk {
  private static final long EQUITY_WITHOUT_CLOSE = 20 * Prices.DOLLAR;
  private static final long OPTION_WITHOUT_CLOSE = 250 * Prices.CENT;

  /** An equity stays this close to its anchor, well short of Rule 201's 10%. */
  private static final int EQUITY_BAND_PERCENT = 3;

  private static final int OPTION_BAND_PERCENT = 20;
  private static final int FALL_PERCENT = 12;
  private static final int FALL_STEPS = 40;
  private static final int LEVELS = 3;

  private final Instrument instrument;
  private final Ticks ticks;
  private final List<String> venues;
  private final Regime regime;
  private final Random random;
  private final Map<String, SimulatedBook> books = new HashMap<>();
  private final long close;
  private long anchor;
  private long fair;
  private int fallen;

  Walk(Instrument instrument, List<String> venues, Regime regime, Random random) {
    this.instrument = instrument;
    this.venues = venues;
    this.regime = regime;
    this.random = random;
    ticks = instrument.ticks();
    long usual = isEquity() ? EQUITY_WITHOUT_CLOSE : OPTION_WITHOUT_CLOSE;
    close = instrument.priorClose() == Prices.NONE ? usual : instrument.priorClose();
    anchor = close;
    fair = onTick(close);
  }

  Instrument instrument() {
    return instrument;
  }

  boolean isEquity() {
    return instrument.assetClass() == AssetClass.EQUITY;
  }

  void step(List<Move> moves) {
    boolean opening = books.isEmpty();
    boolean falling = !opening && regime == Regime.FALL && isEquity() && fallen < FALL_STEPS;
    if (falling) {
      anchor = close - close * FALL_PERCENT * ++fallen / FALL_STEPS / 100;
      fair = onTick(anchor);
    } else if (!opening && chance(regime.movePercent)) {
      wander();
    }
    String venue = venues.get(random.nextInt(venues.size()));
    for (String each : opening || falling ? venues : List.of(venue)) {
      quote(each, !opening && regime == Regime.CROSSED && chance(40), moves);
    }
    if (falling || chance(25)) {
      print(falling || random.nextBoolean() ? Side.BUY : Side.SELL, moves);
    }
  }

  /** The best away price on a side, or the fair price if there is none. */
  long best(Side side) {
    long price = bestExcept(side, "");
    return price == Prices.NONE ? fair : price;
  }

  /** For a buy, {@code count} ticks below a price, or as many as there are. */
  long behind(Side side, long price, int count) {
    long next = count == 0 ? Prices.NONE : ticks.behind(side, price);
    return next == Prices.NONE ? price : behind(side, next, count - 1);
  }

  /** A size of one to {@code most} round lots. */
  int lots(int most) {
    return (int) Math.min(999_999, (long) instrument.roundLot() * (1 + random.nextInt(most)));
  }

  private void wander() {
    Side away = random.nextBoolean() ? Side.BUY : Side.SELL;
    long next = behind(away, fair, 1 + random.nextInt(regime.maxJumpTicks));
    long band = anchor * (isEquity() ? EQUITY_BAND_PERCENT : OPTION_BAND_PERCENT) / 100;
    if (Math.abs(next - anchor) <= band) {
      fair = next;
    }
  }

  /** A venue that steps in locks or crosses the others on one side. Otherwise it stays clear. */
  private void quote(String venue, boolean stepsIn, List<Move> moves) {
    Side first = random.nextBoolean() ? Side.BUY : Side.SELL;
    Side second = first.contra();
    long others = bestExcept(second, venue);
    long top =
        stepsIn && others != Prices.NONE
            ? behind(second, others, random.nextInt(2))
            : clearOf(first, others);
    long opposite = clearOf(second, first.better(top, bestExcept(first, venue)));
    SimulatedBook book =
        SimulatedBook.EMPTY.with(first, levels(first, top)).with(second, levels(second, opposite));
    books.put(venue, book);
    moves.add(new Move.Quote(venue, instrument.symbol(), book));
  }

  /** A price a tick or two from the fair one that does not reach {@code contra}; or none. */
  private long clearOf(Side side, long contra) {
    long price = behind(side, fair, 1 + random.nextInt(2));
    return side.reaches(price, contra) ? ticks.behind(side, contra) : price;
  }

  private List<BookLevel> levels(Side side, long top) {
    List<BookLevel> levels = new ArrayList<>();
    for (long price = top;
        price != Prices.NONE && levels.size() < LEVELS;
        price = ticks.behind(side, price)) {
      levels.add(new BookLevel(price, lots(10), chance(10) ? lots(5) : 0));
    }
    return levels;
  }

  private void print(Side side, List<Move> moves) {
    long price = best(side);
    for (String venue : venues) {
      if (top(side, venue) == price) {
        moves.add(new Move.Print(venue, instrument.symbol(), price, lots(3)));
        return;
      }
    }
  }

  private long bestExcept(Side side, String excepted) {
    long best = Prices.NONE;
    for (String venue : venues) {
      best = venue.equals(excepted) ? best : side.better(best, top(side, venue));
    }
    return best;
  }

  private long top(Side side, String venue) {
    List<BookLevel> levels = books.getOrDefault(venue, SimulatedBook.EMPTY).side(side);
    return levels.isEmpty() ? Prices.NONE : levels.get(0).price();
  }

  private long onTick(long price) {
    return ticks.round(Side.BUY, Math.max(price, ticks.at(price)));
  }

  private boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }
}
