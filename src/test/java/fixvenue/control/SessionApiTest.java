package fixvenue.control;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import fixvenue.session.Peer;
import org.junit.jupiter.api.Test;

class SessionApiTest extends SharedVenue {
  private static final String BUY = "54=1|38=100|44=9.00";

  @Test
  void aSessionShowsItsNumbersAndDecodedMessages() {
    order(connect("A/B C").logon("554=hunter2"), "a", BUY);
    String session = "sessions/A%2FB%20C";

    assertThat(values(API.get(session), "session", "version", "loggedOn", "nextIn", "nextOut"))
        .isEqualTo("A/B C FIX.4.2 true 3 3");
    JsonNode messages = API.get(session + "/messages");
    assertThat(rows(messages, "direction", "type"))
        .containsExactly("in Logon", "out Logon", "in NewOrderSingle", "out ExecutionReport");
    assertThat(rows(messages.get(2).get("fields"), "tag", "name", "value", "meaning"))
        .contains("54 Side 1 Buy");
    assertThat(messages.toString()).doesNotContain("hunter2");
    assertThat(API.get(session + "/messages?limit=1")).containsExactly(messages.get(3));
    assertThat(API.get(session + "/messages?limit=1&after=" + messages.get(0).get("cursor")))
        .containsExactly(messages.get(1));
  }

  @Test
  void settingsMayComeBeforeTheFirstLogon() {
    API.put("sessions/SMALL/settings", "{'maxOrderSize': 50, 'maxNotional': 1000.5}");

    connect("SMALL").logon().send("D", "11=a|55=ABC|40=2|" + BUY).expect("150=8");
    assertThat(
            values(
                API.get("sessions").get(0).get("settings"),
                "maxOrderSize",
                "maxNotional",
                "restatements"))
        .isEqualTo("50 1000.50 true");
  }

  @Test
  void aDisabledSessionIsLoggedOutAndRefusedUntilAReset() {
    API.put("sessions/BROKER/disabled", "{'active': true}");
    connect("BROKER").sendLogon().expect("35=5");

    API.post("reset", "");
    Peer broker = connect("BROKER").logon();
    API.put("sessions/BROKER/disabled", "{'active': true}");
    broker.expect("35=5");
  }

  @Test
  void eachFaultReachesTheMember() {
    Peer broker = connect("BROKER").logon();
    order(broker, "a", BUY);

    API.post("sessions/BROKER/duplicate", "");
    broker.expect("35=8|11=a|34=2|43=Y");
    API.post("sessions/BROKER/skip", "{'count': 3}");
    API.post("sessions/BROKER/test-request", "{'id': 'there?'}");
    broker.expect("35=1|112=there?|34=6");
    API.post("sessions/BROKER/reject-next", "{'text': 'not today'}");
    broker.send("D", "11=b|55=ABC|40=2|" + BUY).expect("150=8|58=A: not today");
    API.post("sessions/BROKER/drop", "");
    assertThat(broker.poll()).isNull();
  }

  @Test
  void delayedReportsWaitUntilTheDelayIsLifted() {
    Peer broker = connect("BROKER").logon();
    API.put("sessions/BROKER/delay", "{'delayMs': 600000}");

    broker.send("D", "11=a|55=ABC|40=2|" + BUY).send("1", "112=first").expect("35=0|112=first");
    API.put("sessions/BROKER/delay", "{'delayMs': 0}");

    broker.expect("35=8|11=a");
  }

  @Test
  void aResetCanForgetSessions() {
    Peer broker = connect("BROKER").logon();

    API.post("reset", "{'sessions': true}");

    assertThat(broker.poll()).isNull();
    assertThat(API.get("sessions")).isEmpty();
    connect("BROKER").sendLogon().expect("35=A|34=1");
  }
}
