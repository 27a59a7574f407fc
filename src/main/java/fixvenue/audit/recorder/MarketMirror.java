package fixvenue.audit.recorder;

import static java.util.Objects.requireNonNull;

import fixvenue.audit.Wording;
import fixvenue.core.ExchangeView;
import fixvenue.core.market.AssetClass;
import fixvenue.core.market.AwayVenue;
import fixvenue.core.market.Depth;
import fixvenue.core.market.Instrument;
import fixvenue.core.market.InstrumentState;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Ticks;
import fixvenue.core.message.Rulebook;
import fixvenue.core.order.Strategy;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What the script has so far made of the market. Catching up writes only the steps that bring it to
 * the recorded state, so quotes that no order met cost no lines.
 */
final class MarketMirror {
  private static final String OFFLINE = "offline";

  /** In this mode a simulated venue answers a child only as the script says. */
  private static final String MANUAL = "manual";

  private final Draft draft;
  private final ExchangeView recorded;
  private final Rulebook rulebook;
  private final Map<String, InstrumentState> instruments = new LinkedHashMap<>();
  private final Map<String, String> books = new HashMap<>();
  private final Map<String, String> modes = new HashMap<>();
  private final Set<String> selfHelp = new HashSet<>();
  private final Map<String, List<String>> tables = new HashMap<>();

  /** {@code rulebook} is that of the venue that will run the script. */
  MarketMirror(Draft draft, ExchangeView recorded, Rulebook rulebook) {
    this.draft = draft;
    this.recorded = recorded;
    this.rulebook = rulebook;
  }

  static char letter(Strategy strategy) {
    return switch (strategy) {
      case CYCLE -> 'C';
      case PARALLEL_D -> 'D';
      case PARALLEL_2D -> '2';
      case PARALLEL_T -> 'T';
    };
  }

  Set<String> symbols() {
    return instruments.keySet();
  }

  /** Takes note of a change that the script's venue makes by itself, such as a trigger. */
  void adopt(InstrumentState state) {
    instruments.replace(state.instrument().symbol(), state);
  }

  void expectChild(String venue) {
    mode(venue, MANUAL);
  }

  void catchUp(String symbol) {
    InstrumentState state = requireNonNull(recorded.instrument(symbol));
    instrument(state);
    AssetClass market = state.instrument().assetClass();
    for (AwayVenue venue : recorded.venues()) {
      if (venue.assetClass() == market) {
        venue(venue);
        book(venue.name(), symbol);
      }
    }
    for (Strategy strategy : Strategy.values()) {
      table(market, strategy);
    }
  }

  private void instrument(InstrumentState state) {
    Instrument instrument = state.instrument();
    String symbol = instrument.symbol();
    InstrumentState before = instruments.put(symbol, state);
    boolean equity = instrument.assetClass() == AssetClass.EQUITY;
    // No trade can be 10% below the lowest price, which so stands in for an unknown close.
    String close = Prices.format(Math.max(instrument.priorClose(), Ticks.EQUITY.at(0)));
    if (before == null) {
      draft.add(
          "instrument",
          symbol,
          equity ? "close " + close : "ticks " + Wording.word(instrument.ticks()));
      draft.listed(symbol);
      int usualLot =
          (equity ? Instrument.equity(symbol, 0) : Instrument.option(symbol, instrument.ticks()))
              .roundLot();
      Instrument listed =
          new Instrument(symbol, instrument.ticks(), instrument.priorClose(), usualLot);
      before = new InstrumentState(listed, false, 0, Prices.NONE);
    }
    if (!before.instrument().equals(instrument)) {
      String terms =
          equity
              ? "\"priorClose\": \"" + close + "\""
              : "\"type\": \"option\", \"ticks\": \"" + Wording.word(instrument.ticks()) + "\"";
      draft.add(
          "api PUT instruments/" + URLEncoder.encode(symbol, StandardCharsets.UTF_8),
          "{" + terms + ", \"roundLot\": " + instrument.roundLot() + "}");
    }
    if (before.restricted() != state.restricted()) {
      draft.add("restrict", draft.symbol(symbol), state.restricted() ? "" : "off");
    }
    if (before.halted() != state.halted()) {
      draft.add(state.halted() ? "halt" : "resume", draft.symbol(symbol));
    }
  }

  private void venue(AwayVenue venue) {
    String name = venue.name();
    if (rulebook.venues().stream().noneMatch(known -> known.name().equals(name))) {
      throw new IllegalArgumentException(
          "the day has an away venue " + name + "; give the venue's configuration with --config");
    }
    if (!venue.up() || OFFLINE.equals(modes.get(name))) {
      mode(name, venue.up() ? MANUAL : OFFLINE);
    }
    if (venue.selfHelp() ? selfHelp.add(name) : selfHelp.remove(name)) {
      draft.add("away", name, "self-help", venue.selfHelp() ? "on" : "off");
    }
  }

  private void mode(String venue, String mode) {
    if (!mode.equals(modes.put(venue, mode))) {
      draft.add("away", venue, "mode", mode);
    }
  }

  private void book(String venue, String symbol) {
    String levels =
        recorded.awayBooks(symbol).stream()
            .filter(book -> book.venue().equals(venue))
            .map(book -> (levels(" bid", book.bids()) + levels(" ask", book.asks())).strip())
            .findAny()
            .orElse("");
    if (!levels.equals(Objects.requireNonNullElse(books.put(venue + " " + symbol, levels), ""))) {
      draft.add("away", venue, draft.symbol(symbol), levels.isEmpty() ? "empty" : levels);
    }
  }

  private static String levels(String side, Depth depth) {
    return depth.levels().isEmpty()
        ? ""
        : depth.levels().stream()
            .map(level -> Expectations.sizeAtPrice(level.size(), level.price()))
            .collect(Collectors.joining(" ", side + " ", ""));
  }

  private void table(AssetClass market, Strategy strategy) {
    String name = Wording.word(market) + " " + letter(strategy);
    List<String> venues = recorded.routingTable(market, strategy);
    List<String> before = tables.put(name, venues);
    if (!venues.equals(before == null ? configured(market, strategy) : before)) {
      draft.add("table", name, String.join(" ", venues));
    }
  }

  private List<String> configured(AssetClass market, Strategy strategy) {
    return rulebook.tableInForce(market, strategy).venues();
  }
}
