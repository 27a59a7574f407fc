package fixvenue.simulator;

/**
 * How a simulated venue behaves. The other parts combine with any mode.
 *
 * @param delayMs how long a child waits before it is processed
 * @param fillSize the most shares in one fill report, or 0 for no limit
 * @param duplicate whether every report is sent twice
 * @param unknownTags whether reports and quotes carry tags that no dictionary has
 */
public record Behavior(
    Mode mode, int delayMs, int fillSize, boolean duplicate, boolean unknownTags) {
  public static final Behavior NORMAL = of(Mode.NORMAL);
  public static final int MAX_DELAY_MS = 60_000;

  public Behavior {
    if (delayMs < 0 || delayMs > MAX_DELAY_MS) {
      throw new IllegalArgumentException("delayMs must be from 0 to " + MAX_DELAY_MS);
    }
    if (fillSize < 0) {
      throw new IllegalArgumentException("fillSize must not be negative");
    }
  }

  public static Behavior of(Mode mode) {
    return new Behavior(mode, 0, 0, false, false);
  }

  public Behavior with(Mode next) {
    return new Behavior(next, delayMs, fillSize, duplicate, unknownTags);
  }
}
