package fixvenue.gateway;

import fixvenue.core.order.Balance;
import fixvenue.core.order.Handling;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.InstructionsBuilder;
import fixvenue.core.order.OrderType;
import fixvenue.core.order.Prevention;
import fixvenue.core.order.Recycle;
import fixvenue.core.order.Sliding;
import fixvenue.core.order.Strategy;
import fixvenue.core.order.TimeInForce;
import fixvenue.fix.BadFieldException;
import fixvenue.fix.FixMessage;
import fixvenue.fix.Tags;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * Reads an order's instructions from its tags. It refuses tags that contradict each other; whether
 * the result is an order that the rules allow is for the core to say. The engine thread's.
 */
final class InstructionReader {
  private static final int MOST_SHARED = 4096;
  private static final int LONGEST_SHARED = 256;

  private final Map<Character, String> venuesByLetter;
  private final Map<String, Instructions> shared = new HashMap<>();

  InstructionReader(Map<Character, String> venuesByLetter) {
    this.venuesByLetter = new TreeMap<>(venuesByLetter);
  }

  /** Whether a tag is one that instructions are read from. */
  static boolean reads(int tag) {
    return switch (tag) {
      case Tags.ORD_TYPE,
          Tags.TIME_IN_FORCE,
          Tags.EXPIRE_TIME,
          Tags.EXEC_INST,
          Tags.MIN_QTY,
          Tags.MAX_FLOOR,
          Tags.DISPLAY_QTY,
          Tags.PEG_PRICE_TYPE,
          Tags.DISCRETION_INST,
          Tags.DISCRETION_OFFSET,
          Tags.PEG_DIFFERENCE ->
          true;
      default -> Memo.isVenueInstruction(tag);
    };
  }

  /** A million orders have few distinct instructions, so each spelling is read once and shared. */
  Instructions read(FixMessage order, ExecInst execInst, Sliding defaultSliding) {
    StringBuilder fields =
        new StringBuilder(48).append(defaultSliding.name()).append(FixMessage.SOH);
    for (int i = 0; i < order.size(); i++) {
      if (reads(order.tagAt(i))) {
        fields.append(order.tagAt(i)).append('=').append(order.valueAt(i)).append(FixMessage.SOH);
      }
    }
    String spelling = fields.toString();
    Instructions known = shared.get(spelling);
    if (known != null) {
      return known;
    }
    Instructions read = parse(FixMessage.parse(spelling), execInst, defaultSliding);
    if (shared.size() > MOST_SHARED) {
      shared.clear();
    }
    if (spelling.length() <= LONGEST_SHARED) {
      shared.put(spelling, read);
    }
    return read;
  }

  private Instructions parse(FixMessage order, ExecInst execInst, Sliding defaultSliding) {
    OrderType type = execInst.type(order);
    TimeInForce timeInForce = Codes.TIME_IN_FORCE.read(order, TimeInForce.DAY);

    char display = order.choice(Tags.DISPLAY_INDICATOR, "VSRIrLN", 'V');
    InstructionsBuilder instructions =
        Instructions.builder()
            .type(type)
            .timeInForce(timeInForce)
            .expireTime(timeInForce == TimeInForce.GTD ? order.time(Tags.EXPIRE_TIME) : 0)
            .hidden(display == 'I' || display == 'r')
            .sliding(sliding(display, defaultSliding))
            .balance(balance(order, display))
            .maxRemovePercent(order.whole(Tags.MAX_REMOVE_PCT, 0))
            .maxFloor(maxFloor(order))
            .minQuantity(order.whole(Tags.MIN_QTY, 0))
            .discretion(discretion(order))
            .pegOffset(order.decimal(Tags.PEG_DIFFERENCE, 0))
            .prevention(prevention(order));
    boolean staysHere = execInst.iso() || type.isPeg() || timeInForce == TimeInForce.FOK;
    String usual = execInst.postOnly() || staysHere ? "B" : "R";
    route(
        order,
        order.has(Tags.ROUTING_INST) ? order.text(Tags.ROUTING_INST) : usual,
        execInst,
        instructions);
    return instructions.build();
  }

  private void route(
      FixMessage order, String routing, ExecInst execInst, InstructionsBuilder instructions) {
    char first = routing.charAt(0);
    Handling handling = handling(order, first, execInst);
    if (routing.length() > (first == 'R' ? 3 : 1)) {
      throw order.bad(
          Tags.ROUTING_INST, "is too long: only R takes more positions, and at most two");
    }
    if (execInst.modifiedIso() && !handling.isDirected()) {
      throw new BadFieldException(Tags.EXEC_INST, "s", "needs an away venue's letter in tag 9303");
    }
    if (execInst.postOnly() && handling != Handling.POST_ONLY) {
      throw order.bad(Tags.ROUTING_INST, "contradicts Post Only, 18=6");
    }
    if (execInst.iso() && handling == Handling.ROUTABLE) {
      throw order.bad(Tags.ROUTING_INST, "contradicts an ISO, 18=f, which is not routed");
    }
    instructions
        .handling(handling)
        .iso(execInst.iso() && !handling.isDirected())
        .destination(handling.isDirected() ? venuesByLetter.getOrDefault(first, "") : "")
        .recycle(Codes.RECYCLE.readAt(order, 2, Recycle.NEVER))
        .strategy(Codes.STRATEGY.readAt(order, 3, Strategy.PARALLEL_D));
  }

  private Handling handling(FixMessage order, char first, ExecInst execInst) {
    return switch (first) {
      case 'B' -> execInst.postOnly() ? Handling.POST_ONLY : Handling.BOOK_ONLY;
      case 'P' -> Handling.POST_ONLY;
      case 'Q' -> Handling.PARTIAL_POST_ONLY;
      case 'R' -> Handling.ROUTABLE;
      default -> directed(order, first, execInst);
    };
  }

  private Handling directed(FixMessage order, char letter, ExecInst execInst) {
    if (!venuesByLetter.containsKey(letter)) {
      throw order.bad(
          Tags.ROUTING_INST,
          "does not start with B, P, Q, R or an away venue's letter " + venuesByLetter.keySet());
    }
    if (execInst.modifiedIso()) {
      return Handling.MODIFIED_DIRECTED_ISO;
    }
    return execInst.iso() ? Handling.DIRECTED_ISO : Handling.DESTINATION_SPECIFIC;
  }

  private static int maxFloor(FixMessage order) {
    if (!order.has(Tags.DISPLAY_QTY)) {
      return order.whole(Tags.MAX_FLOOR, 0);
    }
    int shown = order.whole(Tags.DISPLAY_QTY);
    if (shown <= 0) {
      throw order.bad(Tags.DISPLAY_QTY, "is not above zero: a hidden order is 9479=I");
    }
    if (order.whole(Tags.MAX_FLOOR, shown) != shown) {
      throw order.bad(Tags.DISPLAY_QTY, "contradicts MaxFloor, tag 111");
    }
    return shown;
  }

  /** The sign of tag 389 goes with the side, so it is not checked here. */
  private static long discretion(FixMessage order) {
    if (order.has(Tags.DISCRETION_INST) || order.has(Tags.DISCRETION_OFFSET)) {
      order.choice(Tags.DISCRETION_INST, "0");
    }
    long offset = Math.abs(order.decimal(Tags.DISCRETION_OFFSET, 0));
    long amount = order.decimal(Tags.DISCRETION_AMOUNT, offset);
    if (order.has(Tags.DISCRETION_OFFSET) && amount != offset) {
      throw order.bad(Tags.DISCRETION_OFFSET, "contradicts DiscretionAmount, tag 9622");
    }
    return amount;
  }

  private static Sliding sliding(char display, Sliding usual) {
    return switch (display) {
      case 'S' -> Sliding.SLIDE;
      case 'R', 'r' -> Sliding.OPT_OUT;
      case 'L' -> Sliding.CANCEL_CROSS;
      default -> usual;
    };
  }

  private static Balance balance(FixMessage order, char display) {
    Balance implied = display == 'N' ? Balance.NO_RESCRAPE : Balance.REPEAT_THEN_POST;
    Balance balance = Codes.BALANCE.read(order, implied);
    if (display == 'N' && balance != implied) {
      throw order.bad(Tags.ROUTE_BALANCE, "contradicts no rescrape, 9479=N");
    }
    return balance;
  }

  private static Prevention prevention(FixMessage order) {
    if (order.has(Tags.PREVENT_MEMBER_MATCH)) {
      String value = order.text(Tags.PREVENT_MEMBER_MATCH);
      if (value.length() != 2 || value.charAt(1) != 'F') {
        throw order.bad(Tags.PREVENT_MEMBER_MATCH, "is not one of NF, OF, BF, DF");
      }
    }
    return Codes.PREVENTION.readAt(order, 1, Prevention.NONE);
  }
}
