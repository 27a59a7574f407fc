package fixvenue.core.model;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.core.order.Reason;
import java.util.EnumSet;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The core and the naive model agree on every outcome of every command, and on the book whenever it
 * is listed.
 */
class NaiveModelTest {
  private static final int COMMANDS = 600;

  /** What the flow never sends: bad input, the operator's amendments, and false fills. */
  private static final Set<Reason> BEYOND_THE_FLOW =
      EnumSet.of(
          Reason.OPERATOR,
          Reason.DISCONNECTED,
          Reason.DUPLICATE,
          Reason.RATE_LIMIT,
          Reason.OVER_CAP,
          Reason.UNKNOWN_SYMBOL,
          Reason.OVERFILL,
          Reason.FILL_THROUGH_LIMIT,
          Reason.BUSTED,
          Reason.CORRECTED);

  @ParameterizedTest(name = "crowded: {0}")
  @ValueSource(booleans = {false, true})
  void agreesWithTheCoreOnFlowThatReachesEveryRule(boolean crowded) {
    Set<Reason> reached = EnumSet.noneOf(Reason.class);
    for (Regime regime : EnumSet.complementOf(EnumSet.of(Regime.BEYOND_THE_MODEL))) {
      Run.seeds(5)
          .forEach(
              seed ->
                  assertThat(
                          new Comparison(regime, seed, reached)
                              .firstDisagreement(COMMANDS, crowded))
                      .as("%s, seed %d", regime, seed)
                      .isEmpty());
    }
    assertThat(reached).containsAll(EnumSet.complementOf(EnumSet.copyOf(BEYOND_THE_FLOW)));
  }
}
