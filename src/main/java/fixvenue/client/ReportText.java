package fixvenue.client;

import fixvenue.fix.FixMessage;
import fixvenue.fix.Glossary;
import fixvenue.fix.MsgTypes;
import fixvenue.fix.Symbols;
import fixvenue.fix.Tags;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Puts what a venue sent into plain words. Everything that it says is read from the message. */
public final class ReportText {
  private static final Map<String, String> SIDES =
      Map.of("1", "buy", "2", "sell", "5", "short", "6", "short exempt");
  private static final Map<String, String> KINDS =
      Map.of(
          "0",
          "accepted",
          "4",
          "cancelled",
          "5",
          "replaced",
          "6",
          "pending",
          "D",
          "restated",
          "G",
          "corrected",
          "H",
          "busted");
  private static final Map<String, String> AMENDMENTS = Map.of("1", "busted", "2", "corrected");
  private static final int LABEL_WIDTH = 11;

  private ReportText() {}

  /** A label in a column of its own, and what follows it. */
  public static String line(String label, String text) {
    return label + " ".repeat(Math.max(1, LABEL_WIDTH - label.length())) + printable(text);
  }

  public static boolean isRejection(FixMessage report) {
    return !report.type().equals(MsgTypes.EXECUTION_REPORT) || report.is(Tags.EXEC_TYPE, '8');
  }

  /** One line, or two if it has both figures and a text. */
  public static List<String> lines(FixMessage report) {
    String text = report.get(Tags.TEXT, "");
    if (isRejection(report)) {
      return List.of(line("rejected", text));
    }
    String type = report.get(Tags.EXEC_TYPE, "");
    String kind =
        AMENDMENTS.getOrDefault(
            report.get(Tags.EXEC_TRANS_TYPE, ""), KINDS.getOrDefault(type, "filled"));
    String figures;
    if (report.whole(Tags.LAST_SHARES, 0) > 0) {
      figures = fill(report);
    } else if (type.equals("4")) {
      figures = "the open " + (report.whole(Tags.ORDER_QTY) - report.whole(Tags.CUM_QTY));
    } else {
      // The text of a slid order often opens with the same words.
      figures = terms(report) + ((", " + text).startsWith(placing(report)) ? "" : placing(report));
    }
    return text.isEmpty()
        ? List.of(line(kind, figures))
        : List.of(line(kind, figures), line("", text));
  }

  /** Such as "buy 100 ABC at 10.00". */
  public static String terms(FixMessage order) {
    String side = order.get(Tags.SIDE, "");
    String price = order.has(Tags.PRICE) ? " at " + order.text(Tags.PRICE) : "";
    return String.join(
            " ", SIDES.getOrDefault(side, side), order.get(Tags.ORDER_QTY, ""), Symbols.read(order))
        + price;
  }

  /** Where a report leaves its order, such as "200 filled at an average of 10.01, 100 open". */
  public static String standing(FixMessage report) {
    int filled = report.whole(Tags.CUM_QTY);
    int open = report.whole(Tags.LEAVES_QTY);
    int cancelled = report.whole(Tags.ORDER_QTY) - filled - open;
    StringJoiner parts = new StringJoiner(", ");
    if (filled > 0) {
      parts.add(filled + " filled at an average of " + report.text(Tags.AVG_PX));
    }
    if (cancelled > 0) {
      parts.add(cancelled + " cancelled");
    }
    if (open > 0) {
      parts.add(open + (report.has(Tags.WORKING_PRICE) ? " resting" + placing(report) : " open"));
    }
    return parts.toString();
  }

  /** Every field, a line each. */
  public static List<String> fields(FixMessage message) {
    return Glossary.decode(message).stream()
        .map(
            field ->
                line(
                    "",
                    "%5d %-24s %s  %s"
                        .formatted(field.tag(), field.name(), field.value(), field.meaning())
                        .stripTrailing()))
        .toList();
  }

  /** So that a peer cannot move the terminal's cursor. */
  static String printable(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }

  private static String fill(FixMessage report) {
    String where = report.has(Tags.CONTRA_BROKER) ? " on " + report.text(Tags.CONTRA_BROKER) : "";
    String fee = report.has(Tags.ACCESS_FEE) ? ", fee " + report.text(Tags.ACCESS_FEE) : "";
    return report.text(Tags.LAST_SHARES)
        + " at "
        + report.text(Tags.LAST_PX)
        + where
        + fee
        + ", "
        + report.text(Tags.LEAVES_QTY)
        + " left";
  }

  private static String placing(FixMessage report) {
    if (!report.has(Tags.WORKING_PRICE)) {
      return "";
    }
    String ranked = report.text(Tags.WORKING_PRICE);
    String shown = report.get(Tags.DISPLAY_PRICE, "");
    if (shown.equals(ranked)) {
      return ", displayed at " + ranked;
    }
    return ", ranked at "
        + ranked
        + (shown.isEmpty() ? " and hidden" : " and displayed at " + shown);
  }
}
