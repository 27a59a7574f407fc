package fixvenue.audit;

import fixvenue.core.market.Marking;
import fixvenue.core.market.Phase;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Quotes;
import fixvenue.core.market.Times;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.OrderState;
import fixvenue.core.order.OrderType;
import fixvenue.core.order.Prevention;
import fixvenue.core.order.Rule;
import fixvenue.core.order.Sliding;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;

/** How the records' values are put into words. */
public final class Wording {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSSSSxxx", Locale.ROOT);

  private Wording() {}

  /** ISO 8601 in New York, to the microsecond. */
  public static String time(long micros) {
    return TIME.format(Times.inNewYork(micros));
  }

  /** A member's text, made unable to forge a line or drive a terminal. */
  public static String printable(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c)) {
        safe.append("\\x").append(HexFormat.of().toHexDigits((byte) c));
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }

  /** A constant in lower case, with hyphens. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static String price(long price) {
    return price == Prices.NONE ? "none" : Prices.format(price);
  }

  /** An order, as a finding names it. */
  public static String name(OrderState order) {
    return "%s of %s (order %d)".formatted(order.clOrdId(), order.owner().session(), order.id());
  }

  /** Such as "buy 300 ABC at 10.03". */
  static String order(Marking marking, int quantity, String symbol, long limit) {
    String side =
        switch (marking) {
          case BUY -> "buy";
          case SELL -> "sell";
          case SHORT -> "sell short";
          case SHORT_EXEMPT -> "sell short exempt";
        };
    String at = limit == Prices.NONE ? "" : " at " + Prices.format(limit);
    return side + " " + quantity + " " + symbol + at;
  }

  static String order(OrderState order) {
    return order(order.marking(), order.quantity(), order.symbol(), order.limit());
  }

  static String quotes(Quotes quotes) {
    return "away protected %s x %s, ours %s x %s, NBBO %s x %s%s%s"
        .formatted(
            price(quotes.awayBid()),
            price(quotes.awayOffer()),
            price(quotes.ownBid()),
            price(quotes.ownOffer()),
            price(quotes.nbb()),
            price(quotes.nbo()),
            quotes.phase() == Phase.REGULAR ? "" : ", " + word(quotes.phase()),
            quotes.restricted() ? ", short sales restricted" : "");
  }

  /** Every instruction that bears on the order. */
  public static String instructions(Instructions terms) {
    List<String> words = new ArrayList<>();
    if (terms.type() != OrderType.LIMIT) {
      words.add(word(terms.type()).replace('-', ' '));
    }
    words.add(duration(terms));
    words.add(handling(terms));
    add(words, terms.iso(), "ISO");
    add(words, terms.hidden(), "hidden");
    add(words, terms.maxFloor() > 0, "showing " + terms.maxFloor());
    add(words, terms.sliding() == Sliding.OPT_OUT, "opted out of sliding");
    add(words, terms.sliding() == Sliding.CANCEL_CROSS, "sliding a lock only");
    add(words, terms.minQuantity() > 0, "minimum " + terms.minQuantity());
    add(words, terms.discretion() > 0, "discretion " + Prices.format(terms.discretion()));
    add(words, terms.pegOffset() != 0, "offset " + Prices.format(terms.pegOffset()));
    add(
        words,
        terms.prevention() != Prevention.NONE,
        "match prevention " + word(terms.prevention()));
    return String.join(", ", words);
  }

  private static String duration(Instructions terms) {
    return switch (terms.timeInForce()) {
      case DAY -> "Day";
      case GTD -> "GTD " + time(terms.expireTime());
      case GTC, GTX, IOC, FOK -> terms.timeInForce().name();
    };
  }

  private static String handling(Instructions terms) {
    return switch (terms.handling()) {
      case BOOK_ONLY -> "Book only";
      case POST_ONLY -> "Post Only";
      case PARTIAL_POST_ONLY -> "Partial Post Only at Limit " + terms.maxRemovePercent() + "%";
      case ROUTABLE -> routing(terms);
      case DESTINATION_SPECIFIC -> "Destination Specific to " + terms.destination();
      case DIRECTED_ISO -> "Directed ISO to " + terms.destination();
      case MODIFIED_DIRECTED_ISO -> "Modified Directed ISO to " + terms.destination();
    };
  }

  private static String routing(Instructions terms) {
    Rule strategy =
        switch (terms.strategy()) {
          case CYCLE -> Rule.R3;
          case PARALLEL_D -> Rule.R4;
          case PARALLEL_2D -> Rule.R5;
          case PARALLEL_T -> Rule.R6;
        };
    String recycle =
        switch (terms.recycle()) {
          case NEVER -> "";
          case LOCKED_OR_CROSSED -> ", RECYCLE when locked or crossed";
          case CROSSED -> ", RECYCLE when crossed";
        };
    return strategy.title() + ", " + word(terms.balance()).replace('-', ' ') + recycle;
  }

  private static void add(List<String> words, boolean applies, String word) {
    if (applies) {
      words.add(word);
    }
  }
}
