package fixvenue.session;

import fixvenue.engine.Engine;
import fixvenue.engine.EngineStoppedException;
import fixvenue.fix.BadFieldException;
import fixvenue.fix.FixMessage;
import fixvenue.fix.FixWriter;
import fixvenue.fix.MsgTypes;
import fixvenue.fix.Tags;
import fixvenue.journal.JournalException;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import quickfix.ApplicationAdapter;
import quickfix.DoNotSend;
import quickfix.Message;
import quickfix.SessionID;
import quickfix.field.BusinessRejectReason;
import quickfix.field.SessionRejectReason;

/** What QuickFIX/J tells one connection's application. Owned by the engine thread. */
final class Callbacks extends ApplicationAdapter {
  private static final Logger LOG = LoggerFactory.getLogger(Callbacks.class);
  private static final Pattern ABOUT_NUMBERS = Pattern.compile("(?i)seq|too low");
  private static final Pattern TOO_LOW =
      Pattern.compile("(?i)too low\\W{1,3}expect[a-z]{0,3}\\W{1,3}(\\d{1,10})\\b");

  private final Engine engine;
  private final FixSession session;
  private final Gap gap;
  private final boolean initiates;
  private final Map<Integer, String> subIds = new HashMap<>();
  private boolean gapFilled;
  private @Nullable String logoutDue;

  Callbacks(Engine engine, FixSession session, Gap gap, boolean initiates) {
    this.engine = engine;
    this.session = session;
    this.gap = gap;
    this.initiates = initiates;
  }

  /** Offered to QuickFIX/J and then vetoed, so that it knows the line is not idle. */
  static Message activity() {
    Message message = new Message();
    message.getHeader().setString(Tags.MSG_TYPE, MsgTypes.EXECUTION_REPORT);
    return message;
  }

  /** The session's own messages return the Logon's SubIDs, reversed. */
  void answerAs(FixMessage logon) {
    subIds.put(Tags.SENDER_SUB_ID, logon.get(Tags.TARGET_SUB_ID, ""));
    subIds.put(Tags.TARGET_SUB_ID, logon.get(Tags.SENDER_SUB_ID, ""));
    subIds.values().removeIf(String::isEmpty);
  }

  @Override
  public void toApp(Message message, SessionID id) throws DoNotSend {
    if (!message.iterator().hasNext()) {
      throw new Veto();
    }
  }

  @Override
  public void toAdmin(Message message, SessionID id) {
    String type = message.getHeader().getOptionalString(Tags.MSG_TYPE).orElse("");
    if (!type.equals(MsgTypes.REJECT)) {
      subIds.forEach(message.getHeader()::setString);
    }
    if (type.equals(MsgTypes.RESEND_REQUEST)) {
      gap.asked();
    } else if (type.equals(MsgTypes.LOGON) && initiates && session.startsAfresh()) {
      message.setBoolean(Tags.RESET_SEQ_NUM_FLAG, true);
    }
  }

  @Override
  public void onLogon(SessionID id) {
    guarded(session::onLogon);
  }

  @Override
  public void fromAdmin(Message message, SessionID id) {
    Received received = checked(message);
    FixMessage fields = received.content;
    try {
      switch (received.type) {
        case MsgTypes.HEARTBEAT -> session.onHeartbeat(fields.get(Tags.TEST_REQ_ID, ""));
        case MsgTypes.TEST_REQUEST -> fields.text(Tags.TEST_REQ_ID);
        case MsgTypes.RESEND_REQUEST -> onResendRequest(received);
        case MsgTypes.SEQUENCE_RESET -> onSequenceReset(received);
        case MsgTypes.LOGOUT -> onLogoutMessage(fields.get(Tags.TEXT, ""));
        default -> {}
      }
    } catch (BadFieldException e) {
      int reason =
          fields.has(e.tag())
              ? SessionRejectReason.VALUE_IS_INCORRECT
              : SessionRejectReason.REQUIRED_TAG_MISSING;
      throw new SessionReject(reason, e.tag(), e.text()).forQuickFix();
    }
  }

  /** QuickFIX/J would answer an exception with silence, and ask for the message again for ever. */
  @Override
  public void fromApp(Message message, SessionID id) {
    Received received = checked(message);
    // What waited behind a gap comes in the same call as the gap fill.
    announceGapFill();
    try {
      session.handler().onMessage(session, received.content);
    } catch (SessionReject e) {
      throw e.forQuickFix();
    } catch (JournalException | EngineStoppedException e) {
      engine.halt(e);
    } catch (RuntimeException e) {
      LOG.error("Message {} of {} could not be processed", received.number, session.name(), e);
      if (!received.type.equals(MsgTypes.BUSINESS_REJECT)) {
        session.send(
            new FixWriter(MsgTypes.BUSINESS_REJECT)
                .number(Tags.REF_SEQ_NUM, received.number)
                .text(Tags.REF_MSG_TYPE, received.type)
                .text(Tags.BUSINESS_REJECT_REF_ID, received.content.get(Tags.CL_ORD_ID, ""))
                .number(Tags.BUSINESS_REJECT_REASON, BusinessRejectReason.OTHER)
                .text(Tags.TEXT, "A: the venue failed on this message; its log says why"));
      }
    }
  }

  void onLeaving() {
    guarded(() -> session.handler().onLeaving(session));
  }

  /** What had to wait until QuickFIX/J was done with a message. */
  void afterMessage() {
    if (logoutDue != null) {
      session.logout(logoutDue);
      logoutDue = null;
    }
    announceGapFill();
  }

  private void announceGapFill() {
    if (gapFilled) {
      gapFilled = false;
      guarded(() -> session.handler().onGapFill(session));
    }
  }

  private Received checked(Message message) {
    Received received = (Received) message;
    SessionReject flaw = received.flaw;
    if (flaw == null) {
      return received;
    }
    if (flaw.reason() == SessionRejectReason.SENDINGTIME_ACCURACY_PROBLEM) {
      logoutDue = flaw.text();
    }
    throw flaw.forQuickFix();
  }

  private void onResendRequest(Received received) {
    FixMessage request = received.content;
    int first = request.whole(Tags.BEGIN_SEQ_NO);
    int last = request.whole(Tags.END_SEQ_NO);
    if (first < 0) {
      throw request.bad(Tags.BEGIN_SEQ_NO, "is negative");
    }
    if (last != 0 && last < first) {
      throw request.bad(Tags.END_SEQ_NO, "is below BeginSeqNo");
    }
    // QuickFIX/J would take a gap fill numbered 0 for a new message, and store it.
    received.setInt(Tags.BEGIN_SEQ_NO, Math.max(1, first));
    gapFilled = true;
  }

  private void onSequenceReset(Received reset) {
    int next = reset.content.whole(Tags.NEW_SEQ_NO);
    if (next > FixSession.HIGHEST_JUMP) {
      throw reset.content.bad(Tags.NEW_SEQ_NO, "is above " + FixSession.HIGHEST_JUMP);
    }
    if (next > session.nextInbound() && gap.jumpsTo(next)) {
      session.store().setNextInbound(next);
    }
    if (!reset.content.is(Tags.GAP_FILL_FLAG, 'Y')) {
      guarded(() -> session.handler().onNumbersLost(session));
    }
    gapFilled = true;
  }

  /** A reset is the last resort, since a peer may forget its orders with its numbers. */
  private void onLogoutMessage(String text) {
    if (!initiates || session.loggedOn() || !ABOUT_NUMBERS.matcher(text).find()) {
      return;
    }
    Matcher tooLow = TOO_LOW.matcher(text);
    long expected = tooLow.find() ? Long.parseLong(tooLow.group(1)) : Long.MAX_VALUE;
    if (expected <= FixSession.HIGHEST_JUMP) {
      LOG.warn(
          "{} has had messages that the journal lacks: going on from MsgSeqNum {}",
          session.name(),
          expected);
      session.store().skip(Math.max(0, (int) expected - session.nextOutbound()));
    } else {
      LOG.warn(
          "{} refuses our numbers, so they start again: {}",
          session.name(),
          SessionLog.escape(text));
      session.startAfresh();
    }
  }

  /** QuickFIX/J would swallow the failure, and leave the handler's state half changed. */
  private void guarded(Runnable callback) {
    try {
      callback.run();
    } catch (RuntimeException e) {
      engine.halt(e);
    }
  }

  /** Thrown several times a second for each busy session, so it records no stack. */
  private static final class Veto extends DoNotSend {
    private static final long serialVersionUID = 1;

    @Override
    public synchronized Throwable fillInStackTrace() {
      return this;
    }
  }
}
