package fixvenue.certify;

import fixvenue.fix.MsgTypes;
import fixvenue.fix.Tags;
import fixvenue.script.message.Clause;
import fixvenue.script.message.FixText;
import fixvenue.script.message.Idioms;
import fixvenue.script.message.StepFailure;
import fixvenue.script.message.Template;
import fixvenue.script.message.Vocabulary;
import fixvenue.script.stage.Evidence;
import fixvenue.script.stage.Party;
import fixvenue.script.stage.ScenarioSkipped;
import fixvenue.script.stage.Stage;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The member named OMS in a checklist. Its {@code >} lines are waited for, not sent. */
final class Oms implements Party {
  static final String NAME = "OMS";

  private static final Set<String> REQUESTS =
      Set.of(MsgTypes.NEW_ORDER, MsgTypes.CANCEL, MsgTypes.REPLACE);

  private final Tap tap;
  private final Stage stage;
  private final Board board;
  private final Traffic sent;
  private final Traffic received;
  private boolean begun;

  /** Whether a line has ended the session, so that no TestRequest need be answered. */
  private boolean dismissed;

  Oms(Tap tap, Stage stage, Board board) {
    this.tap = tap;
    this.stage = stage;
    this.board = board;
    this.sent = new Traffic(stage.captures());
    this.received = new Traffic(stage.captures());
  }

  @Override
  public void send(Template message, @Nullable Duration wait) {
    take(sent, message, false, wait, "the OMS sent no ");
    stage.settle();
  }

  @Override
  public void expect(Template message, boolean anyOrder, @Nullable Duration wait) {
    take(received, message, anyOrder, wait, "the venue sent the OMS no ");
  }

  /** A TestRequest's answer shows that the OMS has read its reports, and rejected none. */
  @Override
  public void expectNothing() {
    stage.settle();
    read();
    sent.business().requireEmpty("the OMS sent");
    received.business().requireEmpty("the OMS got");
    String probe = tap.probe();
    Template answer =
        Template.of(MsgTypes.HEARTBEAT, Clause.is(Tags.TEST_REQ_ID, String.valueOf(probe)));
    if (probe != null && !await(() -> sent.has(answer, true) || !tap.isLoggedOn(), null)) {
      throw new StepFailure("timed out: the OMS did not answer the TestRequest that ends the step");
    }
    // Its answer may have come between the last reading and its leaving.
    read();
    sent.business().requireEmpty("the OMS sent");
    if (!dismissed && !sent.has(answer, true)) {
      throw new StepFailure("the OMS left without answering the TestRequest that ends the step");
    }
  }

  @Override
  public void expectDisconnect(@Nullable Duration wait) {
    if (!await(() -> !tap.isLoggedOn(), wait)) {
      throw new StepFailure("timed out: the OMS is still logged on");
    }
    dismissed = true;
  }

  @Override
  public void cutOff() {
    dismissed = true;
  }

  @Override
  public void ignore(Template messages) {
    received.business().ignore(Idioms.translate(messages, stage.version()));
  }

  @Override
  public void logOn(Template logon, @Nullable Duration wait) {
    if (!begun) {
      // An item that opens with a logon is about the one that began the present session.
      tap.logons().forEach(stage::witness);
      tap.logons().forEach(this::file);
    }
    send(logon, wait);
    if (!await(tap::isLoggedOn, wait)) {
      throw new StepFailure("timed out: the venue did not accept the OMS's Logon");
    }
    dismissed = false;
  }

  @Override
  public void logOut(@Nullable Duration wait) {
    send(Template.of(MsgTypes.LOGOUT), wait);
    expectDisconnect(wait);
  }

  private void take(
      Traffic traffic, Template message, boolean anyOrder, @Nullable Duration wait, String lack) {
    Template expected = Idioms.translate(message, stage.version());
    await(() -> traffic.has(expected, anyOrder), wait);
    if (!traffic.take(expected, anyOrder)) {
      throw new StepFailure("timed out: " + lack + Vocabulary.typeName(expected.type()));
    }
    dismissed |= expected.type().equals(MsgTypes.LOGOUT);
  }

  private boolean await(BooleanSupplier condition, @Nullable Duration wait) {
    return stage
        .deadline(wait)
        .await(
            () -> {
              if (board.isSkipAsked()) {
                throw new ScenarioSkipped("skipped by the operator");
              }
              read();
              return condition.getAsBoolean();
            });
  }

  private void read() {
    begun = true;
    List<Evidence> fresh = tap.poll();
    fresh.forEach(stage::witness);
    fresh.forEach(this::file);
  }

  private void file(Evidence evidence) {
    FixText message = FixText.parse(evidence.wire());
    (evidence.sent() ? sent : received).add(message);
    String clOrdId = message.get(Tags.CL_ORD_ID);
    boolean again =
        message.get(Tags.POSS_DUP_FLAG).equals("Y") || message.get(Tags.POSS_RESEND).equals("Y");
    if (evidence.sent()
        && REQUESTS.contains(message.type())
        && !again
        && !tap.isFirstUse(clOrdId)) {
      throw new StepFailure(
          "the OMS has used the ClOrdID " + FixText.printable(clOrdId) + " before");
    }
  }
}
