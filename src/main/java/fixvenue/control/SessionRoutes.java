package fixvenue.control;

import fixvenue.config.SessionKeys;
import fixvenue.config.Value;
import fixvenue.fix.BadFieldException;
import fixvenue.fix.FixMessage;
import fixvenue.fix.FixWriter;
import fixvenue.fix.Glossary;
import fixvenue.fix.MsgTypes;
import fixvenue.fix.Tags;
import fixvenue.gateway.Gateway;
import fixvenue.gateway.Members;
import fixvenue.session.Acceptor;
import fixvenue.session.FixSession;
import fixvenue.session.LoggedMessage;
import fixvenue.session.SessionStatus;
import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Members' sessions: their state, messages and settings, and the faults that can be played on them.
 */
final class SessionRoutes {
  private static final String SESSION = "/api/sessions/{session}";
  private static final Pattern PRINTABLE = Pattern.compile("[ -~]{1,200}");

  private final Desk desk;
  private final Acceptor acceptor;
  private final Members members;

  SessionRoutes(Desk desk, Gateway gateway) {
    this.desk = desk;
    acceptor = gateway.acceptor();
    members = gateway.members();
  }

  void addTo(Routes routes) {
    routes.get(
        "/api/sessions",
        call -> desk.read(view -> acceptor.all().stream().map(this::row).toList()));
    routes.get(SESSION, call -> desk.read(view -> row(known(call))));
    routes.get(SESSION + "/messages", this::messages).query("after", "limit");
    routes.put(SESSION + "/settings", this::configure).body(SessionKeys.ALL.toArray(String[]::new));
    routes.put(SESSION + "/disabled", this::disable).body("active");
    routes.put(SESSION + "/delay", this::delay).body("delayMs");
    routes.post(SESSION + "/reject-next", this::rejectNext).body("text");
    routes.post(SESSION + "/drop", call -> desk.change(() -> loggedOn(call).drop()));
    routes.post(SESSION + "/skip", this::skip).body("count");
    routes.post(SESSION + "/duplicate", this::duplicate).body("seqNum");
    routes.post(SESSION + "/test-request", this::testRequest).body("id");
  }

  private SessionRow row(FixSession session) {
    SessionStatus status = session.status();
    return new SessionRow(
        status.name(),
        status.version().beginString(),
        status.loggedOn(),
        status.disabled(),
        status.nextInbound(),
        status.nextOutbound(),
        status.address(),
        members.delay(status.name()).toMillis(),
        SessionKeys.typed(members.settings(status.name())));
  }

  /** With a cursor, the first messages after it; without, the latest. */
  private Object messages(Call call) {
    long after = call.query("after").or(-1L, cursor -> cursor.whole(0, Long.MAX_VALUE));
    List<LoggedMessage> recent = desk.read(view -> known(call).recent());
    return recent.stream()
        .filter(message -> message.number() > after)
        .skip(after < 0 ? Math.max(0, recent.size() - call.limit()) : 0)
        .limit(call.limit())
        .map(MessageRow::of)
        .toList();
  }

  private Object configure(Call call) {
    Map<String, String> changes = SessionKeys.changes(call::body);
    return desk.change(() -> members.configure(any(call).name(), changes));
  }

  private Object disable(Call call) {
    boolean active = call.body("active").bool();
    return desk.change(() -> any(call).disable(active));
  }

  private Object delay(Call call) {
    Duration delay =
        Duration.ofMillis(call.body("delayMs").whole(0, Members.LONGEST_DELAY.toMillis()));
    return desk.change(() -> members.delay(any(call).name(), delay));
  }

  private Object rejectNext(Call call) {
    String text = call.body("text").or("", SessionRoutes::printable);
    return desk.change(() -> members.rejectNext(any(call).name(), text));
  }

  private Object skip(Call call) {
    int count = call.body("count").or(1, value -> value.integer(1, FixSession.MOST_SKIPPED));
    return desk.change(() -> known(call).skip(count));
  }

  private Object duplicate(Call call) {
    int number = call.body("seqNum").or(0, value -> value.integer(1, Integer.MAX_VALUE));
    return desk.change(
        () -> {
          if (!loggedOn(call).duplicate(number)) {
            throw new Refusal(HttpStatus.CONFLICT, "the session has been sent no such report");
          }
        });
  }

  private Object testRequest(Call call) {
    String id = call.body("id").or("TEST", SessionRoutes::printable);
    return desk.change(
        () -> loggedOn(call).send(new FixWriter(MsgTypes.TEST_REQUEST).text(Tags.TEST_REQ_ID, id)));
  }

  private static String printable(Value text) {
    return text.text(PRINTABLE, "1 to 200 printable ASCII characters");
  }

  /** The session, which need not have logged on yet. */
  private FixSession any(Call call) {
    return acceptor.session(call.path("session"));
  }

  private FixSession known(Call call) {
    FixSession session = acceptor.find(call.path("session"));
    if (session == null) {
      throw Refusal.notFound("there is no session " + call.path("session"));
    }
    return session;
  }

  private FixSession loggedOn(Call call) {
    FixSession session = known(call);
    if (!session.loggedOn()) {
      throw new Refusal(HttpStatus.CONFLICT, "the session " + session.name() + " is not logged on");
    }
    return session;
  }

  record SessionRow(
      String session,
      String version,
      boolean loggedOn,
      boolean disabled,
      int nextIn,
      int nextOut,
      @Nullable String address,
      long delayMs,
      Map<String, Object> settings) {}

  record MessageRow(
      long cursor,
      String direction,
      String time,
      String type,
      String text,
      List<Glossary.NamedField> fields) {
    static MessageRow of(LoggedMessage message) {
      List<Glossary.NamedField> fields = decode(message.text());
      String type =
          fields.stream()
              .filter(field -> field.tag() == Tags.MSG_TYPE)
              .map(field -> field.meaning().isEmpty() ? field.value() : field.meaning())
              .findFirst()
              .orElse("");
      return new MessageRow(
          message.number(),
          message.inbound() ? "in" : "out",
          Rows.time(message.wallMicros()),
          type,
          message.text().replace('\u0001', '|'),
          fields);
    }

    /** A garbled message is shown as its text alone. */
    private static List<Glossary.NamedField> decode(String text) {
      try {
        return Glossary.decode(FixMessage.parse(text));
      } catch (BadFieldException garbled) {
        return List.of();
      }
    }
  }
}
