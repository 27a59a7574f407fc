package fixvenue.gateway;

import static java.util.Objects.requireNonNull;

import fixvenue.core.market.Prices;
import fixvenue.core.order.Caps;
import fixvenue.core.order.Sliding;
import fixvenue.fix.Decimals;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * One session's settings. The configuration, the control API and scripts all spell them as {@link
 * #with} takes them and {@link #toMap} gives them.
 *
 * @param member the firm, for match trade prevention and drop copy; empty for the SenderCompID
 * @param sliding what an order gets with 9479=V or no 9479
 * @param venueTags whether every report has the venue's tags, whatever its order carried
 * @param maxNotional of one order, in the unit of prices; 0 for no limit
 * @param maxRate new orders and replaces a second; 0 for no limit
 * @param strict whether to refuse what BATS would
 * @param dropCopyOf the members or SenderCompIDs that a drop copy follows; {@code *} is everyone,
 *     and none is its own member
 */
public record MemberSettings(
    String member,
    boolean cancelOnDisconnect,
    Sliding sliding,
    boolean venueTags,
    boolean restatements,
    int maxOrderSize,
    long maxNotional,
    int maxOpenOrders,
    int maxRate,
    boolean strict,
    DropCopy dropCopy,
    List<String> dropCopyOf) {

  public static final MemberSettings DEFAULT =
      new MemberSettings(
          "",
          false,
          Sliding.SLIDE,
          false,
          true,
          999_999,
          0,
          2_000_000,
          0,
          false,
          DropCopy.NONE,
          List.of());

  /** Every setting as text, by its key. */
  public Map<String, String> toMap() {
    Map<String, String> text = new LinkedHashMap<>();
    text.put("member", member);
    text.put("cancelOnDisconnect", String.valueOf(cancelOnDisconnect));
    text.put("sliding", word(sliding));
    text.put("venueTags", String.valueOf(venueTags));
    text.put("restatements", String.valueOf(restatements));
    text.put("maxOrderSize", String.valueOf(maxOrderSize));
    text.put("maxNotional", Prices.format(maxNotional));
    text.put("maxOpenOrders", String.valueOf(maxOpenOrders));
    text.put("maxRate", String.valueOf(maxRate));
    text.put("profile", strict ? "strict" : "lenient");
    text.put("dropCopy", word(dropCopy));
    text.put("dropCopyOf", String.join(",", dropCopyOf));
    return text;
  }

  /**
   * These settings with one changed. A list is separated by commas.
   *
   * @throws IllegalArgumentException naming the key and what it takes
   */
  public MemberSettings with(String key, String value) {
    Map<String, String> text = toMap();
    String known =
        text.keySet().stream()
            .filter(key::equalsIgnoreCase)
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "unknown session setting '"
                            + key
                            + "'; the settings are "
                            + String.join(", ", text.keySet())));
    text.put(known, value.strip());
    return new Reader(text).settings();
  }

  /** The firm of the session that has these settings. */
  String memberOf(String session) {
    return member.isEmpty() ? session : member;
  }

  Caps caps() {
    return new Caps(maxOrderSize, maxNotional == 0 ? Long.MAX_VALUE : maxNotional, maxOpenOrders);
  }

  private static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** What a session is sent of other sessions' reports. Any but none makes it read-only. */
  public enum DropCopy {
    NONE,
    FILLS,
    ALL
  }

  private record Reader(Map<String, String> text) {
    MemberSettings settings() {
      return new MemberSettings(
          get("member"),
          flag("cancelOnDisconnect"),
          constant("sliding", List.of(Sliding.values())),
          flag("venueTags"),
          flag("restatements"),
          count("maxOrderSize", 1),
          amount("maxNotional"),
          count("maxOpenOrders", 1),
          count("maxRate", 0),
          choice("profile", List.of("lenient", "strict")) == 1,
          constant("dropCopy", List.of(DropCopy.values())),
          Arrays.stream(get("dropCopyOf").split(",", -1))
              .map(String::strip)
              .filter(name -> !name.isEmpty())
              .toList());
    }

    private String get(String key) {
      return text.getOrDefault(key, "");
    }

    private boolean flag(String key) {
      return choice(key, List.of("true", "false")) == 0;
    }

    private <E extends Enum<E>> E constant(String key, List<E> values) {
      return values.get(choice(key, values.stream().map(MemberSettings::word).toList()));
    }

    private int choice(String key, List<String> words) {
      int index = words.indexOf(get(key).toLowerCase(Locale.ROOT));
      if (index < 0) {
        throw bad(key, "is not one of " + String.join(", ", words));
      }
      return index;
    }

    private int count(String key, int least) {
      long value = amount(key);
      long whole = value / Prices.DOLLAR;
      if (value % Prices.DOLLAR != 0 || whole < least || whole > Integer.MAX_VALUE) {
        throw bad(key, "is not a whole number from " + least + " to " + Integer.MAX_VALUE);
      }
      return (int) whole;
    }

    private long amount(String key) {
      long value;
      try {
        value = Decimals.parse(get(key));
      } catch (NumberFormatException e) {
        throw bad(key, requireNonNull(e.getMessage()));
      }
      if (value < 0) {
        throw bad(key, "is negative");
      }
      return value;
    }

    private IllegalArgumentException bad(String key, String reason) {
      return new IllegalArgumentException(key + ": '" + get(key) + "' " + reason);
    }
  }
}
