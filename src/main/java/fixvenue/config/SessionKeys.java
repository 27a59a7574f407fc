package fixvenue.config;

import fixvenue.core.market.Prices;
import fixvenue.core.order.Sliding;
import fixvenue.gateway.MemberSettings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A session's settings, which the configuration and the control API spell alike. */
public final class SessionKeys {
  public static final List<String> ALL = List.copyOf(MemberSettings.DEFAULT.toMap().keySet());

  private static final Set<String> FLAGS =
      Set.of("cancelOnDisconnect", "venueTags", "restatements");
  private static final Set<String> COUNTS = Set.of("maxOrderSize", "maxOpenOrders", "maxRate");
  private static final String NOTIONAL = "maxNotional";
  private static final String FOLLOWED = "dropCopyOf";

  private SessionKeys() {}

  /** The settings that are present, as text that {@link MemberSettings#with} takes. */
  public static Map<String, String> changes(Function<String, Value> values) {
    Map<String, String> changes = new LinkedHashMap<>();
    for (String key : ALL) {
      Value value = values.apply(key);
      if (value.present()) {
        String text = text(key, value);
        try {
          var unused = MemberSettings.DEFAULT.with(key, text);
        } catch (IllegalArgumentException wrong) {
          throw value.fault(String.valueOf(wrong.getMessage()).replaceFirst("^" + key + ": ", ""));
        }
        changes.put(key, text);
      }
    }
    return changes;
  }

  /** The settings with their JSON types, as {@link #changes} reads them. */
  public static Map<String, Object> typed(MemberSettings settings) {
    Map<String, Object> typed = new LinkedHashMap<>(settings.toMap());
    FLAGS.forEach(key -> typed.put(key, "true".equals(typed.get(key))));
    COUNTS.forEach(key -> typed.put(key, Long.valueOf(String.valueOf(typed.get(key)))));
    typed.put(FOLLOWED, settings.dropCopyOf());
    return typed;
  }

  static MemberSettings apply(MemberSettings base, Function<String, Value> values) {
    MemberSettings settings = base;
    for (Map.Entry<String, String> change : changes(values).entrySet()) {
      settings = settings.with(change.getKey(), change.getValue());
    }
    return settings;
  }

  private static String text(String key, Value value) {
    if (FLAGS.contains(key)) {
      return String.valueOf(value.bool());
    }
    if (COUNTS.contains(key)) {
      return String.valueOf(value.integer(0, Integer.MAX_VALUE));
    }
    return switch (key) {
      case NOTIONAL -> Prices.format(value.money(0, 1_000_000_000_000L * Prices.DOLLAR));
      case FOLLOWED -> value.oneOrMore().stream().map(Value::text).collect(Collectors.joining(","));
      case "sliding" -> Value.word(value.choice(Sliding.class));
      default -> value.text();
    };
  }
}
