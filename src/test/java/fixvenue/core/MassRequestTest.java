package fixvenue.core;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.core.market.Marking;
import fixvenue.core.market.Side;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.core.message.Selection;
import fixvenue.core.order.Caps;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.Owner;
import fixvenue.core.order.Reason;
import fixvenue.core.order.Request;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A mass request finds its session's open orders, whatever earlier ones have looked at. */
class MassRequestTest {
  private final Pit pit = new Pit();

  @Test
  void eachSeesWhatHasComeAndGoneSinceTheLast() {
    pit.order("a buy 100@9.00");
    pit.order("b buy 100@9.50");
    pit.order("c sell 100@11.00");
    assertThat(open("S")).containsExactly("a", "b", "c");

    pit.order("d sell 100@9.50");
    pit.cancel("x", "c");
    pit.replace("a2", "a", null, null, "9.10");
    pit.order("e sell 100@12.00");
    pit.restrict(true);
    assertThat(pit.order("g short 100@9.00 opt_out"))
        .singleElement()
        .asString()
        .contains("rejected");
    pit.order("f buy 100@9.00");
    assertThat(open("S")).containsExactly("a2", "e", "f");

    pit.run(new Command.MassCancel(Pit.request("m"), new Selection("ABC", Side.BUY)));
    assertThat(open("S")).containsExactly("e");
  }

  @Test
  void anotherSessionsRequestHidesNoOrder() {
    pit.order("a buy 100@9.00");
    enter("T", "t1");
    assertThat(open("S")).containsExactly("a");
    enter("T", "t2");
    assertThat(open("nobody")).isEmpty();

    assertThat(pit.run(new Command.CancelOrders("T", null, 0, Selection.ALL, Reason.OPERATOR)))
        .map(line -> line.substring(0, line.indexOf(' ')))
        .containsExactly("t1", "t2");
    assertThat(open("T")).isEmpty();
    assertThat(open("S")).containsExactly("a");
  }

  @Test
  void sessionsAreCutOffBeforeAnExpiryThatWouldMoveTheirOrders() {
    pit.away("INET", "100@9.98", "100@10.10");
    pit.order("offer sell 100@10.01 until=2030-01-07T10:05");
    pit.order("hidden sell 100@10.02 hidden");
    Command.NewOrder peg = pit.newOrder("peg buy 100 midpoint_peg");
    Request fromT = new Request(new Owner("T", "T"), "peg", "", false);
    pit.run(
        new Command.NewOrder(
            fromT, "ABC", Marking.BUY, 100, peg.limit(), peg.instructions(), Caps.NONE));
    long later = Shorthand.time("2030-01-07T10:10");

    assertThat(pit.lines(pit.exchange.process(later, new Command.CutOff(List.of("T")))))
        .containsExactly("peg cancelled 100 A DISCONNECTED", "offer cancelled 100 X T2");
  }

  @Test
  void anOrderThatHasExpiredSinceDoesNotTradeOnACutOff() {
    pit.away("INET", "100@9.98", "100@10.10");
    Command.NewOrder offer = pit.newOrder("offer sell 100@10.01");
    Request fromT = new Request(new Owner("T", "T"), "offer", "", false);
    pit.run(
        new Command.NewOrder(
            fromT, "ABC", Marking.SELL, 100, offer.limit(), offer.instructions(), Caps.NONE));
    pit.order("hidden sell 100@10.02 hidden");
    pit.order("peg buy 100 midpoint_peg until=2030-01-07T10:05");
    long later = Shorthand.time("2030-01-07T10:10");

    assertThat(pit.lines(pit.exchange.process(later, new Command.CutOff(List.of("T")))))
        .containsExactly("offer cancelled 100 A DISCONNECTED", "peg cancelled 100 X T2");
  }

  @Test
  void aNewDayBeginsWithTheOrdersThatWaitForChildren() {
    pit.clock("2030-01-07T10:00");
    pit.away("INET", "", "100@10.01");
    pit.order("a buy 100@9.00");
    pit.order("routed buy 100@10.01 parallel_d");
    assertThat(open("S")).containsExactly("a", "routed");

    pit.clock("2030-01-08T10:00");
    pit.order("b buy 100@9.00");
    assertThat(open("S")).containsExactly("routed", "b");
  }

  private void enter(String session, String clOrdId) {
    pit.run(
        new Command.NewOrder(
            request(session, clOrdId),
            "ABC",
            Marking.BUY,
            100,
            Pit.price("8.00"),
            Instructions.builder().build(),
            Caps.NONE));
  }

  private List<String> open(String session) {
    Command status = new Command.MassStatus(request(session, "status"), Selection.ALL);
    return pit.exchange.process(Pit.WALL, status).stream()
        .map(event -> ((Event.StatusReported) event).order())
        .filter(order -> order != null)
        .map(order -> order.clOrdId())
        .toList();
  }

  private static Request request(String session, String clOrdId) {
    return new Request(new Owner(session, "FIRM"), clOrdId, "", false);
  }
}
