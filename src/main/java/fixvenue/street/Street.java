package fixvenue.street;

import fixvenue.away.LinkStatistics;
import fixvenue.away.Peer;
import fixvenue.away.Pool;
import fixvenue.away.VenueLink;
import fixvenue.core.market.AssetClass;
import fixvenue.core.market.Depth;
import fixvenue.core.market.Instrument;
import fixvenue.core.market.InstrumentState;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Side;
import fixvenue.core.market.Ticks;
import fixvenue.core.message.Command;
import fixvenue.engine.Engine;
import fixvenue.session.Sessions;
import fixvenue.simulator.Answer;
import fixvenue.simulator.AwayControls;
import fixvenue.simulator.Behavior;
import fixvenue.simulator.BookLevel;
import fixvenue.simulator.ReceivedOrder;
import fixvenue.simulator.SimulatedBook;
import fixvenue.simulator.Simulators;
import java.net.InetAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Every away venue of one running venue: the simulators, the links to them and to outside peers,
 * and the live market. It adds itself to the engine's settling, and each change here returns
 * settled. Safe on any thread but the engine's.
 */
public final class Street implements AwayControls, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Street.class);

  /** Twice the longest delay that a simulator can be given. */
  private static final long SETTLE_TIMEOUT_MS = 2L * Behavior.MAX_DELAY_MS;

  private static final String FOLDER = "away";

  private final Engine engine;
  private final Simulators simulators;
  private final Pool pool;
  private final Duration peerWait;
  private final Map<String, StreetSettings.Venue> venues = new LinkedHashMap<>();
  private final LiveMarket market;

  /** While starting, the venues whose delayed children are not waited for. */
  private final Set<String> slowAtStart = ConcurrentHashMap.newKeySet();

  private Street(StreetSettings settings, Engine engine, Sessions sessions, Simulators simulators) {
    this.engine = engine;
    this.simulators = simulators;
    peerWait = settings.links().settleWait();
    String loopback = InetAddress.getLoopbackAddress().getHostAddress();
    Map<String, Peer> peers = new LinkedHashMap<>();
    for (StreetSettings.Venue venue : settings.venues()) {
      venues.put(venue.name(), venue);
      Peer local = new Peer(loopback, simulators.port(), settings.compId(), venue.name());
      peers.put(venue.name(), Objects.requireNonNullElse(venue.peer(), local));
    }
    pool = new Pool(peers, this::isSimulated, settings.links(), engine, sessions);
    Arrivals arrivals = new Arrivals(engine, pool, simulators);
    engine.addListener(arrivals);
    market =
        new LiveMarket(
            engine, settings, () -> new VenueStage(engine, simulators, simulatedLinks(), arrivals));
    List<Supplier<BooleanSupplier>> waits = pool.links().stream().map(this::waitsFor).toList();
    engine.addQuiescence(() -> new Settling(engine, pool, waits));
    if (simulatedLinks().size() < venues.size()) {
      engine.addListener((command, events) -> subscribePeers(command));
    }
  }

  /** Throws what {@link #open} would over the simulators' files, and changes none. */
  public static void verify(StreetSettings settings, Path data) {
    Simulators.verify(settings.simulators(0, venue -> venue.peer() == null), data.resolve(FOLDER));
  }

  /**
   * Starts the simulators and wires the links, before the engine starts. With a data folder the
   * simulators carry on from their files in it.
   */
  public static Street open(
      StreetSettings settings, Engine engine, Sessions sessions, @Nullable Path data) {
    Simulators simulators =
        Simulators.start(
            settings.simulators(0, venue -> venue.peer() == null),
            data == null ? null : data.resolve(FOLDER));
    try {
      return new Street(settings, engine, sessions, simulators);
    } catch (RuntimeException failure) {
      simulators.close();
      throw failure;
    }
  }

  /**
   * Waits until the links are up with their quotes in the core. One that is set offline is not
   * waited for, and an outside peer only for a while. Nor is a child that is being delayed.
   */
  public void connect() {
    List<CompletableFuture<Void>> peers = new ArrayList<>();
    for (VenueLink link : pool.links()) {
      if (!isSimulated(link.name())) {
        peers.add(link.firstReady());
      } else if (simulators.behavior(link.name()).delayMs() > 0) {
        slowAtStart.add(link.name());
      }
    }
    CompletableFuture.allOf(peers.toArray(CompletableFuture<?>[]::new))
        .completeOnTimeout(null, peerWait.toNanos(), TimeUnit.NANOSECONDS)
        .join();
    settleWhileReportsCome();
    slowAtStart.clear();
  }

  /** A start that gave up on very many children would meet them all again at the next. */
  private void settleWhileReportsCome() {
    CompletableFuture<Boolean> settled = engine.settle().thenApply(done -> true);
    long before = 0;
    while (!settled
        .copy()
        .completeOnTimeout(false, SETTLE_TIMEOUT_MS, TimeUnit.MILLISECONDS)
        .join()) {
      long reports = pool.links().stream().mapToLong(VenueLink::reports).sum();
      if (reports == before) {
        throw new IllegalStateException(
            "the simulated venues have neither settled nor sent a report for %d s"
                .formatted(SETTLE_TIMEOUT_MS / 1000));
      }
      LOG.info("Still settling the children that were out, after {} reports", reports);
      before = reports;
    }
  }

  public void settle() {
    settle(engine);
  }

  public LiveMarket market() {
    return market;
  }

  public boolean isSimulated(String venue) {
    return settings(venue).peer() == null;
  }

  @Override
  public void setBook(String venue, String symbol, SimulatedBook book) {
    Ticks ticks = instrument(requireSimulated(venue), symbol).ticks();
    for (Side side : Side.values()) {
      for (BookLevel level : book.side(side)) {
        if (!ticks.allows(level.price())) {
          throw new IllegalArgumentException(
              "price %s is off the tick of %s"
                  .formatted(Prices.format(level.price()), Prices.format(ticks.at(level.price()))));
        }
      }
    }
    simulators.setBook(venue, symbol, book);
    settle();
  }

  /** For a venue outside the process, what it displays to us. */
  @Override
  public SimulatedBook book(String venue, String symbol) {
    instrument(venue, symbol);
    if (isSimulated(venue)) {
      return simulators.book(venue, symbol);
    }
    return engine.query(() -> engine.view().awayBooks(symbol)).join().stream()
        .filter(book -> book.venue().equals(venue))
        .map(book -> new SimulatedBook(levels(book.bids()), levels(book.asks())))
        .findFirst()
        .orElse(SimulatedBook.EMPTY);
  }

  @Override
  public void setBehavior(String venue, Behavior behavior) {
    simulators.setBehavior(requireSimulated(venue), behavior);
    settle();
  }

  @Override
  public Behavior behavior(String venue) {
    return simulators.behavior(requireSimulated(venue));
  }

  @Override
  public void print(String venue, String symbol, long price, int size) {
    instrument(requireSimulated(venue), symbol);
    simulators.print(venue, symbol, price, size);
    settle();
  }

  @Override
  public void answer(String venue, Answer answer) {
    simulators.answer(requireSimulated(venue), answer);
    settle();
  }

  @Override
  public List<ReceivedOrder> received(String venue, @Nullable String symbol) {
    // A mistyped symbol must not read as "received nothing".
    if (symbol != null && engine.query(() -> engine.view().instrument(symbol)).join() == null) {
      throw new NoSuchElementException("no such symbol: " + symbol);
    }
    return simulators.received(requireSimulated(venue), symbol);
  }

  /** Asks a venue now for the status of its children that are out or written off. */
  public void askStatus(String venue) {
    engine.run(pool.link(venue)::askStatus);
    settle();
  }

  /**
   * Follows {@link Command.Reset} and the listing of instruments: the simulators forget their
   * orders and faults, and take the configured books of the symbols that are listed now.
   */
  public void reset() {
    market.forget();
    Set<String> listed = market.listing().instruments().keySet();
    simulators.reset(listed::contains);
    settle();
  }

  public List<LinkStatistics> statistics() {
    return engine.query(() -> pool.links().stream().map(VenueLink::statistics).toList()).join();
  }

  /** Call it before the sessions close, or the core would take a shutdown for an outage. */
  @Override
  public void close() {
    pool.detach();
    market.halt();
    simulators.close();
  }

  static void settle(Engine engine) {
    engine.settle().orTimeout(SETTLE_TIMEOUT_MS, TimeUnit.MILLISECONDS).join();
  }

  private Supplier<BooleanSupplier> waitsFor(VenueLink link) {
    return isSimulated(link.name())
        ? () -> new SimulatorWait(engine, link, simulators, !slowAtStart.contains(link.name()))
        : new PeerWaits(link, peerWait);
  }

  /** A simulator has no book in a new symbol, but a peer may have had one all along. */
  private void subscribePeers(Command command) {
    if (command instanceof Command.Define define) {
      for (StreetSettings.Venue venue : venues.values()) {
        if (venue.peer() != null && venue.assetClass() == define.instrument().assetClass()) {
          pool.link(venue.name()).subscribeTo(define.instrument().symbol());
        }
      }
    }
  }

  private Instrument instrument(String venue, String symbol) {
    AssetClass traded = settings(venue).assetClass();
    InstrumentState state = engine.query(() -> engine.view().instrument(symbol)).join();
    if (state == null) {
      throw new NoSuchElementException("no such symbol: " + symbol);
    }
    if (state.instrument().assetClass() != traded) {
      throw new IllegalArgumentException(
          "%s trades %s, and %s is not one"
              .formatted(venue, traded == AssetClass.EQUITY ? "equities" : "options", symbol));
    }
    return state.instrument();
  }

  private List<VenueLink> simulatedLinks() {
    return pool.links().stream().filter(link -> isSimulated(link.name())).toList();
  }

  private String requireSimulated(String venue) {
    if (!isSimulated(venue)) {
      throw new IllegalArgumentException(venue + " runs outside this process: control it there");
    }
    return venue;
  }

  private StreetSettings.Venue settings(String name) {
    StreetSettings.Venue venue = venues.get(name);
    if (venue == null) {
      throw new NoSuchElementException("no such away venue: " + name);
    }
    return venue;
  }

  private static List<BookLevel> levels(Depth depth) {
    return depth.levels().stream()
        .limit(SimulatedBook.MAX_LEVELS)
        .map(
            level ->
                new BookLevel(level.price(), (int) Math.min(level.size(), BookLevel.MAX_SIZE), 0))
        .toList();
  }
}
