package fixvenue.simulator.flow;

import fixvenue.core.market.Instrument;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.TreeSet;

/**
 * An endless flow that depends on nothing but its settings and the listing: it never looks at the
 * venue, and {@link Random}'s sequence is fixed by its specification. Each step moves one
 * instrument, and the instruments take turns.
 */
public final class Generator implements Iterator<Step> {
  private static final int ORDER_PERCENT = 40;

  private final GeneratorSettings settings;
  private final Random random;
  private final List<Walk> walks = new ArrayList<>();
  private final Member member;
  private long steps;

  public Generator(GeneratorSettings settings, Listing listing) {
    this.settings = settings;
    random = new Random(settings.seed());
    member = new Member(random, settings.regime());
    boolean all = settings.symbols().isEmpty();
    for (String symbol : all ? listing.instruments().keySet() : new TreeSet<>(settings.symbols())) {
      Instrument instrument = listing.instruments().get(symbol);
      if (instrument == null) {
        throw new NoSuchElementException("no such symbol: " + symbol);
      }
      List<String> venues = listing.venuesOf(instrument);
      if (!venues.isEmpty()) {
        walks.add(new Walk(instrument, venues, settings.regime(), random));
      } else if (!all) {
        throw new IllegalArgumentException("no simulated venue trades " + symbol);
      }
    }
    if (walks.isEmpty()) {
      throw new IllegalArgumentException("no instrument is traded by a simulated venue");
    }
  }

  @Override
  public boolean hasNext() {
    return true;
  }

  @Override
  public Step next() {
    Walk walk = walks.get((int) (steps % walks.size()));
    List<Move> moves = new ArrayList<>();
    walk.step(moves);
    if (settings.orders() && random.nextInt(100) < ORDER_PERCENT) {
      member.trade(walk, moves);
    }
    long nanos = settings.rate() == 0 ? 0 : (long) (steps * 1e9 / settings.rate());
    steps++;
    return new Step(nanos, List.copyOf(moves));
  }
}
