package fixvenue.config;

import static java.util.Objects.requireNonNull;

import fixvenue.away.AwaySettings;
import fixvenue.away.Peer;
import fixvenue.core.market.AssetClass;
import fixvenue.core.market.Instrument;
import fixvenue.core.market.Prices;
import fixvenue.core.message.Rulebook;
import fixvenue.core.order.Strategy;
import fixvenue.simulator.BookLevel;
import fixvenue.simulator.SimulatedBook;
import fixvenue.street.StreetSettings;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the away venues, the books that they start with and the routing tables. */
public final class AwayReader {
  /** The strategies, by their letter in tag 9303. */
  public static final Map<String, Strategy> STRATEGIES = strategies();

  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]{0,31}");
  private static final Pattern LETTER = Pattern.compile("[A-Z&&[^BPQR]]");
  private static final Pattern LEVEL =
      Pattern.compile("(\\d{1,9})(?: *\\+ *(\\d{1,9}))? *@ *(\\d{1,6}(?:\\.\\d{1,6})?)");

  private final Value away;
  private final String compId;
  private final Map<String, StreetSettings.Venue> venues = new LinkedHashMap<>();
  private final Map<Character, String> letters = new TreeMap<>();

  AwayReader(Value away, String compId) {
    this.away =
        away.keys(
            "venues",
            "heartbeatSeconds",
            "statusAfterMs",
            "reconnectAfterMs",
            "restartGraceMs",
            "settleWaitMs");
    this.compId = compId;
    away.get("venues").items().forEach(this::addVenue);
  }

  StreetSettings street() {
    return new StreetSettings(
        compId,
        List.copyOf(venues.values()),
        new AwaySettings(
            away.get("heartbeatSeconds").integer(1, 3600),
            away.get("statusAfterMs").millis(1),
            away.get("reconnectAfterMs").millis(1),
            away.get("restartGraceMs").millis(0),
            away.get("settleWaitMs").millis(0)));
  }

  List<Rulebook.Venue> venues() {
    return venues.values().stream()
        .map(venue -> new Rulebook.Venue(venue.name(), venue.assetClass()))
        .toList();
  }

  Map<Character, String> letters() {
    return Collections.unmodifiableMap(letters);
  }

  List<Rulebook.Table> tables(Value markets) {
    markets.keys("equity", "option");
    List<Rulebook.Table> tables = new ArrayList<>();
    for (AssetClass market : AssetClass.values()) {
      Value strategies = markets.get(Value.word(market)).keys(List.copyOf(STRATEGIES.keySet()));
      STRATEGIES.forEach(
          (letter, strategy) -> {
            if (strategies.get(letter).present()) {
              tables.add(
                  new Rulebook.Table(market, strategy, table(strategies.get(letter), market)));
            }
          });
    }
    return List.copyOf(tables);
  }

  void addBook(Instrument instrument, Value book) {
    Value name = book.keys("venue", "bids", "asks").get("venue");
    // The sample instruments may name venues that the user's own list has left out.
    if (book.file().equals(ConfigReader.BUILT_IN)
        && !trades(name.text(), instrument.assetClass())) {
      return;
    }
    SimulatedBook levels =
        new SimulatedBook(
            levels(book.get("bids"), instrument), levels(book.get("asks"), instrument));
    if (venue(name, instrument.assetClass()).books().put(instrument.symbol(), levels) != null) {
      throw name.fault(name.text() + " has two books in " + instrument.symbol());
    }
  }

  private void addVenue(Value item) {
    item.keys("name", "market", "letter", "host", "port", "senderCompId", "targetCompId");
    String name = item.get("name").text(NAME, "a name of up to 32 letters, digits, - and _");
    AssetClass market = item.get("market").choice(AssetClass.class);
    StreetSettings.Venue venue =
        new StreetSettings.Venue(name, market, peer(item, name), new LinkedHashMap<>());
    if (name.equals(compId) || venues.put(name, venue) != null) {
      throw item.get("name").fault(name + " is already the name of a venue");
    }
    Value letter = item.get("letter");
    if (letter.present()) {
      String other =
          letters.put(
              letter.text(LETTER, "a capital letter other than B, P, Q and R").charAt(0), name);
      if (other != null) {
        throw letter.fault(letter.text() + " is already the letter of " + other);
      }
    }
  }

  private @Nullable Peer peer(Value item, String name) {
    if (Stream.of("host", "port", "senderCompId", "targetCompId")
        .noneMatch(key -> item.get(key).present())) {
      return null;
    }
    return new Peer(
        item.get("host").or("127.0.0.1", Value::text),
        item.get("port").integer(1, Access.HIGHEST_PORT),
        item.get("senderCompId").or(compId, Access::compId),
        item.get("targetCompId").or(name, Access::compId));
  }

  private List<String> table(Value names, AssetClass market) {
    Set<String> table = new LinkedHashSet<>();
    for (Value name : names.required("a list of venues").oneOrMore()) {
      if (!table.add(venue(name, market).name())) {
        throw name.fault(name.text() + " is in the table twice");
      }
    }
    return List.copyOf(table);
  }

  private boolean trades(String name, AssetClass market) {
    StreetSettings.Venue venue = venues.get(name);
    return venue != null && venue.assetClass() == market;
  }

  private StreetSettings.Venue venue(Value name, AssetClass market) {
    if (!trades(name.text(), market)) {
      List<String> names = venues.keySet().stream().filter(each -> trades(each, market)).toList();
      throw name.mismatch("one of the " + Value.word(market) + " venues " + names);
    }
    return requireNonNull(venues.get(name.text()));
  }

  private static List<BookLevel> levels(Value side, Instrument instrument) {
    List<BookLevel> levels = new ArrayList<>();
    for (Value level : side.oneOrMore()) {
      Matcher parts = LEVEL.matcher(level.text());
      if (!parts.matches()) {
        throw level.mismatch("a level such as 500@9.98, or 500+300@9.98 with hidden size");
      }
      long price = new BigDecimal(parts.group(3)).movePointRight(Prices.SCALE).longValueExact();
      if (!instrument.ticks().allows(price)) {
        throw level.fault(Prices.format(price) + " is not on a tick of " + instrument.symbol());
      }
      if (levels.size() == SimulatedBook.MAX_LEVELS) {
        throw level.fault("a side has at most " + SimulatedBook.MAX_LEVELS + " levels");
      }
      levels.add(
          new BookLevel(
              price,
              Integer.parseInt(parts.group(1)),
              Integer.parseInt(Objects.requireNonNullElse(parts.group(2), "0"))));
    }
    return levels;
  }

  private static Map<String, Strategy> strategies() {
    Map<String, Strategy> letters = new LinkedHashMap<>();
    letters.put("C", Strategy.CYCLE);
    letters.put("D", Strategy.PARALLEL_D);
    letters.put("2", Strategy.PARALLEL_2D);
    letters.put("T", Strategy.PARALLEL_T);
    return Collections.unmodifiableMap(letters);
  }
}
