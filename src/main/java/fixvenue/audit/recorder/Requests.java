package fixvenue.audit.recorder;

import fixvenue.audit.Wording;
import fixvenue.core.market.Marking;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Times;
import fixvenue.core.message.Command;
import fixvenue.core.order.Balance;
import fixvenue.core.order.Handling;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.OrderState;
import fixvenue.core.order.OrderType;
import fixvenue.core.order.Prevention;
import fixvenue.core.order.Recycle;
import fixvenue.core.order.Request;
import fixvenue.core.order.Sliding;
import fixvenue.core.order.TimeInForce;
import fixvenue.fix.Sides;
import fixvenue.fix.Tags;
import fixvenue.fix.Timestamps;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes members' requests, with every instruction spelled out as the tags that ask for it. */
final class Requests {
  /** An ExpireTime that the real clock does not reach. */
  private static final long FAR_OFF = Times.of(LocalDate.of(2099, 1, 1), LocalTime.NOON);

  private final Draft draft;
  private final SessionMirror sessions;
  private final Map<String, Character> letters;

  Requests(Draft draft, SessionMirror sessions, Map<String, Character> letters) {
    this.draft = draft;
    this.sessions = sessions;
    this.letters = letters;
  }

  static String side(Marking marking) {
    return marking == Marking.SHORT_EXEMPT ? "exempt" : Wording.word(marking);
  }

  /** {@code outlastsClock}: a GTD order is to stay until the script itself ends it. */
  void order(Command.NewOrder order, boolean outlastsClock) {
    Instructions terms = order.instructions();
    sessions.prepareFor(order.request().owner(), terms);
    String price =
        switch (terms.type()) {
          case LIMIT -> Prices.format(order.limit());
          case MARKET -> "market";
          case PRIMARY_PEG, MARKET_PEG, MIDPOINT_PEG -> "peg";
        };
    String expireTime = timestamp(outlastsClock ? FAR_OFF : terms.expireTime());
    draft.add(
        draft.name(order.request().owner().session()),
        ">",
        side(order.marking()),
        draft.name(order.request().clOrdId()),
        order.quantity() + "@" + price,
        draft.symbol(order.symbol()),
        "9303=" + routing(terms),
        terms.type() == OrderType.LIMIT ? "" : decimal(Tags.PRICE, order.limit()),
        timeInForce(terms.timeInForce()),
        terms.timeInForce() == TimeInForce.GTD ? "126=" + expireTime : "",
        execInst(terms),
        display(terms),
        balance(terms.balance()),
        whole(Tags.MAX_REMOVE_PCT, terms.maxRemovePercent()),
        whole(Tags.MAX_FLOOR, terms.maxFloor()),
        whole(Tags.MIN_QTY, terms.minQuantity()),
        decimal(Tags.DISCRETION_AMOUNT, terms.discretion()),
        decimal(Tags.PEG_DIFFERENCE, terms.pegOffset()),
        prevention(terms.prevention()));
  }

  void cancel(Command.Cancel cancel) {
    amendment("OrderCancelRequest", cancel.request(), cancel.origClOrdId(), "");
  }

  void replace(Command.Replace replace, @Nullable OrderState order) {
    StringJoiner changes = new StringJoiner(" ");
    if (replace.marking() != null) {
      changes.add("Side=" + Sides.code(replace.marking()));
    }
    if (replace.quantity() != null) {
      changes.add("OrderQty=" + replace.quantity());
    }
    if (replace.limit() != null) {
      boolean peg = order != null && order.instructions().type().isPeg();
      changes.add((peg ? "OrdType=P " : "") + "Price=" + Prices.format(replace.limit()));
    }
    if (replace.cancelOnReject()) {
      changes.add(Tags.CANCEL_ORIG_ON_REJECT + "=Y");
    }
    amendment(
        "OrderCancelReplaceRequest", replace.request(), replace.origClOrdId(), changes.toString());
  }

  private void amendment(String type, Request request, String origClOrdId, String changes) {
    draft.add(
        draft.name(request.owner().session()),
        ">",
        type,
        "ClOrdID=" + draft.name(request.clOrdId()),
        "OrigClOrdID=" + draft.name(origClOrdId),
        changes);
  }

  private String routing(Instructions terms) {
    return switch (terms.handling()) {
      case BOOK_ONLY -> "B";
      case POST_ONLY -> "P";
      case PARTIAL_POST_ONLY -> "Q";
      case ROUTABLE -> "R" + recycle(terms.recycle()) + MarketMirror.letter(terms.strategy());
      case DESTINATION_SPECIFIC, DIRECTED_ISO, MODIFIED_DIRECTED_ISO ->
          String.valueOf(letters.get(terms.destination()));
    };
  }

  private static String timestamp(long time) {
    long micros = time % 1000;
    return Timestamps.format(time)
        + (micros == 0 ? "" : String.format(Locale.ROOT, "%03d", micros));
  }

  private static char recycle(Recycle recycle) {
    return switch (recycle) {
      case NEVER -> 'N';
      case LOCKED_OR_CROSSED -> 'L';
      case CROSSED -> 'C';
    };
  }

  private static String timeInForce(TimeInForce timeInForce) {
    return switch (timeInForce) {
      case DAY -> "";
      case GTC -> "59=1";
      case IOC -> "59=3";
      case FOK -> "59=4";
      case GTX -> "59=5";
      case GTD -> "59=6";
    };
  }

  private static String execInst(Instructions terms) {
    StringJoiner values = new StringJoiner(" ");
    if (terms.iso() || terms.handling() == Handling.DIRECTED_ISO) {
      values.add("f");
    } else if (terms.handling() == Handling.MODIFIED_DIRECTED_ISO) {
      values.add("s");
    }
    switch (terms.type()) {
      case PRIMARY_PEG -> values.add("R");
      case MARKET_PEG -> values.add("P");
      case MIDPOINT_PEG -> values.add("M");
      case LIMIT, MARKET -> {}
    }
    if (values.length() == 0) {
      return "";
    }
    return values.length() == 1 ? "18=" + values : "18=\"" + values + "\"";
  }

  private static String display(Instructions terms) {
    if (terms.hidden()) {
      return terms.sliding() == Sliding.OPT_OUT ? "9479=r" : "9479=I";
    }
    return switch (terms.sliding()) {
      case SLIDE -> "";
      case OPT_OUT -> "9479=R";
      case CANCEL_CROSS -> "9479=L";
    };
  }

  private static String balance(Balance balance) {
    return switch (balance) {
      case POST -> "20001=P";
      case REPEAT -> "20001=R";
      case REPEAT_THEN_POST -> "";
      case NO_RESCRAPE -> "20001=N";
    };
  }

  private static String prevention(Prevention prevention) {
    return switch (prevention) {
      case NONE -> "";
      case CANCEL_NEWEST -> "7928=NF";
      case CANCEL_OLDEST -> "7928=OF";
      case CANCEL_BOTH -> "7928=BF";
      case DECREMENT -> "7928=DF";
    };
  }

  private static String whole(int tag, int value) {
    return value == 0 ? "" : tag + "=" + value;
  }

  private static String decimal(int tag, long value) {
    return value == 0 ? "" : tag + "=" + Prices.format(value);
  }
}
