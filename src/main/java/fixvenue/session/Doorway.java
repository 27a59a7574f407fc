package fixvenue.session;

import static java.util.Objects.requireNonNull;

import fixvenue.engine.Timer;
import fixvenue.fix.FixVersion;
import fixvenue.fix.FixWriter;
import fixvenue.fix.MsgTypes;
import fixvenue.fix.Tags;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A member's connection until its Logon is accepted. No session exists or is touched before then,
 * so a refusal changes nothing. Owned by the engine thread.
 */
final class Doorway implements Link.Receiver {
  private static final Logger LOG = LoggerFactory.getLogger(Doorway.class);

  /** A peer that reconnects at once may arrive before the end of its last connection is seen. */
  private static final Duration GRACE = Duration.ofMillis(250);

  private final Sessions sessions;
  private final Acceptor acceptor;
  private final LogonChecks checks;
  private final Link link;
  private final List<Received> waiting = new ArrayList<>();
  private Timer timeout = () -> {};
  private long waitingBytes;
  private boolean over;

  Doorway(Sessions sessions, Acceptor acceptor, LogonChecks checks, Link link) {
    this.sessions = sessions;
    this.acceptor = acceptor;
    this.checks = checks;
    this.link = link;
  }

  void open() {
    Duration limit = sessions.limits().logonTimeout();
    link.handTo(this);
    timeout =
        sessions
            .engine()
            .schedule(limit, () -> refuse("no logon within " + limit.toMillis() + " ms"));
  }

  @Override
  public void onMessage(Received message) {
    if (over) {
      return;
    }
    waiting.add(message);
    waitingBytes += message.loggable.length();
    if (waiting.size() == 1) {
      authenticate(message);
    } else if (waitingBytes > sessions.limits().messageBytes()) {
      refuse("too much was sent before the Logon was answered");
    }
  }

  private void authenticate(Received logon) {
    String refusal = checks.refusalOfStranger(logon, link);
    String hash = checks.passwordHash(logon);
    if (refusal != null) {
      refuse(refusal);
    } else if (hash == null) {
      admit(true);
    } else {
      String password = LogonChecks.password(logon);
      acceptor.inBackground(
          () -> {
            boolean right = link.isOpen() && Passwords.matches(password, hash);
            sessions.engine().run(right ? () -> admit(true) : () -> refuse(LogonChecks.UNKNOWN));
          });
    }
  }

  private void admit(boolean mayWait) {
    if (over) {
      return;
    }
    Received logon = waiting.get(0);
    String name = LogonChecks.name(logon);
    FixSession known = acceptor.find(name);
    if (mayWait && known != null && known.connection() != null) {
      sessions.engine().schedule(GRACE, () -> admit(false));
      return;
    }
    String refusal =
        sessions.closing()
            ? Sessions.CLOSING
            : checks.refusalOfMember(logon, known, acceptor.all().size());
    if (refusal != null) {
      refuse(refusal);
      return;
    }
    finish();
    FixSession session = acceptor.session(name);
    session.connect(sessions, link, requireNonNull(LogonChecks.version(logon)), 0);
    waiting.forEach(requireNonNull(session.connection())::onMessage);
  }

  @Override
  public void onGarbled(String why) {
    if (waiting.isEmpty()) {
      refuse("its first message is garbled: " + why);
    }
  }

  @Override
  public void onOverrun(String why) {
    refuse(why);
  }

  @Override
  public void onClosed(String why) {
    if (!over && link.isSecured()) {
      LOG.warn(
          "A connection from {} ended before its logon: {}",
          link.address(),
          SessionLog.escape(why));
    }
    leave();
  }

  /** The Logout belongs to no session, so it is numbered 1 and stored nowhere. */
  private void refuse(String why) {
    if (over) {
      return;
    }
    Received first = waiting.isEmpty() ? null : waiting.get(0);
    String name = first == null ? "" : LogonChecks.name(first);
    LOG.warn(
        "Refused {} from {}: {}",
        LogonChecks.isCompId(name) ? name : "a connection",
        link.address(),
        SessionLog.escape(why));
    if (first != null && first.type.equals(MsgTypes.LOGON) && LogonChecks.isCompId(name)) {
      FixVersion version = Objects.requireNonNullElse(LogonChecks.version(first), FixVersion.FIX42);
      FixWriter logout = new FixWriter(MsgTypes.LOGOUT).text(Tags.TEXT, why);
      link.write(new Envelope(version, checks.compId(), name).wrap(1, logout));
    }
    leave();
  }

  void leave() {
    finish();
    waiting.clear();
    link.close();
  }

  private void finish() {
    over = true;
    timeout.cancel();
    acceptor.onLeft(this);
  }
}
