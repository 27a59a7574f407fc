package fixvenue.script.stage;

import static java.util.Objects.requireNonNull;

import fixvenue.fix.FixVersion;
import fixvenue.fix.MsgTypes;
import fixvenue.fix.Tags;
import fixvenue.script.message.Captures;
import fixvenue.script.message.Clause;
import fixvenue.script.message.Field;
import fixvenue.script.message.FixText;
import fixvenue.script.message.StepFailure;
import fixvenue.script.message.Template;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One member's FIX session, across its connections. While it is <em>kept</em>, the session layer is
 * handled here; otherwise every message goes to the inbox and none is sent unasked.
 */
final class Link {
  private final String member;
  private final Stage stage;
  private final Consumer<FixText> inbox;
  private @Nullable Connection connection;
  private FixVersion version;
  private boolean kept;
  private boolean loggedOn;
  private boolean loggingOut;
  private boolean sawLogout;
  private int nextOut = 1;
  private int nextIn = 1;
  private int gapEnd;
  private int marks;
  private String awaitedMark = "";

  Link(String member, Stage stage, Consumer<FixText> inbox) {
    this.member = member;
    this.stage = stage;
    this.inbox = inbox;
    this.version = stage.version();
  }

  FixVersion version() {
    return version;
  }

  void speak(FixVersion other) {
    version = other;
  }

  void setNextOut(int number) {
    nextOut = number;
  }

  boolean everConnected() {
    return connection != null;
  }

  boolean isOpen() {
    return connection != null && connection.isOpen();
  }

  boolean isKept() {
    return kept;
  }

  boolean sawLogout() {
    return sawLogout;
  }

  void connect(boolean keep) {
    close();
    connection = new Connection(stage.target().door(), stage.deadline());
    kept = keep;
    loggedOn = false;
    loggingOut = false;
    sawLogout = false;
    gapEnd = 0;
  }

  /** Connects and logs on. False if the venue would not have it. */
  boolean logOn(Template logon) {
    boolean first = !everConnected();
    connect(true);
    send(first ? logon.withDefault(Tags.RESET_SEQ_NUM_FLAG, "Y") : logon);
    return readUntil(() -> loggedOn, stage.deadline()) && catchUp();
  }

  /** Logs out and closes. False if the venue did not answer. */
  boolean logOut() {
    loggingOut = true;
    send(Template.of(MsgTypes.LOGOUT));
    boolean answered = readUntil(() -> sawLogout, stage.deadline());
    close();
    return answered;
  }

  void close() {
    if (connection != null) {
      connection.close();
    }
  }

  void send(Template message) {
    Template whole = message.type().equals(MsgTypes.LOGON) ? completeLogon(message) : message;
    if (whole.literal(Tags.POSS_DUP_FLAG).equals("Y")) {
      whole = whole.withDefault(Tags.ORIG_SENDING_TIME, Captures.now());
    }
    write(frame(whole));
  }

  void write(String text) {
    stage.witness(new Evidence(member, true, text));
    requireNonNull(connection).write(text);
  }

  /**
   * Proves, by a test request, that the venue has read all that was sent and that all it had sent
   * is in the inbox. False if the connection closed first.
   */
  boolean catchUp() {
    awaitedMark = "sync" + ++marks;
    requireNonNull(connection)
        .write(frame(Template.of(MsgTypes.TEST_REQUEST, Clause.is(Tags.TEST_REQ_ID, awaitedMark))));
    if (readUntil(() -> awaitedMark.isEmpty() && nextIn > gapEnd, stage.deadline())) {
      return true;
    }
    if (isOpen()) {
      throw new StepFailure("the venue did not answer a TestRequest from " + member);
    }
    return false;
  }

  /** Reads until the condition holds. False if the deadline passed or the connection closed. */
  boolean readUntil(BooleanSupplier condition, Deadline deadline) {
    while (!condition.getAsBoolean()) {
      String frame = connection == null ? null : connection.read(deadline);
      if (frame == null) {
        return condition.getAsBoolean();
      }
      receive(frame);
    }
    return true;
  }

  private Template completeLogon(Template given) {
    Target target = stage.target();
    Template logon =
        given
            .withDefault(Tags.ENCRYPT_METHOD, "0")
            .withDefault(Tags.HEART_BT_INT, kept && target.api() != null ? "300" : "30");
    if (version == FixVersion.FIX50SP2) {
      logon = logon.withDefault(Tags.DEFAULT_APPL_VER_ID, FixVersion.APPL_VER_ID);
    }
    if (!target.door().password().isEmpty()) {
      logon = logon.withDefault(Tags.PASSWORD, target.door().password());
    }
    if ("Y".equals(logon.fill(stage.captures()).find(Tags.RESET_SEQ_NUM_FLAG))) {
      nextOut = 1;
      nextIn = 1;
    }
    return logon;
  }

  private String frame(Template message) {
    int number = message.find(Tags.MSG_SEQ_NUM) == null ? nextOut++ : nextOut;
    List<Field> header =
        List.of(
            new Field(Tags.MSG_TYPE, message.type()),
            new Field(Tags.SENDER_COMP_ID, stage.target().sender(member)),
            new Field(Tags.TARGET_COMP_ID, stage.target().door().compId()),
            new Field(Tags.MSG_SEQ_NUM, Integer.toString(number)),
            new Field(Tags.SENDING_TIME, Captures.now()));
    return Framing.frame(message, header, version, stage.captures());
  }

  private void receive(String frame) {
    FixText message = Framing.open(frame);
    boolean mark =
        message.type().equals(MsgTypes.HEARTBEAT)
            && !awaitedMark.isEmpty()
            && awaitedMark.equals(message.get(Tags.TEST_REQ_ID));
    if (mark) {
      awaitedMark = "";
    } else {
      stage.witness(new Evidence(member, false, frame));
    }
    sawLogout |= message.type().equals(MsgTypes.LOGOUT);
    boolean deliverable = count(message);
    if (!kept) {
      inbox.accept(message);
    } else if (!mark && !answer(message) && (deliverable || sawLogout)) {
      inbox.accept(message);
    }
  }

  /** Follows the inbound numbers. False for a message beyond a gap, which will come again. */
  private boolean count(FixText message) {
    int number = message.number(Tags.MSG_SEQ_NUM);
    boolean reset = message.type().equals(MsgTypes.SEQUENCE_RESET);
    if (number == nextIn || !kept || (reset && !message.get(Tags.GAP_FILL_FLAG).equals("Y"))) {
      nextIn = Math.max(nextIn, reset ? message.number(Tags.NEW_SEQ_NO) : number + 1);
    } else if (number > nextIn) {
      if (nextIn > gapEnd && !sawLogout) {
        send(
            Template.of(
                MsgTypes.RESEND_REQUEST,
                Clause.is(Tags.BEGIN_SEQ_NO, Integer.toString(nextIn)),
                Clause.is(Tags.END_SEQ_NO, "0")));
      }
      gapEnd = Math.max(gapEnd, number);
      return false;
    } else if (!message.get(Tags.POSS_DUP_FLAG).equals("Y") && !sawLogout) {
      throw new StepFailure(
          "the venue sent " + member + " too low a MsgSeqNum, not " + nextIn + ":\n" + message);
    }
    return true;
  }

  /** Deals with a session-level message. False if it is one that the script should see. */
  private boolean answer(FixText message) {
    switch (message.type()) {
      case MsgTypes.LOGON -> loggedOn = true;
      case MsgTypes.TEST_REQUEST ->
          send(
              Template.of(
                  MsgTypes.HEARTBEAT, Clause.is(Tags.TEST_REQ_ID, message.get(Tags.TEST_REQ_ID))));
      case MsgTypes.RESEND_REQUEST ->
          send(
              Template.of(
                  MsgTypes.SEQUENCE_RESET,
                  Clause.is(Tags.MSG_SEQ_NUM, message.get(Tags.BEGIN_SEQ_NO)),
                  Clause.is(Tags.POSS_DUP_FLAG, "Y"),
                  Clause.is(Tags.GAP_FILL_FLAG, "Y"),
                  Clause.is(Tags.NEW_SEQ_NO, Integer.toString(nextOut))));
      case MsgTypes.SEQUENCE_RESET -> {}
      case MsgTypes.HEARTBEAT -> {
        return message.find(Tags.TEST_REQ_ID) == null;
      }
      case MsgTypes.LOGOUT -> {
        if (!loggingOut && loggedOn) {
          send(Template.of(MsgTypes.LOGOUT));
        }
        return loggingOut;
      }
      default -> {
        return false;
      }
    }
    return true;
  }
}
