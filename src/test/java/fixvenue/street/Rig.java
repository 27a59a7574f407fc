package fixvenue.street;

import static fixvenue.simulator.Books.price;

import fixvenue.away.AwaySettings;
import fixvenue.away.Peer;
import fixvenue.core.ExchangeView;
import fixvenue.core.market.AssetClass;
import fixvenue.core.market.Instrument;
import fixvenue.core.market.Marking;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Schedule;
import fixvenue.core.market.Ticks;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.message.Rulebook;
import fixvenue.core.order.Caps;
import fixvenue.core.order.Child;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.InstructionsBuilder;
import fixvenue.core.order.OrderState;
import fixvenue.core.order.Owner;
import fixvenue.core.order.Request;
import fixvenue.engine.Engine;
import fixvenue.engine.EngineSettings;
import fixvenue.session.SessionLimits;
import fixvenue.session.Sessions;
import fixvenue.simulator.Behavior;
import fixvenue.simulator.Books;
import fixvenue.simulator.Mode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An engine and its street, over real sockets, with orders put straight into the engine. */
final class Rig implements AutoCloseable {
  static final String OPTION = "ABC350119C00010000";
  static final Owner BROKER = new Owner("BROKER", "BROKER");

  final Engine engine;
  final Street street;
  final Queue<Event> events = new ConcurrentLinkedQueue<>();
  private final Sessions sessions;

  Rig(StreetSettings settings, @Nullable Path data) {
    engine = Engine.open(new EngineSettings(data, false));
    sessions = new Sessions(engine, SessionLimits.DEFAULT, null);
    street = Street.open(settings, engine, sessions, data);
    engine.addListener((command, happened) -> events.addAll(happened));
    List<Rulebook.Venue> venues =
        settings.venues().stream()
            .map(venue -> new Rulebook.Venue(venue.name(), venue.assetClass()))
            .toList();
    Rulebook.Fees free = Rulebook.Fees.NONE;
    engine.submit(
        new Command.Configure(new Rulebook(Schedule.DEFAULT, free, free, venues, List.of())));
    list();
    engine.start();
  }

  /** INET, ARCA and CBOE, all simulated, and connected. */
  static Rig connected(@Nullable Path data) {
    Rig rig = new Rig(settings(AwaySettings.DEFAULT, null), data);
    rig.street.connect();
    return rig;
  }

  /** INET is {@code peer}, or simulated if that is null. ARCA starts with a book in XYZ. */
  static StreetSettings settings(AwaySettings links, @Nullable Peer peer) {
    return new StreetSettings(
        "VENUE",
        List.of(
            new StreetSettings.Venue("INET", AssetClass.EQUITY, peer, Map.of()),
            new StreetSettings.Venue(
                "ARCA", AssetClass.EQUITY, null, Map.of("XYZ", Books.book("100@19.99", ""))),
            new StreetSettings.Venue("CBOE", AssetClass.OPTION, null, Map.of())),
        links);
  }

  static AwaySettings links(Duration statusAfter, Duration grace, Duration settleWait) {
    return new AwaySettings(30, statusAfter, Duration.ofMillis(50), grace, settleWait);
  }

  void reset() {
    engine.submit(new Command.Reset());
    list();
    street.reset();
    events.clear();
  }

  void asks(String venue, String levels) {
    street.setBook(venue, "ABC", Books.book("", levels));
  }

  void mode(String venue, Mode mode) {
    street.setBehavior(venue, Behavior.of(mode));
  }

  /** Enters a routable buy of ABC, and does not settle. */
  void enter(String id, int size, String limit) {
    enter(id, "ABC", Marking.BUY, size, limit, Instructions.builder());
  }

  void enter(
      String id, String symbol, Marking side, int size, String limit, InstructionsBuilder how) {
    engine.call(newOrder(id, symbol, side, size, limit, how)).join();
  }

  static Command newOrder(
      String id, String symbol, Marking side, int size, String limit, InstructionsBuilder how) {
    Request request = new Request(BROKER, id, "", false);
    return new Command.NewOrder(request, symbol, side, size, price(limit), how.build(), Caps.NONE);
  }

  void buy(String id, int size, String limit) {
    enter(id, size, limit);
    street.settle();
  }

  <T> T view(Function<ExchangeView, T> question) {
    return engine.query(() -> question.apply(engine.view())).join();
  }

  OrderState order(String id) {
    return view(view -> view.order(BROKER.session(), id));
  }

  /** Today's fills, oldest first, as "100@10.01". */
  List<String> fills() {
    List<String> fills = new ArrayList<>();
    view(view -> view.fills().toList())
        .forEach(fill -> fills.add(0, fill.size() + "@" + Prices.format(fill.price())));
    return fills;
  }

  List<Child> out() {
    return view(ExchangeView::childrenOut);
  }

  String nbo() {
    return Prices.format(view(view -> view.quotes("ABC")).nbo());
  }

  boolean isUp(String venue) {
    return view(ExchangeView::venues).stream().anyMatch(v -> v.name().equals(venue) && v.up());
  }

  /** What a venue received, as "300@10.01 filled 100". */
  List<String> received(String venue) {
    return street.received(venue, null).stream()
        .map(o -> o.size() + "@" + Prices.format(o.price()) + " filled " + o.filled())
        .toList();
  }

  @Override
  public void close() {
    street.close();
    sessions.close();
    engine.close();
  }

  private void list() {
    engine.submit(new Command.Define(Instrument.equity("ABC", price("10")), true));
    engine.submit(new Command.Define(Instrument.equity("XYZ", price("20")), true));
    engine.submit(new Command.Define(Instrument.option(OPTION, Ticks.STANDARD), true));
  }
}
