package fixvenue.script.stage;

import fixvenue.fix.MsgTypes;
import fixvenue.fix.Tags;
import fixvenue.script.message.Captures;
import fixvenue.script.message.Clause;
import fixvenue.script.message.FixText;
import fixvenue.script.message.Numbers;
import fixvenue.script.message.Template;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The orders that a member's reports say are still open, so that it can take them away with it. */
final class OpenOrders {
  private final Map<String, FixText> latestReports = new LinkedHashMap<>();

  void note(FixText message) {
    if (!message.type().equals(MsgTypes.EXECUTION_REPORT)
        || message.get(Tags.ORD_STATUS).equals("6")) {
      return;
    }
    if (Numbers.same("0", message.get(Tags.LEAVES_QTY))
        || message.get(Tags.ORD_STATUS).matches("[2348C]")) {
      latestReports.remove(message.get(Tags.ORDER_ID));
    } else {
      latestReports.put(message.get(Tags.ORDER_ID), message);
    }
  }

  /** A cancel for each, whose ClOrdIDs start with the prefix. */
  List<Template> cancels(String prefix) {
    List<Template> cancels = new ArrayList<>();
    for (FixText report : latestReports.values()) {
      Template cancel =
          Template.of(
              MsgTypes.CANCEL,
              Clause.is(Tags.CL_ORD_ID, prefix + "end" + cancels.size()),
              Clause.is(Tags.ORIG_CL_ORD_ID, report.get(Tags.CL_ORD_ID)),
              Clause.is(Tags.TRANSACT_TIME, Captures.now()));
      cancels.add(
          cancel.with(
              report.fields().stream()
                  .filter(
                      field ->
                          Template.ORDER_IDENTITY.contains(field.tag())
                              || field.tag() == Tags.ORDER_QTY)
                  .map(field -> Clause.is(field.tag(), field.value()))
                  .toList()));
    }
    return cancels;
  }
}
