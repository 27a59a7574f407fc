package fixvenue.console;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.client.FixClient;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** Each of the operator's buttons, by what it does to the venue. */
class ControlsPageTest extends ConsolePage {
  @Test
  void eachCancelTakesOnlyTheOrdersThatItNames() {
    api.put("instruments/XYZ", "{'priorClose': '20.00'}");
    FixClient first = logOn("FIRST");
    FixClient second = logOn("SECOND");
    send(first, "buy 100 XYZ 19.00 11=session");
    send(second, "buy 100 XYZ 19.00 11=last");
    send(second, "buy 100 ABC 9.00 11=symbol");
    send(second, "buy 100 ABC 9.00 11=selected");
    open();

    page.sees(rows("Orders") + " td:first-child", "selected", "symbol");
    page.press("1j");
    page.sees("#orders button", "Cancel X");
    page.press("x");
    page.sees("#outcome", "Cancel: done (1)");
    assertThat(openOrders()).containsExactly("symbol", "last", "session");

    page.press("6");
    page.click(control("Open orders", "Cancel all"));
    page.seesWithin("dialog", "in every symbol");
    page.press(Keys.ESCAPE);
    page.sees("dialog");
    confirm("Open orders", "Cancel in this symbol", "in ABC");
    page.sees("#outcome", "Open orders: cancel in this symbol: done (1)");
    assertThat(openOrders()).containsExactly("last", "session");

    page.press("3");
    confirm("Open orders", "Cancel all", "of FIRST");
    page.sees("#outcome", "Open orders: cancel all: done (1)");
    assertThat(openOrders()).containsExactly("last");

    page.press("6");
    confirm("Open orders", "Cancel all", "in every symbol");
    Browser.until(() -> assertThat(openOrders()).isEmpty());
  }

  @Test
  void aSessionsFaultsReachIt() {
    FixClient broker = logOn("BROKER");
    open();
    page.press("3");
    page.fill(control("Next order", "text"), "not today" + Keys.ENTER);
    page.sees("#outcome", "Next order: reject: done");
    send(broker, "buy 100 ABC 9.00");
    page.click(control("PossDup", "Send again"));
    page.sees("#outcome", "PossDup: send again: done");
    page.click(control("Link", "Test request"));
    page.sees("#outcome", "Link: test request: done");
    assertThat(
            api.get("sessions/BROKER/messages").findValuesAsText("text").stream()
                .filter(text -> text.contains("|56=BROKER|") && text.matches(".*\\|35=[18]\\|.*")))
        .satisfiesExactly(
            reject -> assertThat(reject).contains("|58=A: not today|").doesNotContain("|43=Y|"),
            again -> assertThat(again).contains("|58=A: not today|", "|43=Y|"),
            testRequest -> assertThat(testRequest).contains("|35=1|"));

    page.fill(control("Delay", "delayMs"), "250" + Keys.ENTER);
    page.sees("#outcome", "Delay: set: done");
    assertThat(api.get("sessions/BROKER").path("delayMs").asInt()).isEqualTo(250);

    broker.close();
    api.put("sessions/BROKER/disabled", "{'active': true}");
    page.seesWithin(rows("Sessions"), "Disabled");
    page.click(control("Link", "Enable"));
    page.seesWithin(rows("Sessions"), "Offline");
  }

  @Test
  void anAwayVenuePrintsIsAskedAndLosesItsProtection() {
    offer("INET", 100, "10.01");
    open();
    page.press("4");
    page.sees("#away-venues h3", "INET, and its ABC book");
    page.fill(control("Tape", "price"), "9.50" + Keys.ENTER);
    page.sees("#last", "9.50");
    page.click(control("Self-help", "Declare"));
    page.seesWithin(rows("Away venues") + ":first-child", "Self-help");
    page.click(control("Self-help", "Lift"));
    page.sees(rows("Away venues") + ":first-child td:last-child", "Normal");

    api.put("away/INET/behavior", "{'mode': 'manual'}");
    send(logOn("BROKER"), "buy 100 ABC 10.01 59=3");
    api.post("children/%s/write-off".formatted(api.get("children").at("/0/childId").asText()), "");
    // Written off, it is never asked after by the clock.
    int before = statusRequests();
    page.click(control("Children out", "Ask for their status"));
    page.sees("#outcome", "Children out: ask for their status: done");
    Browser.until(() -> assertThat(statusRequests()).isEqualTo(before + 1));
  }

  @Test
  void theClockJumpsARestrictionLiftsAndAReplayStops(@TempDir Path folder) throws IOException {
    api.put("clock", "{'time': '2030-01-07T09:00:00-05:00'}");
    api.put("instruments/ABC/short-sale-restriction", "{'active': true}");
    open();
    page.press("6");
    page.click(control("Clock", "+1 hour"));
    page.sees("#clock-kind, #clock", "Set, 2030-01-07", "10:00:00");
    page.click(control("Clock", "+1 day"));
    page.sees("#clock-kind, #clock", "Set, 2030-01-08", "10:00:00");
    page.sees("#flags span", "Short sale restriction");
    page.click(control("Short sales", "Lift"));
    page.sees("#flags span");

    Path csv =
        Files.writeString(
            folder.resolve("day.csv"), "seconds,symbol,price,size\n0,ABC,9.7,100\n1,ABC,9.8,100\n");
    page.find(control("Replay", "file")).sendKeys(csv.toString());
    page.fill(control("Replay", "speed"), "step" + Keys.ENTER);
    page.sees("#flow", "Replay at step 0 of 2");
    page.click(control("Flow", "Step"));
    page.sees("#last, #flow", "9.70", "Replay at step 1 of 2");
    page.click(control("Flow", "Stop"));
    page.sees("#flow", "Replay ended at step 1 of 2");
  }

  private static void confirm(String title, String button, String question) {
    page.click(control(title, button));
    page.seesWithin("dialog", question);
    page.press(Keys.ENTER);
  }

  private static List<String> openOrders() {
    return api.get("orders?status=open").findValuesAsText("clOrdId");
  }

  private static int statusRequests() {
    return api.get("away/INET/orders").at("/0/statusRequests").asInt();
  }
}
