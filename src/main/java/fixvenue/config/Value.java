package fixvenue.config;

import fixvenue.core.market.Prices;
import fixvenue.text.BadFileException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A value in a YAML file or a JSON body, which knows where it stands so that a mistake can name the
 * place. A key that was left out is a value too, and is not {@link #present}.
 */
public final class Value {
  private static final int LONGEST_NUMBER = 40;
  private static final int LONGEST_QUOTE = 60;

  private final Place place;
  private final Kind kind;
  private final String text;
  private final List<Value> items;
  private final Map<String, Value> entries;

  /** What a value is. YAML's scalars are all PLAIN, and are whatever they are read as. */
  enum Kind {
    ABSENT,
    /** A YAML key with nothing after it: an empty list or mapping, but a mistake for a scalar. */
    BLANK,
    PLAIN,
    TEXT,
    NUMBER,
    BOOLEAN,
    LIST,
    MAPPING
  }

  private Value(
      Place place, Kind kind, String text, List<Value> items, Map<String, Value> entries) {
    this.place = place;
    this.kind = kind;
    this.text = text;
    this.items = items;
    this.entries = entries;
  }

  static Value scalar(Place place, Kind kind, String text) {
    return new Value(place, kind, text, List.of(), Map.of());
  }

  static Value list(Place place, List<Value> items) {
    return new Value(place, Kind.LIST, "", items, Map.of());
  }

  /** The keys of {@code entries} are spelled as {@link Place#spelling} gives them. */
  static Value mapping(Place place, Map<String, Value> entries) {
    return new Value(place, Kind.MAPPING, "", List.of(), entries);
  }

  /** A part of a URL, which is read as whatever is asked for. */
  public static Value of(String name, @Nullable String text) {
    Place place = Place.REQUEST.key(name, 0);
    return text == null || text.isEmpty()
        ? scalar(place, Kind.ABSENT, "")
        : scalar(place, Kind.PLAIN, text);
  }

  public boolean present() {
    return kind != Kind.ABSENT;
  }

  /** The file that it was read from. */
  String file() {
    return place.file();
  }

  /** The exception to throw for a mistake in this value. */
  public BadFileException fault(String problem) {
    return place.fault(problem);
  }

  /** Checks that this is a mapping, or absent, with no other keys than these. */
  public Value keys(String... allowed) {
    return keys(List.of(allowed));
  }

  public Value keys(List<String> allowed) {
    if (!isEmpty()) {
      expect(Kind.MAPPING, "keys with values");
    }
    Set<String> known = allowed.stream().map(place::spelling).collect(Collectors.toSet());
    entries.forEach(
        (key, value) -> {
          if (!known.contains(key)) {
            String keys =
                allowed.isEmpty() ? "none is taken" : "the keys are " + String.join(", ", allowed);
            throw value.fault("unknown key; " + keys);
          }
        });
    return this;
  }

  public Value get(String key) {
    Value value = entries.get(place.spelling(key));
    return value != null ? value : scalar(place.key(key, place.line()), Kind.ABSENT, "");
  }

  /** What {@code reader} makes of this value, or {@code fallback} if it is absent. */
  public <T> T or(T fallback, Function<Value, T> reader) {
    return present() ? reader.apply(this) : fallback;
  }

  /** What {@code reader} makes of this value, or null if it is absent. */
  public <T> @Nullable T optional(Function<Value, T> reader) {
    return present() ? reader.apply(this) : null;
  }

  /** The items of a list; none if it is absent. */
  public List<Value> items() {
    if (!isEmpty()) {
      expect(Kind.LIST, "a list");
    }
    return items;
  }

  /** The items of a list, or this value alone. */
  public List<Value> oneOrMore() {
    return kind == Kind.LIST || isEmpty() ? items : List.of(this);
  }

  /** Checks that this is not absent. */
  public Value required(String description) {
    if (isEmpty()) {
      throw mismatch(description);
    }
    return this;
  }

  Duration millis(int least) {
    return Duration.ofMillis(integer(least, Integer.MAX_VALUE));
  }

  /** A path, relative to {@code folder}. A leading ~/ is the user's home. */
  Path path(Path folder) {
    String name = text(Pattern.compile("\\P{Cc}+"), "a path");
    return name.startsWith("~/")
        ? Path.of(System.getProperty("user.home"), name.substring(2))
        : folder.resolve(name);
  }

  public String text() {
    expect(Kind.TEXT, "text");
    return text;
  }

  /** Text that {@code form} matches. */
  public String text(Pattern form, String description) {
    if (!form.matcher(text()).matches()) {
      throw mismatch(description);
    }
    return text;
  }

  public boolean bool() {
    expect(Kind.BOOLEAN, "true or false");
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw mismatch("true or false");
    };
  }

  public int integer(int least, int most) {
    return (int) whole(least, most);
  }

  public long whole(long least, long most) {
    String description = "a whole number from " + least + " to " + most;
    expect(Kind.NUMBER, description);
    return scaled(0, least, most, description);
  }

  /** An order's, child's or trade's identifier: a number, or a string of one. */
  public long identifier() {
    return scaled(0, 1, Long.MAX_VALUE, "an identifier, which is a number above 0");
  }

  /** An exact price above zero, from a number or a string. */
  public long price() {
    return money(1, Prices.MAX);
  }

  /** An exact amount in the unit of prices, from a number or a string. */
  public long money(long least, long most) {
    String range = Prices.format(least) + " to " + Prices.format(most);
    return scaled(Prices.SCALE, least, most, "a decimal of up to six places, from " + range);
  }

  /** The constant that this names, as {@link #word} spells it. */
  public <E extends Enum<E>> E choice(Class<E> type) {
    Map<String, E> choices = new LinkedHashMap<>();
    EnumSet.allOf(type).forEach(constant -> choices.put(word(constant), constant));
    return choice(choices);
  }

  /** The choice that this names, in any letter case. */
  public <T> T choice(Map<String, T> choices) {
    String description = "one of " + String.join(", ", choices.keySet());
    expect(Kind.TEXT, description);
    return choices.entrySet().stream()
        .filter(choice -> Place.folded(choice.getKey()).equals(Place.folded(text)))
        .findFirst()
        .orElseThrow(() -> mismatch(description))
        .getValue();
  }

  /** A date or time, which {@code parser} reads. */
  public <T> T temporal(Function<String, T> parser, String description) {
    expect(Kind.TEXT, description);
    try {
      return parser.apply(text);
    } catch (DateTimeException malformed) {
      throw mismatch(description);
    }
  }

  /** How the configuration and the API spell a constant: ALL_PENNY is all-penny. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** This value over {@code base}: mappings are merged key by key, and anything else replaces. */
  Value over(Value base) {
    if (isEmpty() && base.kind == Kind.MAPPING) {
      return base;
    }
    if (kind != Kind.MAPPING) {
      return this;
    }
    Map<String, Value> merged = new LinkedHashMap<>(base.entries);
    entries.forEach((key, value) -> merged.merge(key, value, (under, top) -> top.over(under)));
    return mapping(place, merged);
  }

  private boolean isEmpty() {
    return kind == Kind.ABSENT || kind == Kind.BLANK;
  }

  private long scaled(int scale, long least, long most, String description) {
    try {
      BigDecimal number = new BigDecimal(text.length() <= LONGEST_NUMBER ? text : "");
      if (Math.abs(number.scale()) <= LONGEST_NUMBER) {
        long value = number.movePointRight(scale).longValueExact();
        if (value >= least && value <= most) {
          return value;
        }
      }
    } catch (NumberFormatException | ArithmeticException notExact) {
      throw mismatch(description);
    }
    throw mismatch(description);
  }

  private void expect(Kind wanted, String description) {
    boolean scalar = wanted != Kind.LIST && wanted != Kind.MAPPING;
    if (kind != wanted && !(scalar && kind == Kind.PLAIN)) {
      throw mismatch(description);
    }
  }

  /** The exception to throw when this value is not what {@code description} says. */
  public BadFileException mismatch(String description) {
    String found =
        switch (kind) {
          case ABSENT, BLANK -> "nothing";
          case LIST -> "a list";
          case MAPPING -> "keys with values";
          case NUMBER, BOOLEAN -> shortened(text);
          case PLAIN, TEXT -> '"' + shortened(text) + '"';
        };
    return fault("expected " + description + ", but found " + found);
  }

  static String shortened(String text) {
    String start = text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "...";
    return start.replaceAll("\\p{Cc}", "?");
  }
}
