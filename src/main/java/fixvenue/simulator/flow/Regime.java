package fixvenue.simulator.flow;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** The kind of market that the generator makes. */
public enum Regime {
  /** Prices drift by a tick now and then. The away quotes never lock. */
  CALM(20, 15, 1),
  /** Prices jump by several ticks on most steps. The away quotes never lock. */
  FAST(500, 80, 4),
  /** As calm, but venues keep locking and crossing each other's quotes. */
  CROSSED(20, 30, 1),
  /** Equities fall 12% with prints on the way, which trips Rule 201, and then drift there. */
  FALL(20, 30, 1);

  private final int rate;
  final int movePercent;
  final int maxJumpTicks;

  Regime(int rate, int movePercent, int maxJumpTicks) {
    this.rate = rate;
    this.movePercent = movePercent;
    this.maxJumpTicks = maxJumpTicks;
  }

  /** Steps a second, unless another rate is chosen. */
  public int rate() {
    return rate;
  }

  /** The regime as users write it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The regime that a word names, in any letter case. */
  public static Regime parse(String word) {
    return Arrays.stream(values())
        .filter(regime -> regime.word().equalsIgnoreCase(word.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    Arrays.stream(values())
                        .map(Regime::word)
                        .collect(Collectors.joining(", ", "regime must be one of ", ""))));
  }
}
