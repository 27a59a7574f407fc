package fixvenue.gateway;

import fixvenue.core.market.Marking;
import fixvenue.core.market.Prices;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.OrderType;
import fixvenue.core.order.Term;
import fixvenue.core.order.TimeInForce;
import fixvenue.fix.FixMessage;
import fixvenue.fix.FixWriter;
import fixvenue.fix.Sides;
import fixvenue.fix.Tags;

/** The terms of an order as a report repeats them, and the tag behind each of the core's terms. */
final class Terms {
  /** FIX 4.2's sides. A reject repeats one that the venue does not offer. */
  private static final String STANDARD_SIDES = "123456789";

  private static final String UNDISCLOSED = "7";

  private Terms() {}

  static void write(
      FixWriter out, Marking marking, int quantity, long limit, Instructions instructions) {
    OrderType type = instructions.type();
    out.character(Tags.SIDE, Sides.code(marking))
        .number(Tags.ORDER_QTY, quantity)
        .character(Tags.ORD_TYPE, type.isPeg() ? 'P' : type == OrderType.MARKET ? '1' : '2');
    if (limit != Prices.NONE) {
      out.decimal(Tags.PRICE, limit);
    }
    Codes.TIME_IN_FORCE.write(out, instructions.timeInForce());
    if (instructions.timeInForce() == TimeInForce.GTD) {
      out.time(Tags.EXPIRE_TIME, instructions.expireTime());
    }
    if (instructions.minQuantity() != 0) {
      out.number(Tags.MIN_QTY, instructions.minQuantity());
    }
    if (instructions.maxFloor() != 0) {
      out.number(Tags.MAX_FLOOR, instructions.maxFloor());
    }
    if (instructions.pegOffset() != 0) {
      out.decimal(Tags.PEG_DIFFERENCE, instructions.pegOffset());
    }
  }

  /** Writes those terms of a faulty request that a validating client can take back. */
  static void salvage(FixWriter out, FixMessage request) {
    String side = request.get(Tags.SIDE, "");
    out.text(Tags.SIDE, isOneOf(side, STANDARD_SIDES) ? side : UNDISCLOSED);
    salvageDecimal(out, request, Tags.ORDER_QTY);
    salvageCode(out, request, Tags.ORD_TYPE, "12P");
    salvageDecimal(out, request, Tags.PRICE);
    salvageCode(out, request, Tags.TIME_IN_FORCE, Codes.TIME_IN_FORCE.codes());
  }

  static void salvageCode(FixWriter out, FixMessage request, int tag, String allowed) {
    String value = request.get(tag, "");
    if (isOneOf(value, allowed)) {
      out.text(tag, value);
    }
  }

  private static void salvageDecimal(FixWriter out, FixMessage request, int tag) {
    String value = request.get(tag, "");
    if (value.matches("-?\\d{1,15}(\\.\\d{1,15})?")) {
      out.text(tag, value);
    }
  }

  private static boolean isOneOf(String value, String allowed) {
    return value.length() == 1 && allowed.contains(value);
  }

  static int tag(Term term) {
    return switch (term) {
      case CL_ORD_ID -> Tags.CL_ORD_ID;
      case ORIG_CL_ORD_ID -> Tags.ORIG_CL_ORD_ID;
      case SYMBOL -> Tags.SYMBOL;
      case SIDE -> Tags.SIDE;
      case QUANTITY -> Tags.ORDER_QTY;
      case TYPE -> Tags.ORD_TYPE;
      case LIMIT -> Tags.PRICE;
      case TIME_IN_FORCE -> Tags.TIME_IN_FORCE;
      case EXPIRE_TIME -> Tags.EXPIRE_TIME;
      case HANDLING -> Tags.ROUTING_INST;
      case ISO -> Tags.EXEC_INST;
      case HIDDEN -> Tags.DISPLAY_INDICATOR;
      case MAX_REMOVE_PERCENT -> Tags.MAX_REMOVE_PCT;
      case MAX_FLOOR -> Tags.MAX_FLOOR;
      case MIN_QUANTITY -> Tags.MIN_QTY;
      case DISCRETION -> Tags.DISCRETION_AMOUNT;
      case PEG_OFFSET -> Tags.PEG_DIFFERENCE;
    };
  }
}
