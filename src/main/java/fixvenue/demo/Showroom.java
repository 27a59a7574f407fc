package fixvenue.demo;

import com.fasterxml.jackson.databind.JsonNode;
import fixvenue.client.FixClient;
import fixvenue.client.Login;
import fixvenue.client.ReportText;
import fixvenue.client.TypedOrder;
import fixvenue.fix.FixMessage;
import fixvenue.fix.FixVersion;
import fixvenue.fix.FixWriter;
import fixvenue.fix.Tags;
import fixvenue.script.stage.ControlClient;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Sets up a case's market, and trades in it as two FIX members. What it prints of an order is what
 * the venue reported. One thread uses it.
 */
public final class Showroom implements AutoCloseable {
  private static final Duration TURN = Duration.ofSeconds(1);
  private static final String PRIOR_CLOSE = "10.00";

  private final ControlClient api;
  private final FixClient broker;
  private final FixClient maker;
  private final PrintWriter out;
  private final Set<String> childrenTold = new HashSet<>();
  private String symbol = "";
  private int offers;

  private Showroom(ControlClient api, FixClient broker, FixClient maker, PrintWriter out) {
    this.api = api;
    this.broker = broker;
    this.maker = maker;
    this.out = out;
  }

  /** Starts the generator on the instruments of a venue on this machine, and logs on to it. */
  public static Showroom open(int fixPort, int httpPort, String compId, PrintWriter out) {
    ControlClient api = new ControlClient("http://127.0.0.1:" + httpPort, "");
    api.post(
        "market/generator", Map.of("symbols", api.get("instruments").findValuesAsText("symbol")));
    Function<String, FixClient> member =
        name ->
            FixClient.logOn(new Login("127.0.0.1", fixPort, FixVersion.FIX42, name, compId, ""));
    out.println("A FIX 4.2 client, BROKER, trades through one case from each filing.");
    return new Showroom(api, member.apply("BROKER"), member.apply("MAKER"), out);
  }

  /** Answers heartbeats until both members have been logged out. */
  public void stayLoggedOn() {
    while (broker.isOpen() || maker.isOpen()) {
      broker.next(TURN);
      maker.next(TURN);
    }
  }

  @Override
  public void close() {
    broker.close();
    maker.close();
  }

  void begin(String filing, String lesson, String caseSymbol) {
    symbol = caseSymbol;
    boolean option = symbol.matches(".*\\d");
    api.put(
        "instruments/" + symbol,
        option ? Map.of("type", "option", "ticks", "standard") : Map.of("priorClose", PRIOR_CLOSE));
    out.printf("%n%s  %s%n", filing, lesson);
  }

  void awayOffer(String venue, int size, String price) {
    quote(venue, "asks", "offers", size, price);
  }

  void awayBid(String venue, int size, String price) {
    quote(venue, "bids", "bids", size, price);
  }

  void awayTrade(String venue, int size, String price) {
    api.post("away/" + venue + "/trades", Map.of("symbol", symbol, "price", price, "size", size));
    JsonNode instrument = api.get("instruments/" + symbol);
    String effect =
        instrument.path("shortSaleRestriction").asBoolean()
            ? ", so short sales are restricted"
            : "";
    print(
        ReportText.line(
            "market",
            "%s trades at %s against a prior close of %s%s"
                .formatted(
                    venue,
                    instrument.path("lastTrade").asText(),
                    instrument.path("priorClose").asText(),
                    effect)));
  }

  void restingOffer(int size, String price) {
    maker.catchUp();
    maker.send(
        TypedOrder.read(
            List.of("sell", Integer.toString(size), symbol, price, "9303=B", "11=offer" + ++offers),
            Map.of()));
    for (FixMessage report : maker.catchUp()) {
      print(
          ReportText.line(
              "market",
              "our book offers "
                  + report.text(Tags.LEAVES_QTY)
                  + " at "
                  + report.text(Tags.DISPLAY_PRICE)));
    }
  }

  /** {@code words} are as {@code ./venue send} takes them. */
  void order(String words, String tags) {
    FixWriter order = TypedOrder.read(List.of((words + " " + tags).split(" ", -1)), Map.of());
    print(ReportText.line("sent", order.toString()));
    broker.send(order);
    tellWhatFollowed();
  }

  private void quote(String venue, String side, String verb, int size, String price) {
    api.put(
        "away/" + venue + "/books/" + symbol,
        Map.of(side, List.of(Map.of("price", price, "size", size))));
    print(ReportText.line("market", venue + " " + verb + " " + size + " at " + price));
    tellWhatFollowed();
  }

  /** ExecIDs and children's IDs come from one sequence, so they give the order of events. */
  private void tellWhatFollowed() {
    List<FixMessage> reports = new ArrayList<>(broker.catchUp());
    api.settle();
    reports.addAll(broker.catchUp());
    SortedMap<Long, List<String>> story = new TreeMap<>();
    reports.forEach(
        report -> story.put(Long.valueOf(report.text(Tags.EXEC_ID)), ReportText.lines(report)));
    for (JsonNode child : api.get("children?symbol=" + symbol)) {
      if (childrenTold.add(child.path("childId").asText())) {
        String terms =
            "%s at %s to %s"
                .formatted(
                    child.path("size"), child.path("price").asText(), child.path("venue").asText());
        story.put(
            child.path("childId").asLong(),
            List.of(
                ReportText.line(
                    "routed", terms + (child.path("iso").asBoolean() ? ", as an ISO" : ""))));
      }
    }
    story.values().forEach(lines -> lines.forEach(this::print));
  }

  private void print(String line) {
    out.println("  " + line);
    out.flush();
  }
}
