package fixvenue.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.core.Exchange;
import fixvenue.core.market.AssetClass;
import fixvenue.core.market.Instrument;
import fixvenue.core.market.Level;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Schedule;
import fixvenue.core.market.Ticks;
import fixvenue.core.market.Times;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.message.Rulebook;
import fixvenue.fix.Decimals;
import fixvenue.fix.FixMessage;
import fixvenue.fix.FixVersion;
import fixvenue.fix.FixWriter;
import fixvenue.gateway.feed.Feed;
import fixvenue.gateway.feed.Subscriber;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The gateway's reading and writing around a real core, with no sockets. All output is validated.
 */
final class Unplugged {
  static final Map<Character, String> LETTERS = Map.of('N', "INET", 'A', "ARCA");
  static final String CALL = "ABC350119C00010000";

  /** Monday 7 January 2030, 10:00 in New York. */
  static final long NOW = Times.of(Instant.parse("2030-01-07T15:00:00Z"));

  final Exchange exchange = new Exchange();
  MemberSettings settings = MemberSettings.DEFAULT;

  private final FixVersion version;
  private final Memos memos = new Memos();
  private final OrderReader reader =
      new OrderReader(LETTERS, memos, (owner, id) -> exchange.view().order(owner.session(), id));
  private final Reports reports = new Reports("VENUE", memos, exchange::view);
  private final List<FixMessage> published = new ArrayList<>();
  private Feed feed = new Feed(exchange::view, 20);

  Unplugged(FixVersion version) {
    this.version = version;
    setUp(this::run);
  }

  /** Two equities and an option, and two away venues that are up. */
  static void setUp(Consumer<Command> venue) {
    List<Rulebook.Venue> away =
        List.of(
            new Rulebook.Venue("INET", AssetClass.EQUITY),
            new Rulebook.Venue("ARCA", AssetClass.EQUITY));
    Rulebook.Fees fees = new Rulebook.Fees(-2000, 3000, 2900);
    venue.accept(
        new Command.Configure(new Rulebook(Schedule.DEFAULT, fees, fees, away, List.of())));
    away.forEach(each -> venue.accept(new Command.AwayLink(each.name(), true)));
    venue.accept(new Command.Define(Instrument.equity("ABC", 10 * Prices.DOLLAR), false));
    venue.accept(new Command.Define(Instrument.equity("XYZ", 10 * Prices.DOLLAR), false));
    venue.accept(new Command.Define(Instrument.option(CALL, Ticks.STANDARD), false));
  }

  /** As after a recovery: the core has its state, and the feed has heard of none of it. */
  void restartFeed() {
    feed = new Feed(exchange::view, 20);
  }

  Command read(String fields) {
    return reader.read(Wire.message(fields), Sender.of("M", version, settings));
  }

  /** Sends a D, F or G, and gives the reports. */
  List<FixMessage> send(String fields) {
    return run(read(fields));
  }

  FixMessage only(String fields) {
    List<FixMessage> answers = send(fields);
    assertThat(answers).hasSize(1);
    return answers.get(0);
  }

  List<FixMessage> run(Command command) {
    List<Event> events = exchange.process(NOW, command);
    List<FixMessage> written = new ArrayList<>();
    for (int i = 0; i < events.size(); i++) {
      FixWriter report = reports.write(new Recipient(version, settings, false), command, events, i);
      if (report != null) {
        written.add(Wire.validated(version, report));
      }
    }
    feed.publish(events);
    return written;
  }

  List<FixMessage> offer(String venue, String price, int size) {
    List<Level> asks = List.of(new Level(Decimals.parse(price), size));
    return run(new Command.AwayQuote(venue, "ABC", List.of(), asks));
  }

  /** Sends a request for market data, and gives what has been published since the last call. */
  List<FixMessage> ask(String fields) {
    Subscriber subscriber =
        new Subscriber(
            "M",
            version,
            settings.venueTags(),
            FixWriter::new,
            message -> published.add(Wire.validated(version, message)));
    assertThat(feed.answer(subscriber, Wire.message(fields))).isTrue();
    return published();
  }

  List<FixMessage> published() {
    List<FixMessage> news = List.copyOf(published);
    published.clear();
    return news;
  }
}
