package fixvenue.survival;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import fixvenue.fix.FixMessage;
import fixvenue.fix.MsgTypes;
import fixvenue.fix.Tags;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Holds the members' reports, the away venues' fills and the book against each other. */
final class Reconciliation {
  private final VenueProcess venue;
  private final Set<String> execIds = new HashSet<>();
  private final Map<String, Long> leavesByOrder = new HashMap<>();

  /** Shares and notional by the place of the trade and its side. */
  private final Map<String, Long> shares = new HashMap<>();

  private final Map<String, Long> notional = new HashMap<>();
  int localFills;
  int routedFills;
  int children;

  Reconciliation(VenueProcess venue) {
    this.venue = venue;
  }

  void check(List<Oms> members, List<String> awayVenues) throws IOException {
    for (Oms member : members) {
      assertThat(member.faults).isEmpty();
      checkAnswers(member);
      checkQuantities(member);
    }
    assertThat(shares.get("VENUE 1")).as("shares bought here").isEqualTo(shares.get("VENUE 2"));
    assertThat(notional.get("VENUE 1")).as("dollars paid").isEqualTo(notional.get("VENUE 2"));
    for (String away : awayVenues) {
      checkAwayFills(away);
    }
    assertThat(venue.get("children?state=out")).isEmpty();
    assertThat(venue.get("children?state=written-off")).isEmpty();
    assertThat(venue.get("error-account")).isEmpty();
    checkBook();
  }

  /** Every request has exactly one final answer, and none was taken for a duplicate. */
  private void checkAnswers(Oms member) {
    Map<String, Integer> answers = new HashMap<>();
    for (FixMessage report : member.reports.values()) {
      String kind = report.get(Tags.EXEC_TYPE, "");
      boolean requested = kind.equals("4") && report.has(Tags.ORIG_CL_ORD_ID);
      if (requested || Set.of("", "0", "5", "8").contains(kind)) {
        answers.merge(report.text(Tags.CL_ORD_ID), 1, Integer::sum);
      }
      assertThat(report.get(Tags.TEXT, "")).as("%s", report).doesNotStartWith("D:");
    }
    for (String request : member.requests.values()) {
      String id = FixMessage.parse(request.replace('|', FixMessage.SOH)).text(Tags.CL_ORD_ID);
      assertThat(answers.remove(id)).as("answers to %s of %s", request, member.name).isEqualTo(1);
    }
    assertThat(answers).as("answers to no request").isEmpty();
  }

  private void checkQuantities(Oms member) {
    Map<String, Long> filled = new HashMap<>();
    for (FixMessage report : member.reports.values()) {
      if (!report.type().equals(MsgTypes.EXECUTION_REPORT)) {
        continue;
      }
      assertThat(execIds.add(report.text(Tags.EXEC_ID))).as("a new ExecID in %s", report).isTrue();
      if (report.is(Tags.EXEC_TYPE, '8')) {
        continue;
      }
      String order = report.text(Tags.ORDER_ID);
      assertThat(leavesByOrder.containsKey(order))
          .as("an OrderID is new on an acknowledgement, and only there: %s", report)
          .isNotEqualTo(report.is(Tags.EXEC_TYPE, '0'));
      long last = report.whole(Tags.LAST_SHARES, 0);
      long total = filled.merge(order, last, Long::sum);
      long leaves = report.whole(Tags.LEAVES_QTY);
      assertThat(total).as("the sum of fills at %s", report).isEqualTo(report.whole(Tags.CUM_QTY));
      assertThat(total + leaves).as("%s", report).isLessThanOrEqualTo(report.whole(Tags.ORDER_QTY));
      leavesByOrder.put(order, leaves);
      if (last > 0) {
        count(report, last);
      }
    }
  }

  private void count(FixMessage fill, long size) {
    String place = fill.text(Tags.CONTRA_BROKER);
    String key = place + " " + fill.text(Tags.SIDE);
    shares.merge(key, size, Long::sum);
    notional.merge(key, size * fill.decimal(Tags.LAST_PX), Long::sum);
    localFills += place.equals("VENUE") ? 1 : 0;
    routedFills += place.equals("VENUE") ? 0 : 1;
  }

  private void checkAwayFills(String away) throws IOException {
    Set<String> ids = new HashSet<>();
    Map<String, Long> filled = new HashMap<>();
    for (JsonNode child : venue.get("away/" + away + "/orders?symbol=ABC")) {
      assertThat(ids.add(child.get("clOrdId").asText())).as("%s arrived once", child).isTrue();
      filled.merge(child.get("side").asText(), child.get("filled").asLong(), Long::sum);
    }
    children += ids.size();
    for (String side : List.of("1", "2")) {
      assertThat(shares.getOrDefault(away + " " + side, 0L))
          .as("shares reported from %s on side %s", away, side)
          .isEqualTo(filled.getOrDefault(side, 0L));
    }
  }

  private void checkBook() throws IOException {
    JsonNode book = venue.get("books/ABC");
    Map<String, Long> resting = new HashMap<>();
    for (String side : List.of("bids", "asks")) {
      book.get(side)
          .forEach(row -> resting.put(row.get("orderId").asText(), row.get("leaves").asLong()));
    }
    leavesByOrder.values().removeIf(leaves -> leaves == 0);
    assertThat(resting).as("the book").isEqualTo(leavesByOrder);
  }
}
