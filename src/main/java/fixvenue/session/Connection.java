package fixvenue.session;

import fixvenue.engine.Engine;
import fixvenue.fix.FixMessage;
import fixvenue.fix.MsgTypes;
import fixvenue.fix.Tags;
import fixvenue.journal.JournalException;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import quickfix.Message;
import quickfix.Responder;
import quickfix.Session;

/**
 * A session's life on one socket: QuickFIX/J's state machine between the link and the handler.
 * Owned by the engine thread.
 */
final class Connection implements Link.Receiver, Responder, JournaledStore.Observer {
  private static final Logger LOG = LoggerFactory.getLogger(Connection.class);

  private final Sessions sessions;
  private final SessionLimits limits;
  private final Link link;
  private final FixSession session;
  private final Outbox outbox;
  private final Gap gap;
  private final HeldLogout heldLogout = new HeldLogout();
  private final Silence silence;
  private final JournaledStore store;
  private final Callbacks callbacks;
  private final Session protocol;
  private final int heartbeatSeconds;
  private final boolean initiates;
  private final long openedNanos = System.nanoTime();

  /** QuickFIX/J hears of one send in each tick, so a heartbeat can be that much early. */
  private boolean sentThisTick;

  private boolean ended;

  /** {@code heartbeatSeconds} is an initiator's, or 0 for an acceptor, which waits for a Logon. */
  Connection(Sessions sessions, Link link, FixSession session, int heartbeatSeconds) {
    Engine engine = sessions.engine();
    this.sessions = sessions;
    limits = sessions.limits();
    this.link = link;
    this.session = session;
    this.heartbeatSeconds = heartbeatSeconds;
    initiates = heartbeatSeconds > 0;
    gap = new Gap(sessions.gapBytes());
    silence = new Silence(sessions.network());
    silence.expectHeartbeats(heartbeatSeconds);
    outbox = new Outbox(engine, link, session);
    store = new JournaledStore(session.store(), this);
    callbacks = new Callbacks(engine, session, gap, initiates);
    protocol = QuickFix.create(session, heartbeatSeconds, callbacks, store);
  }

  void open() {
    session.log().event("Connected to " + link.address());
    link.handTo(this);
    protocol.setResponder(this);
    tick();
  }

  @Override
  public void expect(List<FixMessage> coming) {
    if (coming.size() > 1 && !ended && session.loggedOn()) {
      session.handler().expect(session, coming);
    }
  }

  @Override
  public void onMessage(Received message) {
    if (ended) {
      return;
    }
    silence.broken();
    session.log().received(message);
    if (message.number == Integer.MAX_VALUE) {
      onOverrun("MsgSeqNum can go no higher: log on with ResetSeqNumFlag (141) Y");
      return;
    }
    boolean resets = session.loggedOn() && isResetLogon(message);
    if (resets && turnsAwayReset(message)) {
      return;
    }
    prepare(message);
    drive(() -> protocol.next(message));
    if (resets && initiates) {
      // QuickFIX/J would not answer it, and whatever waited behind a gap is gone.
      end("the peer has reset its numbers");
    }
    int expected = session.nextInbound();
    gap.advanceTo(expected);
    if (gap.bytes() > limits.gapBytes()) {
      onOverrun(
          "over " + limits.gapBytes() + " bytes wait behind the gap at MsgSeqNum " + expected);
    }
    askIfUnasked();
    sessions.limitGaps();
    if (outbox.hasTooManyRanges()) {
      abort("too many resends are waiting");
    }
    callbacks.afterMessage();
    confirmHeldLogout();
  }

  private void confirmHeldLogout() {
    Received logout = heldLogout.takeIfDue(session.nextInbound());
    if (logout != null && !ended) {
      drive(() -> protocol.next(logout));
    }
  }

  private static boolean isResetLogon(Received message) {
    return message.type.equals(MsgTypes.LOGON) && message.content.is(Tags.RESET_SEQ_NUM_FLAG, 'Y');
  }

  /** QuickFIX/J would wipe the store first, and only then look at the rest of the Logon. */
  private boolean turnsAwayReset(Received logon) {
    String fault = LogonChecks.refusalOfReset(logon, session);
    if (fault != null) {
      logout(fault);
      end(fault);
      return true;
    }
    return logon.content.is(Tags.POSS_DUP_FLAG, 'Y') && logon.number < session.nextInbound();
  }

  private void prepare(Received message) {
    Message.Header header = message.getHeader();
    if (message.flaw != null) {
      // QuickFIX/J would log out for a missing CompID, where FIX asks for a Reject.
      fillIfEmpty(message, Tags.SENDER_COMP_ID, session.peerCompId());
      fillIfEmpty(message, Tags.TARGET_COMP_ID, session.ownCompId());
    }
    boolean logon = message.type.equals(MsgTypes.LOGON);
    if (logon && !session.loggedOn()) {
      if (!initiates) {
        int asked = message.content.whole(Tags.HEART_BT_INT);
        protocol.setHeartBeatInterval(asked);
        silence.expectHeartbeats(asked);
        callbacks.answerAs(message.content);
      } else if (message.number > 0 && message.number < session.nextInbound()) {
        session.log().event("The peer has lost its numbers: continuing from " + message.number);
        session.store().setNextInbound(message.number);
        session.handler().onNumbersLost(session);
      }
    }
    boolean logout = message.type.equals(MsgTypes.LOGOUT);
    boolean ignoresNumber =
        (logout && !mayHold(message))
            || (message.type.equals(MsgTypes.SEQUENCE_RESET)
                && !message.content.is(Tags.GAP_FILL_FLAG, 'Y'));
    if (message.number > session.nextInbound() && !ignoresNumber) {
      gap.add(message);
      if (logout) {
        heldLogout.hold(message);
        callbacks.onLeaving();
      } else if (message.type.equals(MsgTypes.REJECT)) {
        // QuickFIX/J would neither queue it nor ask for the gap. It needs only to use its number.
        header.setString(Tags.MSG_TYPE, MsgTypes.HEARTBEAT);
      }
    }
  }

  /** Not a Logout that answers ours, nor one from a peer that has been asked already. */
  private boolean mayHold(Received logout) {
    return logout.flaw == null && session.loggedOn() && !protocol.isLogoutSent() && gap.isEmpty();
  }

  private static void fillIfEmpty(Received message, int tag, String value) {
    if (message.content.get(tag, "").isEmpty()) {
      message.getHeader().setString(tag, value);
    }
  }

  /** QuickFIX/J does not ask after a ResendRequest, nor while it thinks an earlier gap is open. */
  private void askIfUnasked() {
    int from = session.nextInbound();
    if (!gap.isUnasked(from) || !session.loggedOn() || ended) {
      return;
    }
    Message request = new Message();
    request.getHeader().setString(Tags.MSG_TYPE, MsgTypes.RESEND_REQUEST);
    request.setInt(Tags.BEGIN_SEQ_NO, from);
    request.setInt(Tags.END_SEQ_NO, 0);
    protocol.send(request);
    QuickFix.noteAsked(protocol, from, gap.last() - 1);
  }

  /** Heartbeats and time-outs. */
  void tick() {
    sentThisTick = false;
    heldLogout.tick();
    confirmHeldLogout();
    gap.tick(session.nextInbound());
    askIfUnasked();
    if (initiates && gap.stuckFor().toSeconds() > heartbeatSeconds) {
      // Heartbeats would keep it alive, while its quotes and fills wait behind the gap.
      abort("it has not filled the gap at MsgSeqNum " + session.nextInbound());
    }
    if (!silence.isInDoubt()) {
      drive(protocol::next);
    }
    if (!session.loggedOn() && System.nanoTime() - openedNanos > limits.logonTimeout().toNanos()) {
      end("the logon was not completed in time");
    }
    if (link.isStalled() && outbox.backlogBytes() > limits.backlogBytes()) {
      abort("the peer has stopped reading, with over " + limits.backlogBytes() + " bytes waiting");
    }
  }

  /** An application message, which QuickFIX/J does not see. */
  void deliver(int number, byte[] message) {
    outbox.add(number, message);
    if (!sentThisTick && !protocol.isLogoutSent()) {
      sentThisTick = true;
      protocol.send(Callbacks.activity());
    }
  }

  void logout(String text) {
    if (session.loggedOn()) {
      protocol.logout(text.replaceAll("[^ -~]", "?"));
      drive(protocol::next);
    } else {
      end(text);
    }
  }

  /** Disconnects, after the messages so far. */
  void end(String why) {
    if (!ended) {
      drive(() -> protocol.disconnect(why, false));
    }
  }

  /** Disconnects at once. The messages that were waiting can be asked for again. */
  void abort(String why) {
    if (!ended) {
      LOG.warn("Disconnecting {}: {}", session.name(), why);
    }
    link.abort();
    end(why);
  }

  long gapBytes() {
    return gap.bytes();
  }

  boolean isOpen() {
    return link.isOpen();
  }

  boolean isBehind() {
    return outbox.isBehind();
  }

  long backlogBytes() {
    return outbox.backlogBytes();
  }

  @Override
  public void onGarbled(String why) {
    gap.onGarbled();
    session.log().event("Ignored a garbled message: " + why);
  }

  @Override
  public void onOverrun(String why) {
    if (!ended) {
      LOG.warn("Disconnecting {}: {}", session.name(), why);
      logout(why);
      end(why);
    }
  }

  @Override
  public void onClosed(String why) {
    end(why);
  }

  @Override
  public void onRoom() {
    outbox.releaseAfterCommit();
  }

  @Override
  public void onResendRequested(int first, int end) {
    outbox.resend(first, end);
  }

  @Override
  public void onReset() {
    outbox.forgetRanges();
    gap.clear();
    heldLogout.forget();
    QuickFix.clearQueue(protocol);
    session.onReset();
  }

  @Override
  public void onFailure(JournalException cause) {
    sessions.engine().halt(cause);
  }

  @Override
  public boolean send(String text) {
    byte[] stored = store.takeStored();
    if (stored.length > 0) {
      outbox.add(session.nextOutbound() - 1, stored);
    }
    return true;
  }

  @Override
  public void disconnect() {
    ended = true;
    gap.clear();
    outbox.close();
    session.onDisconnected();
  }

  @Override
  public String getRemoteAddress() {
    return link.address();
  }

  private void drive(Step step) {
    try {
      step.run();
    } catch (Exception e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof JournalException || cause instanceof Error) {
          sessions.engine().halt(cause);
          return;
        }
      }
      LOG.warn("Disconnecting {}: the session protocol failed", session.name(), e);
      if (!ended) {
        disconnect();
      }
    }
  }

  private interface Step {
    void run() throws Exception;
  }
}
