package fixvenue.simulator;

import fixvenue.fix.FixMessage;
import fixvenue.fix.FixWriter;
import fixvenue.fix.MsgTypes;
import fixvenue.fix.Tags;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Learns which answers the router has, so that the ledger may forget their orders. The Heartbeat
 * for a TestRequest shows that it has read all before that on this connection. What an earlier
 * connection lost, it asks after before it sends an order, so only an order prompts the question.
 * Used under the venue's lock.
 */
final class Receipts {
  private static final int ASK_EVERY = 1000;
  private static final String PREFIX = "orders-";
  private static final Pattern ID = Pattern.compile(PREFIX + "(\\d{1,18})");

  private final Ledger ledger;
  private final RouterSession router;

  Receipts(Ledger ledger, RouterSession router) {
    this.ledger = ledger;
    this.router = router;
  }

  void afterArrival() {
    if (ledger.isCrowded() && ledger.arrivals() % ASK_EVERY == 0 && router.isLoggedOn()) {
      router.send(
          new FixWriter(MsgTypes.TEST_REQUEST).text(Tags.TEST_REQ_ID, PREFIX + ledger.arrivals()));
    }
  }

  void onHeartbeat(FixMessage heartbeat) {
    Matcher id = ID.matcher(heartbeat.get(Tags.TEST_REQ_ID, ""));
    if (id.matches()) {
      ledger.confirm(Long.parseLong(id.group(1)));
    }
  }
}
