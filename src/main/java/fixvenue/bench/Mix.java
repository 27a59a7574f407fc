package fixvenue.bench;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How often each kind of request is sent, by weight. */
public record Mix(Map<Kind, Integer> weights) {
  public static final String DEFAULT = "limit=50,cancel=40,ioc=10";

  private static final Pattern PART =
      Pattern.compile("\\s*(limit|cancel|ioc|routed)\\s*=\\s*(\\d{1,6})\\s*");

  /** Reads a mix such as {@link #DEFAULT}. */
  public static Mix parse(String text) {
    Map<Kind, Integer> weights = new EnumMap<>(Kind.class);
    for (String part : text.toLowerCase(Locale.ROOT).split(",", -1)) {
      Matcher matcher = PART.matcher(part);
      if (!matcher.matches()) {
        throw new IllegalArgumentException(
            "'" + part + "' is not limit, cancel, ioc or routed with a weight, such as limit=50");
      }
      if (weights.put(
              Kind.valueOf(matcher.group(1).toUpperCase(Locale.ROOT)),
              Integer.valueOf(matcher.group(2)))
          != null) {
        throw new IllegalArgumentException(matcher.group(1) + " is in the mix twice");
      }
    }
    Mix mix = new Mix(weights);
    if (mix.total() == 0) {
      throw new IllegalArgumentException("a mix needs a weight above 0");
    }
    return mix;
  }

  boolean has(Kind kind) {
    return weights.getOrDefault(kind, 0) > 0;
  }

  Kind draw(SplittableRandom random) {
    int draw = random.nextInt(total());
    for (Map.Entry<Kind, Integer> weight : weights.entrySet()) {
      draw -= weight.getValue();
      if (draw < 0) {
        return weight.getKey();
      }
    }
    throw new IllegalStateException("the draw is below the total");
  }

  private int total() {
    int total = 0;
    for (int weight : weights.values()) {
      total += weight;
    }
    return total;
  }
}
