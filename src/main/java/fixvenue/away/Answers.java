package fixvenue.away;

import fixvenue.core.market.Level;
import fixvenue.core.market.Prices;
import fixvenue.core.message.Command;
import fixvenue.fix.BadFieldException;
import fixvenue.fix.FixMessage;
import fixvenue.fix.MsgTypes;
import fixvenue.fix.Symbols;
import fixvenue.fix.Tags;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Reads what an away venue sends. It looks only at the tags that it needs, and throws {@link
 * BadFieldException} when one of those cannot be used.
 */
final class Answers {
  static final char BID = '0';
  static final char OFFER = '1';
  static final char TRADE = '2';

  /** OrdStatus: filled, done for day, cancelled, rejected, expired. */
  private static final Set<String> FINAL_STATES = Set.of("2", "3", "4", "8", "C");

  /** ExecType: a fill, in FIX 4.2's words or a later version's. */
  private static final Set<String> FILLS = Set.of("1", "2", "F");

  private static final Pattern DECIMAL = Pattern.compile("\\d{1,7}(\\.\\d{0,30})?|\\.\\d{1,30}");

  private static final long MILLION = 1_000_000;

  private Answers() {}

  /** A snapshot's bids and offers. Its other entries, such as the last trade, are not news. */
  static Command.AwayQuote quote(String venue, FixMessage snapshot) {
    List<Level> bids = new ArrayList<>();
    List<Level> asks = new ArrayList<>();
    for (FixMessage entry : snapshot.entries(Tags.MD_ENTRY_TYPE)) {
      boolean bid = entry.is(Tags.MD_ENTRY_TYPE, BID);
      if (bid || entry.is(Tags.MD_ENTRY_TYPE, OFFER)) {
        int size = shares(rounded(entry, Tags.MD_ENTRY_SIZE));
        if (size > 0) {
          (bid ? bids : asks).add(new Level(rounded(entry, Tags.MD_ENTRY_PX), size));
        }
      }
    }
    return new Command.AwayQuote(venue, Symbols.read(snapshot), bids, asks);
  }

  /** The new trades of an incremental refresh. An entry with no symbol has the one before it. */
  static List<Command.AwayTrade> prints(String venue, FixMessage refresh) {
    List<Command.AwayTrade> prints = new ArrayList<>(1);
    FixMessage named = refresh;
    for (FixMessage entry : refresh.entries(Tags.MD_UPDATE_ACTION)) {
      named = entry.has(Tags.SYMBOL) ? entry : named;
      if (entry.is(Tags.MD_ENTRY_TYPE, BID) || entry.is(Tags.MD_ENTRY_TYPE, OFFER)) {
        throw entry.bad(Tags.MD_ENTRY_TYPE, "belongs in a snapshot of the whole book (35=W)");
      }
      if (entry.is(Tags.MD_ENTRY_TYPE, TRADE) && entry.is(Tags.MD_UPDATE_ACTION, '0')) {
        prints.add(
            new Command.AwayTrade(
                venue,
                Symbols.read(named),
                rounded(entry, Tags.MD_ENTRY_PX),
                shares(rounded(entry, Tags.MD_ENTRY_SIZE) + MILLION - 1)));
      }
    }
    return prints;
  }

  static Command.ChildReport report(String venue, ChildNames names, FixMessage report) {
    String type = report.get(Tags.EXEC_TYPE, "");
    if (report.is(Tags.EXEC_TRANS_TYPE, '1')
        || report.is(Tags.EXEC_TRANS_TYPE, '2')
        || type.equals("G")
        || type.equals("H")) {
      throw new BadFieldException(Tags.EXEC_TYPE, "is a bust or a correction, which is not taken");
    }
    boolean status = report.is(Tags.EXEC_TRANS_TYPE, '3');
    boolean fill = !status && (FILLS.contains(type) || type.isEmpty());
    int size = fill ? report.whole(Tags.LAST_SHARES, 0) : 0;
    String state = report.get(Tags.ORD_STATUS, type);
    int cumulative = report.whole(Tags.CUM_QTY, 0);
    if (state.equals("2") && size == 0 && cumulative == 0) {
      throw new BadFieldException(Tags.CUM_QTY, "is required to say that an order is filled");
    }
    return new Command.ChildReport(
        venue,
        names.read(report, Tags.CL_ORD_ID),
        report.get(Tags.EXEC_ID, ""),
        size,
        size > 0 ? rounded(report, Tags.LAST_PX) : Prices.NONE,
        cumulative,
        averagePrice(report),
        FINAL_STATES.contains(state));
  }

  /** A BusinessMessageReject ends a child if it refuses the order, or does not know its ID. */
  static Command.ChildReport refusal(String venue, ChildNames names, FixMessage reject) {
    boolean unknown =
        reject.is(Tags.REF_MSG_TYPE, 'H') && reject.is(Tags.BUSINESS_REJECT_REASON, '1');
    if (!unknown && !reject.is(Tags.REF_MSG_TYPE, 'D')) {
      throw reject.bad(Tags.REF_MSG_TYPE, "was refused: " + reject.get(Tags.TEXT, "no reason"));
    }
    return nothingFilled(venue, names.read(reject, Tags.BUSINESS_REJECT_REF_ID));
  }

  static Command.ChildReport nothingFilled(String venue, long childId) {
    return new Command.ChildReport(venue, childId, "", 0, Prices.NONE, 0, Prices.NONE, true);
  }

  /** Whether an answer that ends a child may mean only that the venue does not know it. */
  static boolean disowns(FixMessage answer) {
    return answer.type().equals(MsgTypes.BUSINESS_REJECT)
        || answer.get(Tags.ORD_STATUS, answer.get(Tags.EXEC_TYPE, "")).equals("8");
  }

  /** Whether a report says that the whole order has traded. */
  static boolean saysFilled(FixMessage answer) {
    return answer.get(Tags.ORD_STATUS, answer.get(Tags.EXEC_TYPE, "")).equals("2");
  }

  private static long averagePrice(FixMessage report) {
    try {
      return report.has(Tags.AVG_PX) ? rounded(report, Tags.AVG_PX) : Prices.NONE;
    } catch (BadFieldException unusable) {
      return Prices.NONE;
    }
  }

  /** FIX 4.2 allows a fraction of a share, and any number of them. */
  private static int shares(long millionths) {
    return (int) Math.max(0, Math.min(millionths / MILLION, Integer.MAX_VALUE));
  }

  /** To the nearest millionth, since peers print from doubles: 10.100000000000001 is 10.10. */
  private static long rounded(FixMessage message, int tag) {
    try {
      return message.decimal(tag);
    } catch (BadFieldException inexact) {
      String text = message.get(tag, "");
      if (!DECIMAL.matcher(text).matches()) {
        throw inexact;
      }
      return new BigDecimal(text)
          .setScale(Prices.SCALE, RoundingMode.HALF_UP)
          .unscaledValue()
          .longValue();
    }
  }
}
