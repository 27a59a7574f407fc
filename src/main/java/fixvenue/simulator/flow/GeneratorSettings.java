package fixvenue.simulator.flow;

import java.util.List;

/**
 * What to generate.
 *
 * @param rate steps a second, or 0 to wait until steps are asked for
 * @param symbols the instruments to move, or none for all
 * @param orders whether member orders are sent too
 */
public record GeneratorSettings(
    Regime regime, long seed, int rate, List<String> symbols, boolean orders) {
  public static final int MAX_RATE = 100_000;
  public static final GeneratorSettings DEFAULT =
      new GeneratorSettings(Regime.CALM, 1, Regime.CALM.rate(), List.of(), true);

  public GeneratorSettings {
    if (rate < 0 || rate > MAX_RATE) {
      throw new IllegalArgumentException("rate must be from 0 to " + MAX_RATE + " steps a second");
    }
  }
}
