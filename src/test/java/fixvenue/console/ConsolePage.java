package fixvenue.console;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.client.FixClient;
import fixvenue.client.Login;
import fixvenue.client.TypedOrder;
import fixvenue.config.Config;
import fixvenue.control.Api;
import fixvenue.fix.FixVersion;
import fixvenue.server.Venue;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/**
 * One browser and one venue for all of the console's tests, with an empty ABC before each. Every
 * test also proves that the page raised no error, and asked nothing of any other origin.
 */
abstract class ConsolePage {
  static Venue venue;
  static Api api;
  static Browser page;

  private final List<FixClient> members = new ArrayList<>();
  private String origin;

  @BeforeEach
  void prepare() throws IOException {
    Browser.assumeInstalled();
    if (page == null) {
      venue = Venue.start(Config.defaults().onFreePorts().inMemory());
      api = new Api(venue.httpPort());
      page = new Browser();
      Runtime.getRuntime().addShutdownHook(new Thread(page::close));
      page.visit("about:blank");
      page.requests();
    }
    api.post("reset", "{'empty': true, 'sessions': true}");
    api.put("instruments/ABC", "{'priorClose': '10.00'}");
  }

  @AfterEach
  void leave() throws IOException {
    members.forEach(FixClient::close);
    if (origin != null) {
      page.visit("about:blank");
      List<String> errors = page.errors();
      assertThat(page.requests())
          .isNotEmpty()
          .allMatch(url -> url.startsWith(origin), "at " + origin);
      assertThat(errors).isEmpty();
    }
  }

  void open() {
    open(venue);
    page.sees("#link", "Live");
    page.seesWithin("#message", "56=VENUE", "55=ABC");
  }

  void open(Venue other) {
    origin = "http://127.0.0.1:" + other.httpPort() + "/";
    page.visit(origin);
  }

  FixClient logOn(String name) {
    members.add(
        FixClient.logOn(
            new Login("127.0.0.1", venue.fixPort(), FixVersion.FIX42, name, "VENUE", "")));
    return members.get(members.size() - 1);
  }

  /** The order is as ./venue send takes it. */
  static void send(FixClient member, String order, String... tags) {
    member.send(
        TypedOrder.read(
            Stream.concat(Stream.of(order.split(" ", -1)), Stream.of(tags)).toList(), Map.of()));
    member.catchUp();
    api.post("settle", "");
  }

  static void offer(String awayVenue, int size, String price) {
    api.put(
        "away/" + awayVenue + "/books/ABC",
        "{'asks': [{'price': '%s', 'size': %d}]}".formatted(price, size));
  }

  /** The selector of a part of the operator's control with this title, on the open tab. */
  static String control(String title, String name) {
    return ".panel:not([hidden]) form[aria-label='%s'] [name='%s']".formatted(title, name);
  }

  static String rows(String table) {
    return ".table[aria-label='" + table + "'] tbody tr";
  }
}
