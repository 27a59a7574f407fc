package fixvenue.certify;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import fixvenue.fix.FixVersion;
import fixvenue.fix.MsgTypes;
import fixvenue.script.message.Field;
import fixvenue.script.message.FixText;
import fixvenue.script.stage.ControlClient;
import fixvenue.script.stage.Evidence;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The OMS's session as the venue sees it, read over the control API by the certifying thread. */
final class Tap {
  private final ControlClient api;
  private final String session;
  private final String path;
  private final Set<String> clOrdIds = new HashSet<>();
  private final Map<Boolean, Evidence> logons = new LinkedHashMap<>();
  private String cursor = "0";
  private int probes;

  Tap(ControlClient api, String session) {
    this.api = api;
    this.session = session;
    this.path = "sessions/" + ControlClient.encode(session);
  }

  String session() {
    return session;
  }

  FixVersion version() {
    return requireNonNull(FixVersion.of(api.get(path).path("version").asText()));
  }

  boolean isLoggedOn() {
    return api.get(path).path("loggedOn").asBoolean();
  }

  /** The messages, both ways, since the last call. */
  List<Evidence> poll() {
    List<Evidence> fresh = new ArrayList<>();
    for (JsonNode row : api.get(path + "/messages?limit=10000&after=" + cursor)) {
      cursor = row.path("cursor").asText();
      List<Field> fields = new ArrayList<>();
      row.path("fields")
          .forEach(f -> fields.add(new Field(f.path("tag").asInt(), f.path("value").asText())));
      boolean sent = row.path("direction").asText().equals("in");
      FixText message = new FixText(fields);
      Evidence evidence = new Evidence(session, sent, message.wire());
      fresh.add(evidence);
      if (message.type().equals(MsgTypes.LOGON)) {
        logons.put(sent, evidence);
      }
    }
    return fresh;
  }

  /** The latest Logon each way that has been polled. */
  List<Evidence> logons() {
    return List.copyOf(logons.values());
  }

  /** Has the venue send a TestRequest. Gives its TestReqID, or null if the OMS is not logged on. */
  @Nullable String probe() {
    String id = "certify-" + ++probes;
    return api.request("POST", path + "/test-request", "{\"id\": \"" + id + "\"}").succeeded()
        ? id
        : null;
  }

  /** Notes a ClOrdID. False if the OMS has used it before in this certification. */
  boolean isFirstUse(String clOrdId) {
    return clOrdIds.add(clOrdId);
  }
}
