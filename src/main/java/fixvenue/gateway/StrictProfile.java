package fixvenue.gateway;

import fixvenue.fix.FixMessage;
import fixvenue.fix.Tags;

/** What BATS would refuse, and the venue otherwise takes. */
final class StrictProfile {
  private static final int LONGEST_CL_ORD_ID = 20;
  private static final int SHORTEST_HEARTBEAT = 5;
  private static final int LONGEST_HEARTBEAT = 300;

  private StrictProfile() {}

  static void checkLogon(FixMessage logon) {
    checkSubIds(logon);
    int heartbeat = logon.whole(Tags.HEART_BT_INT);
    if (heartbeat < SHORTEST_HEARTBEAT || heartbeat > LONGEST_HEARTBEAT) {
      throw logon.bad(
          Tags.HEART_BT_INT,
          "is not from " + SHORTEST_HEARTBEAT + " to " + LONGEST_HEARTBEAT + " seconds");
    }
  }

  static void checkRequest(FixMessage request) {
    checkSubIds(request);
    String clOrdId = request.text(Tags.CL_ORD_ID);
    if (clOrdId.length() > LONGEST_CL_ORD_ID) {
      throw request.bad(Tags.CL_ORD_ID, "is longer than " + LONGEST_CL_ORD_ID + " characters");
    }
    if (clOrdId.chars().anyMatch(c -> c == ',' || c == ';' || c == '|')) {
      throw request.bad(Tags.CL_ORD_ID, "has a comma, a semicolon or a pipe");
    }
  }

  /** {@code capacityTag} is 47, or the 528 of later versions. */
  static void checkCapacity(FixMessage order, int capacityTag) {
    order.choice(capacityTag, OrderReader.CAPACITIES);
  }

  private static void checkSubIds(FixMessage message) {
    message.text(Tags.SENDER_SUB_ID);
    message.text(Tags.TARGET_SUB_ID);
  }
}
