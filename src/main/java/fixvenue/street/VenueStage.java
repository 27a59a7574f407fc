package fixvenue.street;

import fixvenue.away.VenueLink;
import fixvenue.core.message.Command;
import fixvenue.core.order.Caps;
import fixvenue.core.order.OrderState;
import fixvenue.core.order.Owner;
import fixvenue.core.order.Request;
import fixvenue.engine.Engine;
import fixvenue.simulator.Simulators;
import fixvenue.simulator.flow.Move;
import fixvenue.simulator.flow.Stage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;

/**
 * Plays one flow on a running venue. Quotes and prints go to the simulators, and so reach the core
 * over FIX. The generated member has no session: its orders go straight to the engine.
 */
final class VenueStage implements Stage {
  static final Owner MEMBER = new Owner("(generator)", "(generator)");

  private static final String RUNS = "market/runs";

  private final Engine engine;
  private final Simulators simulators;
  private final List<VenueLink> links;
  private final Arrivals arrivals;

  /** By symbol, the venue whose last move may still be on its way to the core. */
  private final Map<String, String> inFlight = new HashMap<>();

  /** Keeps this flow's ClOrdIDs apart from those of earlier ones, restarts included. */
  private final String run;

  VenueStage(Engine engine, Simulators simulators, List<VenueLink> links, Arrivals arrivals) {
    this.engine = engine;
    this.simulators = simulators;
    this.links = links;
    this.arrivals = arrivals;
    run = engine.query(this::countRun).join();
  }

  @Override
  public void play(Move move) {
    if (move instanceof Move.Quote quote) {
      takeTurn(quote.symbol(), quote.venue());
      simulators.setBook(quote.venue(), quote.symbol(), quote.book());
    } else if (move instanceof Move.Print print) {
      takeTurn(print.symbol(), print.venue());
      simulators.print(print.venue(), print.symbol(), print.price(), print.size());
    } else if (move instanceof Move.Order order) {
      awaitLastMove(order.symbol());
      engine.submit(
          new Command.NewOrder(
              request(clOrdId(order.number())),
              order.symbol(),
              order.marking(),
              order.size(),
              order.limit(),
              order.instructions(),
              Caps.NONE));
    } else if (move instanceof Move.Cancel cancel) {
      engine.run(() -> cancelIfOpen(clOrdId(cancel.number())));
    }
  }

  /** Unlike settling, this does not wait for a venue that delays its children. */
  @Override
  public void catchUp() {
    engine.query(this::pingAll).join().forEach(CompletableFuture::join);
  }

  @Override
  public void settle() {
    Street.settle(engine);
  }

  /** Each venue has its own socket. A move that overtook another could cross the market. */
  private void takeTurn(String symbol, String venue) {
    if (!venue.equals(inFlight.get(symbol))) {
      awaitLastMove(symbol);
      inFlight.put(symbol, venue);
    }
  }

  private void awaitLastMove(String symbol) {
    String venue = inFlight.get(symbol);
    if (venue != null) {
      arrivals.await(venue);
      inFlight.values().removeIf(venue::equals);
    }
  }

  private List<CompletableFuture<?>> pingAll() {
    return links.stream()
        .filter(VenueLink::isReady)
        .<CompletableFuture<?>>map(VenueLink::ping)
        .toList();
  }

  private void cancelIfOpen(String clOrdId) {
    OrderState order = engine.view().order(MEMBER.session(), clOrdId);
    if (order != null && order.leaves() > 0) {
      engine.submit(new Command.Cancel(request(clOrdId + "x"), clOrdId));
    }
  }

  private String countRun() {
    long runs = Long.parseLong(Objects.requireNonNullElse(engine.notes().get(RUNS), "0")) + 1;
    engine.notes().put(RUNS, Long.toString(runs));
    return Long.toString(runs);
  }

  private String clOrdId(long number) {
    return "g" + run + "-" + number;
  }

  private static Request request(String clOrdId) {
    return new Request(MEMBER, clOrdId, "", false);
  }
}
