package fixvenue.gateway;

import fixvenue.core.order.Balance;
import fixvenue.core.order.Liquidity;
import fixvenue.core.order.OrderState;
import fixvenue.core.order.Prevention;
import fixvenue.core.order.Recycle;
import fixvenue.core.order.Strategy;
import fixvenue.core.order.TimeInForce;
import fixvenue.fix.FixMessage;
import fixvenue.fix.FixWriter;
import fixvenue.fix.Tags;
import java.util.List;

/** The one-character values of a tag, and what each stands for. */
record Codes<T>(int tag, String codes, List<T> meanings) {
  static final Codes<TimeInForce> TIME_IN_FORCE =
      new Codes<>(
          Tags.TIME_IN_FORCE,
          "013456",
          List.of(
              TimeInForce.DAY,
              TimeInForce.GTC,
              TimeInForce.IOC,
              TimeInForce.FOK,
              TimeInForce.GTX,
              TimeInForce.GTD));
  static final Codes<Balance> BALANCE =
      new Codes<>(
          Tags.ROUTE_BALANCE,
          "PRTN",
          List.of(Balance.POST, Balance.REPEAT, Balance.REPEAT_THEN_POST, Balance.NO_RESCRAPE));
  static final Codes<Recycle> RECYCLE =
      new Codes<>(
          Tags.ROUTING_INST,
          "NLC",
          List.of(Recycle.NEVER, Recycle.LOCKED_OR_CROSSED, Recycle.CROSSED));
  static final Codes<Strategy> STRATEGY =
      new Codes<>(
          Tags.ROUTING_INST,
          "CD2T",
          List.of(Strategy.CYCLE, Strategy.PARALLEL_D, Strategy.PARALLEL_2D, Strategy.PARALLEL_T));
  static final Codes<Prevention> PREVENTION =
      new Codes<>(
          Tags.PREVENT_MEMBER_MATCH,
          "NOBD",
          List.of(
              Prevention.CANCEL_NEWEST,
              Prevention.CANCEL_OLDEST,
              Prevention.CANCEL_BOTH,
              Prevention.DECREMENT));
  static final Codes<Liquidity> LIQUIDITY =
      new Codes<>(
          Tags.TRADE_LIQUIDITY_INDICATOR,
          "ARX",
          List.of(Liquidity.ADDED, Liquidity.REMOVED, Liquidity.ROUTED));
  static final Codes<Liquidity> STANDARD_LIQUIDITY =
      new Codes<>(Tags.LAST_LIQUIDITY_IND, "123", LIQUIDITY.meanings);
  static final Codes<OrderState.Status> STATUS =
      new Codes<>(
          Tags.ORD_STATUS,
          "01246",
          List.of(
              OrderState.Status.NEW,
              OrderState.Status.PARTIALLY_FILLED,
              OrderState.Status.FILLED,
              OrderState.Status.CANCELLED,
              OrderState.Status.PENDING_CANCEL));

  T read(FixMessage message, T absent) {
    return message.has(tag) ? meanings.get(codes.indexOf(message.choice(tag, codes))) : absent;
  }

  /** Reads one position of a value that has several, counting from 1. */
  T readAt(FixMessage message, int position, T absent) {
    String value = message.get(tag, "");
    if (value.length() < position) {
      return absent;
    }
    int index = codes.indexOf(value.charAt(position - 1));
    if (index < 0) {
      String choices = String.join(", ", codes.split("", codes.length()));
      throw message.bad(tag, "needs one of " + choices + " in position " + position);
    }
    return meanings.get(index);
  }

  char code(T meaning) {
    return codes.charAt(meanings.indexOf(meaning));
  }

  void write(FixWriter out, T meaning) {
    out.character(tag, code(meaning));
  }
}
