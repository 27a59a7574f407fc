package fixvenue.street;

import fixvenue.away.Pool;
import fixvenue.engine.Engine;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * One wait for the away venues to have nothing more to say about the inputs so far. It goes in
 * rounds: in each, every venue answers what it had been sent. Another follows if those answers sent
 * more children, but only for orders from the first round, so that a busy venue settles too. Polled
 * on the engine thread.
 */
final class Settling implements BooleanSupplier {
  private final Engine engine;
  private final Pool pool;
  private final List<Supplier<BooleanSupplier>> venues;
  private final List<BooleanSupplier> waits = new ArrayList<>();
  private long roundBegan;
  private long lastOrder = -1;
  private boolean settled;

  /** Each of {@code venues} gives the condition that ends a round for one venue. */
  Settling(Engine engine, Pool pool, List<Supplier<BooleanSupplier>> venues) {
    this.engine = engine;
    this.pool = pool;
    this.venues = venues;
    beginRound();
  }

  @Override
  public boolean getAsBoolean() {
    while (!settled) {
      waits.removeIf(BooleanSupplier::getAsBoolean);
      if (!waits.isEmpty()) {
        return false;
      }
      lastOrder = lastOrder < 0 ? pool.lastEvent() : lastOrder;
      settled =
          engine
              .view()
              .children()
              .takeWhile(child -> child.id() > roundBegan)
              .noneMatch(child -> child.orderId() <= lastOrder);
      if (!settled) {
        beginRound();
      }
    }
    return true;
  }

  private void beginRound() {
    roundBegan = pool.lastEvent();
    venues.forEach(venue -> waits.add(venue.get()));
  }
}
