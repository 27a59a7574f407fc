package fixvenue.gateway;

import fixvenue.fix.FixMessage;
import fixvenue.fix.Tags;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Standard tags that would constrain an order in a way that the venue does not offer. */
final class Unoffered {
  /** {@code harmless} is the value that asks for what the venue does anyway, or null. */
  private record Instruction(String name, @Nullable Pattern harmless) {}

  private static final int MAX_SHOW = 210;
  private static final @Nullable Instruction[] BY_TAG = new Instruction[1103];

  static {
    allowOnly(99, "StopPx", 0);
    refuse(168, "EffectiveTime");
    refuse(MAX_SHOW, "MaxShow");
    allowOnly(423, "PriceType", 2);
    allowOnly(835, "PegMoveType", 0);
    allowOnly(836, "PegOffsetType", 0);
    allowOnly(837, "PegLimitType", 0);
    allowOnly(838, "PegRoundDirection", 2);
    allowOnly(840, "PegScope", 2);
    allowOnly(841, "DiscretionMoveType", 0);
    allowOnly(842, "DiscretionOffsetType", 0);
    allowOnly(843, "DiscretionLimitType", 0);
    refuse(844, "DiscretionRoundDirection");
    refuse(846, "DiscretionScope");
    refuse(847, "TargetStrategy");
    refuse(849, "ParticipationRate");
    refuse(1082, "SecondaryDisplayQty");
    refuse(1083, "DisplayWhen");
    allowOnly(1084, "DisplayMethod", 1);
    refuse(1085, "DisplayLowQty");
    refuse(1086, "DisplayHighQty");
    refuse(1087, "DisplayMinIncr");
    refuse(1088, "RefreshQty");
    allowOnly(1089, "MatchIncrement", 1);
    refuse(1090, "MaxPriceLevels");
    refuse(1097, "PegSecurityID");
    refuse(1098, "PegSymbol");
    refuse(1100, "TriggerType");
    refuse(1102, "TriggerPrice");
  }

  private Unoffered() {}

  /** Refuses an order or a replace that has one. {@code quantity} serves if it gives none. */
  static void check(FixMessage request, int quantity) {
    for (int i = 0; i < request.size(); i++) {
      int tag = request.tagAt(i);
      Instruction asked = tag > 0 && tag < BY_TAG.length ? BY_TAG[tag] : null;
      if (asked == null || (tag == MAX_SHOW && showsAll(request, quantity))) {
        continue;
      }
      if (asked.harmless == null || !asked.harmless.matcher(request.valueAt(i)).matches()) {
        throw request.bad(tag, "is a " + asked.name + " that the venue does not offer");
      }
    }
  }

  private static boolean showsAll(FixMessage request, int quantity) {
    return request.whole(MAX_SHOW) >= request.whole(Tags.ORDER_QTY, quantity);
  }

  private static void refuse(int tag, String name) {
    BY_TAG[tag] = new Instruction(name, null);
  }

  private static void allowOnly(int tag, String name, int value) {
    BY_TAG[tag] = new Instruction(name, Pattern.compile("0{0,9}" + value + "(\\.0*)?"));
  }
}
