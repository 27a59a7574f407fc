package fixvenue.control;

import com.fasterxml.jackson.databind.JsonNode;
import fixvenue.config.Config;
import fixvenue.server.Venue;
import fixvenue.session.Peer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** One venue with the default configuration for all of the API's tests, reset before each. */
abstract class SharedVenue {
  static final Venue VENUE = Venue.start(Config.defaults().onFreePorts().inMemory());
  static final Api API = new Api(VENUE.httpPort());

  private final List<Peer> peers = new ArrayList<>();

  @BeforeEach
  void reset() {
    API.post("reset", "{'sessions': true}");
  }

  @AfterEach
  void hangUp() {
    peers.forEach(Peer::close);
  }

  Peer connect(String name) {
    Peer peer = new Peer(VENUE.fixPort(), name);
    peers.add(peer);
    return peer;
  }

  /** Sends a limit order in ABC, and waits for its acknowledgement and for the venue to settle. */
  static void order(Peer peer, String id, String fields) {
    peer.send("D", "11=" + id + "|55=ABC|40=2|" + fields).expect("35=8|150=0|11=" + id);
    API.post("settle", "");
  }

  /** These keys of each row, parted by spaces. */
  static List<String> rows(JsonNode array, String... keys) {
    List<String> rows = new ArrayList<>();
    array.forEach(row -> rows.add(values(row, keys)));
    return rows;
  }

  static String values(JsonNode object, String... keys) {
    return Stream.of(keys)
        .map(key -> object.required(key).asText())
        .collect(Collectors.joining(" "));
  }
}
