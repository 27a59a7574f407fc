package fixvenue.gateway;

import fixvenue.core.order.OrderType;
import fixvenue.fix.BadFieldException;
import fixvenue.fix.FixMessage;
import fixvenue.fix.FixVersion;
import fixvenue.fix.Tags;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tag 18, without the values that constrain nothing, and with any peg that tag 1094 names. */
record ExecInst(String values) {
  private static final ExecInst NONE = new ExecInst("");
  private static final String OFFERED = "6MPRfs";
  private static final String IGNORED = "125BEFHJNUX";

  static ExecInst read(FixMessage order) {
    if (!order.has(Tags.EXEC_INST) && !order.has(Tags.PEG_PRICE_TYPE)) {
      return NONE;
    }
    Set<String> kept = new LinkedHashSet<>();
    String[] values =
        order.has(Tags.EXEC_INST)
            ? order.text(Tags.EXEC_INST).strip().split(" +", -1)
            : new String[0];
    for (String value : values) {
      if (value.length() != 1) {
        throw order.bad(Tags.EXEC_INST, "is not single characters separated by spaces");
      }
      if (OFFERED.contains(value)) {
        kept.add(value);
      } else if (!IGNORED.contains(value)) {
        throw new BadFieldException(Tags.EXEC_INST, value, "is not offered");
      }
    }
    if (order.has(Tags.PEG_PRICE_TYPE)) {
      kept.add(
          switch (order.choice(Tags.PEG_PRICE_TYPE, "245")) {
            case '2' -> "M";
            case '4' -> "P";
            default -> "R";
          });
    }
    if (kept.stream().filter("MPR"::contains).count() > 1) {
      throw order.bad(pegTag(order), "makes more than one peg");
    }
    if (kept.contains("f") && kept.contains("s")) {
      throw order.bad(Tags.EXEC_INST, "names both an ISO and a Modified Directed ISO");
    }
    return new ExecInst(String.join(" ", kept));
  }

  /** Whether a stock client of this version would not know one of the values as we mean it. */
  static boolean isDialect(String values, FixVersion version) {
    return values.indexOf('s') >= 0 || (values.indexOf('f') >= 0 && version != FixVersion.FIX50SP2);
  }

  boolean iso() {
    return values.indexOf('f') >= 0;
  }

  boolean modifiedIso() {
    return values.indexOf('s') >= 0;
  }

  boolean postOnly() {
    return values.indexOf('6') >= 0;
  }

  /** The order's type, from tag 40 and the peg that is named here. */
  OrderType type(FixMessage order) {
    char ordType = order.choice(Tags.ORD_TYPE, "12P");
    OrderType peg = peg();
    if (ordType == 'P' && peg == null) {
      throw new BadFieldException(Tags.EXEC_INST, "must name the peg of a 40=P order: R, P or M");
    }
    if (ordType != 'P' && peg != null) {
      throw order.bad(pegTag(order), "names a peg, which needs 40=P");
    }
    return peg != null ? peg : ordType == '1' ? OrderType.MARKET : OrderType.LIMIT;
  }

  private static int pegTag(FixMessage order) {
    return order.has(Tags.PEG_PRICE_TYPE) ? Tags.PEG_PRICE_TYPE : Tags.EXEC_INST;
  }

  private @Nullable OrderType peg() {
    if (values.indexOf('R') >= 0) {
      return OrderType.PRIMARY_PEG;
    }
    if (values.indexOf('P') >= 0) {
      return OrderType.MARKET_PEG;
    }
    return values.indexOf('M') >= 0 ? OrderType.MIDPOINT_PEG : null;
  }
}
