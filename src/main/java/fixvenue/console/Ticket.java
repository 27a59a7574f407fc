package fixvenue.console;

import fixvenue.config.Value;
import fixvenue.control.Call;
import fixvenue.control.Desk;
import fixvenue.control.Refusal;
import fixvenue.fix.FixMessage;
import fixvenue.fix.FixWriter;
import fixvenue.fix.Glossary;
import fixvenue.fix.Tags;
import fixvenue.gateway.Gateway;
import fixvenue.session.FixSession;
import fixvenue.session.SessionReject;
import io.javalin.http.HttpStatus;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The console's orders. They are FIX messages of the session CONSOLE, handed to the gateway as a
 * member's are, but with no socket: so the ticket works whatever the FIX port asks of a logon.
 */
final class Ticket {
  private static final String SESSION = "CONSOLE";
  private static final int MOST_REPORTS = 40;
  private static final Pattern TYPE = Pattern.compile("[DFG]");
  private static final Pattern PRINTABLE = Pattern.compile("[ -~]{1,256}");
  private static final Set<Integer> ENVELOPE =
      Set.of(
          Tags.BEGIN_STRING,
          Tags.BODY_LENGTH,
          Tags.CHECK_SUM,
          Tags.MSG_TYPE,
          Tags.MSG_SEQ_NUM,
          Tags.SENDER_COMP_ID,
          Tags.TARGET_COMP_ID);

  private final Desk desk;
  private final Gateway gateway;
  private final String compId;

  // The engine thread's.
  private final NavigableMap<Integer, String> kept = new TreeMap<>();
  private @Nullable FixSession readFrom;
  private int readUpTo;

  record Report(int number, List<Glossary.NamedField> fields) {}

  Ticket(Desk desk, Gateway gateway, String compId) {
    this.desk = desk;
    this.gateway = gateway;
    this.compId = compId;
  }

  /** A bad value is the gateway's to reject, and comes back as a report. */
  Object send(Call call) {
    String type = call.body("type").text(TYPE, "D, F or G");
    FixWriter body = new FixWriter(type);
    call.body("fields").items().forEach(field -> write(body, field.keys("tag", "value")));
    return desk.read(
        view -> {
          enter(body);
          return Call.DONE;
        });
  }

  /** The session's latest messages, newest first. */
  List<Report> reports() {
    Map<Integer, String> sent = desk.read(view -> latest());
    List<Report> reports = new ArrayList<>();
    sent.forEach(
        (number, text) -> reports.add(new Report(number, Glossary.decode(FixMessage.parse(text)))));
    return reports;
  }

  private static void write(FixWriter body, Value field) {
    int tag = field.get("tag").integer(1, 999_999);
    if (ENVELOPE.contains(tag)) {
      throw new IllegalArgumentException(Glossary.cite(tag) + " is the session's to set");
    }
    body.text(
        tag,
        Value.of(Glossary.cite(tag), field.get("value").text())
            .text(PRINTABLE, "1 to 256 printable ASCII characters"));
  }

  private void enter(FixWriter body) {
    FixSession session = gateway.acceptor().session(SESSION);
    if (session.disabled()) {
      throw new Refusal(HttpStatus.CONFLICT, "the session " + SESSION + " is disabled");
    }
    FixWriter message =
        new FixWriter(body.type())
            .text(Tags.MSG_TYPE, body.type())
            .text(Tags.SENDER_COMP_ID, SESSION)
            .text(Tags.TARGET_COMP_ID, compId)
            .number(Tags.MSG_SEQ_NUM, session.nextInbound())
            .append(body);
    try {
      gateway.enter(session, FixMessage.parse(message.body()));
    } catch (SessionReject reject) {
      throw new Refusal(HttpStatus.BAD_REQUEST, String.valueOf(reject.getMessage()));
    }
  }

  /** Each message is read from the journal once, however often the page asks. */
  private Map<Integer, String> latest() {
    FixSession session = gateway.acceptor().find(SESSION);
    int next = session == null ? 1 : session.nextOutbound();
    if (!Objects.equals(session, readFrom) || next < readUpTo) {
      kept.clear();
      readUpTo = 1;
    }
    for (int number = Math.max(readUpTo, next - MOST_REPORTS);
        session != null && number < next;
        number++) {
      String text = session.sent(number);
      if (text != null) {
        kept.put(number, text);
      }
    }
    readFrom = session;
    readUpTo = next;
    kept.headMap(next - MOST_REPORTS).clear();
    return new LinkedHashMap<>(kept.descendingMap());
  }
}
