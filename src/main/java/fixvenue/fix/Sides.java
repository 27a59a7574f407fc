package fixvenue.fix;

import fixvenue.core.market.Marking;
import java.util.List;

/** Tag 54. */
public final class Sides {
  private static final String CODES = "1256";
  private static final List<Marking> MARKINGS =
      List.of(Marking.BUY, Marking.SELL, Marking.SHORT, Marking.SHORT_EXEMPT);

  private Sides() {}

  public static Marking read(FixMessage message) {
    return MARKINGS.get(CODES.indexOf(message.choice(Tags.SIDE, CODES)));
  }

  public static char code(Marking marking) {
    return CODES.charAt(MARKINGS.indexOf(marking));
  }
}
