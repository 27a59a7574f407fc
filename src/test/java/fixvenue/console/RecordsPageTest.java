package fixvenue.console;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.certify.Board;
import fixvenue.client.FixClient;
import fixvenue.fix.Tags;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

class RecordsPageTest extends ConsolePage {
  private static final String MARKUP = "<img src=x onerror=alert(1)>";

  @Test
  void membersTextStaysText() {
    String session = "<b>\"'&amp;/?#%</b>";
    offer("INET", 100, "10.01");
    send(
        logOn(session),
        "buy 100 ABC 10.01",
        "11=" + MARKUP + "/..",
        "58=<script>alert(2)</script>");
    open();
    page.seesWithin(rows("Orders"), MARKUP, session);
    page.press("1j");
    page.seesWithin(".story", MARKUP, "INET");
    page.press("2");
    page.seesWithin(rows("Trades"), MARKUP);
    page.press("j");
    page.seesWithin(".story", MARKUP, "INET");
    page.press("3");
    page.seesWithin(rows("Sessions"), session);
    page.seesWithin(rows("Messages"), "New order single · " + MARKUP);
    page.click(rows("Messages") + ":has([title^='New order'])");
    page.seesWithin(
        ".decoded tr",
        "49 SenderCompID " + session,
        "54 Side 1Buy",
        "58 Text <script>alert(2)</script>");
    page.fill("#ticket [name=clOrdId]", MARKUP + Keys.ENTER);
    page.seesWithin(".report", "New", MARKUP);
    assertThat(page.run("return document.body.querySelectorAll('img, script, td b').length"))
        .isEqualTo(0L);
    assertThat(
            page.run(
                "try { document.createElement('p').innerHTML = 'x' } catch (e) { return e.name }"))
        .isEqualTo("TypeError");
    assertThat(page.errors()).singleElement().asString().contains("TrustedHTML");
  }

  @Test
  void aSearchFindsAnOrderOrARejectAndExplainsIt() {
    offer("ARCA", 300, "10.02");
    FixClient broker = logOn("BROKER");
    send(broker, "buy 100 ABC 10.05 9303=B 11=..");
    send(broker, "buy 100 ABC 9.90 11=other");
    send(broker, "buy 100 ABC 9.905 11=refused");
    open();
    page.sees(rows("Orders") + " td:first-child", "other", "..");
    page.press("/", "..", Keys.ENTER);
    page.sees(rows("Orders"), ".. BROKER ABC Buy 100 10.05 Slid 10.02");
    page.seesWithin(".step", "S1", "10.02", "10.01");
    page.press("/", "refused", Keys.ENTER);
    page.seesWithin(".step", "Q1");
  }

  @Test
  void theOperatorCorrectsAndBustsATrade() {
    FixClient broker = logOn("BROKER");
    send(broker, "sell 300 ABC 10.00 11=s");
    send(broker, "buy 300 ABC 10.00 11=b");
    open();
    page.press("2");
    page.click(rows("Trades"));
    page.fill("#trades [name=size]", "400" + Keys.ENTER);
    page.seesWithin("#trades .problem", "size");
    page.fill("#trades [name=size]", "200" + Keys.ENTER);
    page.sees(rows("Trades") + " td:nth-child(5)", "200", "200");
    page.click("#trades [name=Bust]");
    page.seesWithin("dialog", "200 ABC at 10.00");
    page.press(Keys.ENTER);
    page.sees(rows("Trades") + " td:nth-child(5)", "Busted", "Busted");
    assertThat(broker.catchUp())
        .extracting(report -> report.text(Tags.EXEC_TRANS_TYPE))
        .containsExactly("2", "2", "1", "1");
  }

  @Test
  void theOperatorPlaysAnAwayVenueAndWritesAChildOff() {
    open();
    page.press("4");
    page.sees("#away-venues h3", "INET, and its ABC book");
    page.fill(control("Book", "asks"), "200+300@10.01" + Keys.ENTER);
    page.sees("#ladder [data-price='10.01'] .away.ask", "200 (300)");
    page.choose(control("Behaviour", "mode"), "hold");
    page.click(control("Behaviour", "Apply"));
    page.sees("#ladder th.away", "INET Hold", "ARCA", "NYSE", "EDGX");

    send(logOn("BROKER"), "buy 100 ABC 10.01 59=3");
    page.press("5");
    page.click(rows("Children"));
    page.click("#routing [name='Write off']");
    page.press(Keys.ENTER);
    page.seesWithin(rows("Children"), "Written off");
    api.put("away/INET/behavior", "{}");
    page.seesWithin(rows("Error account"), "INET ABC Buy 100 10.01");

    page.fill(control("Equity", "C"), "edgx, ARCA" + Keys.ENTER);
    page.sees("#outcome", "Equity: set: done");
    assertThat(api.get("routing-tables/equity/C").path("venues"))
        .hasToString("[\"EDGX\",\"ARCA\"]");
  }

  @Test
  void theOperatorRunsTheClockTheSymbolAndTheFlow(@TempDir Path folder) throws IOException {
    open();
    page.press("6");
    page.fill(control("Clock", "time"), "2030-07-08 09:29:00" + Keys.ENTER);
    page.sees("#phase, #clock", "Pre opening", "09:29:00");
    page.click(control("Clock", "+1 minute"));
    page.sees("#phase, #clock", "Regular", "09:30:00");
    page.click(control("Short sales", "Restrict"));
    page.click(control("Trading", "Halt"));
    page.sees("#flags span", "Halted", "Short sale restriction");
    page.click(control("Trading", "Resume"));
    page.fill(control("Generator", "rate"), "0" + Keys.ENTER);
    page.sees("#flow", "Generator at step 0");
    page.fill(control("Flow", "count"), "7" + Keys.ENTER);
    page.sees("#flow", "Generator at step 7");

    Path csv = Files.writeString(folder.resolve("listed.csv"), "symbol,priorClose\nCSV,5.00\n");
    page.find(control("Instruments", "file")).sendKeys(csv.toString());
    page.click(control("Instruments", "Load"));
    page.sees("#outcome", "Instruments: load: done (1)");
    page.fill(control("Instrument", "priorClose"), "7.50");
    page.fill(control("Instrument", "symbol"), "new" + Keys.ENTER);
    page.seesWithin("#message", "55=NEW", "44=7.50");
    page.click(control("Venue", "Reset"));
    page.press(Keys.ENTER);
    page.seesWithin("#message", "55=ABC", "44=9.98");
  }

  @Test
  void theOperatorChangesASession() {
    logOn("BROKER");
    open();
    page.press("3");
    page.seesWithin(rows("Sessions"), "BROKER FIX.4.2 Logged on 2");
    page.fill(control("Gap", "count"), "7000" + Keys.ENTER);
    page.seesWithin(rows("Sessions"), "BROKER FIX.4.2 Logged on 2 7,00");
    page.fill(control("Settings", "maxOrderSize"), "500" + Keys.ENTER);
    page.sees("#outcome", "Settings: apply: done");
    assertThat(api.get("sessions/BROKER").at("/settings/maxOrderSize").asInt()).isEqualTo(500);
    page.click(control("Link", "Drop"));
    page.seesWithin(rows("Sessions"), "Offline");
    page.click(control("Link", "Disable"));
    page.seesWithin(rows("Sessions"), "Disabled");
  }

  @Test
  void onlyTheSettingsThatWereEditedAreSent() {
    logOn("BROKER");
    api.put("sessions/BROKER/settings", "{'member': 'FIRM', 'maxRate': 77}");
    open();
    page.press("3");
    page.seesWithin(rows("Sessions"), "BROKER");
    page.run(
        "const send = fetch; window.fetch = (url, call) => {"
            + " if (call?.method === 'PUT') window.sent = call.body; return send(url, call); }");

    page.fill(control("Settings", "member"), " " + Keys.ENTER);

    page.sees("#outcome", "Settings: apply: done");
    assertThat(page.run("return window.sent")).isEqualTo("{\"member\":\"\"}");
    assertThat(api.get("sessions/BROKER").at("/settings/member").asText()).isEmpty();
  }

  @Test
  void aCertificationShowsItsProgressAndCanSkip() {
    AtomicInteger skips = new AtomicInteger();
    List<Board.Item> items =
        List.of(
            new Board.Item("session", "Logon", "failed", MARKUP),
            new Board.Item("orders", "A limit order", "running", ""));
    venue.certification(
        () -> new Board.View(true, "OMS", "Buy 100 ABC", 1, items), skips::incrementAndGet);
    open();
    page.sees("#certified", "1 of 2, 1 failed");
    page.press("7j");
    page.sees(".prompt, .detail", "Buy 100 ABC", MARKUP);
    page.click("#certification button");
    Browser.until(() -> assertThat(skips).hasValue(1));
  }
}
