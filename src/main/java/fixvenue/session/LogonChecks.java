package fixvenue.session;

import fixvenue.fix.BadFieldException;
import fixvenue.fix.FixMessage;
import fixvenue.fix.FixVersion;
import fixvenue.fix.MsgTypes;
import fixvenue.fix.Tags;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Who may log on. Each check gives the reason for a refusal, or null. */
final class LogonChecks {
  /** The same for an unlisted CompID and a wrong password. */
  static final String UNKNOWN = "unknown SenderCompID or wrong password";

  private static final Pattern COMP_ID = Pattern.compile("[ -~]{1,64}");

  private final AcceptorSettings settings;
  private final SessionLimits limits;
  private final SessionHandler handler;
  private final Map<String, AcceptorSettings.Login> logins = new HashMap<>();

  LogonChecks(AcceptorSettings settings, SessionLimits limits, SessionHandler handler) {
    this.settings = settings;
    this.limits = limits;
    this.handler = handler;
    for (AcceptorSettings.Login login : settings.logins()) {
      logins.put(login.compId(), login);
      if (login.passwordHash() != null && !Passwords.isHash(login.passwordHash())) {
        throw new SessionException("the password of session " + login.compId() + " is not a hash");
      }
      if (login.certificateName() != null
          && (settings.tls() == null || settings.tls().trustStore() == null)) {
        throw new SessionException(
            "session " + login.compId() + " names a certificate, but TLS has no trust store");
      }
    }
  }

  static boolean isCompId(String text) {
    return COMP_ID.matcher(text).matches();
  }

  static String name(Received logon) {
    return logon.content.get(Tags.SENDER_COMP_ID, "");
  }

  static @Nullable FixVersion version(Received logon) {
    return FixVersion.of(logon.content.valueAt(0));
  }

  /** FIX has only bytes. They are read as UTF-8 if they can be, and else as Latin-1. */
  static String password(Received logon) {
    String latin1 = logon.content.get(Tags.PASSWORD, logon.content.get(Tags.RAW_DATA, ""));
    String utf8 = new String(latin1.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
    return utf8.indexOf('\uFFFD') < 0 ? utf8 : latin1;
  }

  String compId() {
    return settings.compId();
  }

  /** Beyond loopback, everybody must be listed and have a password. */
  void requireGuarded(InetAddress address) {
    if (address.isLoopbackAddress()) {
      return;
    }
    String why = "listening for FIX on " + settings.host() + ", beyond loopback, requires ";
    if (settings.anyCompId() || logins.isEmpty()) {
      throw new SessionException(why + "listed sessions with passwords, and no others");
    }
    for (AcceptorSettings.Login login : settings.logins()) {
      if (login.passwordHash() == null) {
        throw new SessionException(why + "a password for session " + login.compId());
      }
    }
  }

  @Nullable String passwordHash(Received logon) {
    AcceptorSettings.Login login = logins.get(name(logon));
    return login == null ? null : login.passwordHash();
  }

  /** What can be told to anybody: it reveals nothing of a session. */
  @Nullable String refusalOfStranger(Received logon, Link link) {
    if (!logon.type.equals(MsgTypes.LOGON)) {
      return "its first message is not a Logon";
    }
    if (logon.flaw != null) {
      return logon.flaw.text();
    }
    try {
      checkFields(logon);
    } catch (BadFieldException e) {
      return e.text();
    }
    AcceptorSettings.Login login = logins.get(name(logon));
    if (login == null) {
      return settings.anyCompId() ? null : UNKNOWN;
    }
    String certificate = login.certificateName();
    return certificate == null || link.certifies(certificate) ? null : UNKNOWN;
  }

  private void checkFields(Received logon) {
    FixMessage fields = logon.content;
    FixVersion version = version(logon);
    if (version == null) {
      throw fields.bad(Tags.BEGIN_STRING, "is not FIX.4.2, FIX.4.4 or FIXT.1.1");
    }
    if (!isCompId(name(logon))) {
      throw fields.bad(Tags.SENDER_COMP_ID, "is not 1 to 64 printable characters");
    }
    if (!fields.text(Tags.TARGET_COMP_ID).equals(settings.compId())) {
      throw fields.bad(Tags.TARGET_COMP_ID, "is not " + settings.compId());
    }
    if (fields.whole(Tags.MSG_SEQ_NUM) < 1) {
      throw fields.bad(Tags.MSG_SEQ_NUM, "is below 1");
    }
    if (fields.whole(Tags.HEART_BT_INT) < 0) {
      throw fields.bad(Tags.HEART_BT_INT, "is negative");
    }
    fields.choice(Tags.ENCRYPT_METHOD, "0", '0');
    fields.choice(Tags.RESET_SEQ_NUM_FLAG, "YN", 'N');
    if (version == FixVersion.FIX50SP2
        && !fields.text(Tags.DEFAULT_APPL_VER_ID).equals(FixVersion.APPL_VER_ID)) {
      throw fields.bad(Tags.DEFAULT_APPL_VER_ID, "is not 9, for FIX 5.0 SP2");
    }
  }

  /** For a Logon with 141=Y on a connection that is logged on already. */
  static @Nullable String refusalOfReset(Received logon, FixSession session) {
    if (logon.flaw != null) {
      return logon.flaw.text();
    }
    FixMessage fields = logon.content;
    try {
      if (!fields.text(Tags.SENDER_COMP_ID).equals(session.peerCompId())) {
        throw fields.bad(Tags.SENDER_COMP_ID, "is not " + session.peerCompId());
      }
      if (!fields.text(Tags.TARGET_COMP_ID).equals(session.ownCompId())) {
        throw fields.bad(Tags.TARGET_COMP_ID, "is not " + session.ownCompId());
      }
      if (fields.whole(Tags.MSG_SEQ_NUM) < 1) {
        throw fields.bad(Tags.MSG_SEQ_NUM, "is below 1");
      }
      fields.whole(Tags.HEART_BT_INT);
      return null;
    } catch (BadFieldException e) {
      return e.text();
    }
  }

  /** For one who has proved who they are. {@code known} is null on a first logon. */
  @Nullable String refusalOfMember(Received logon, @Nullable FixSession known, int sessions) {
    if (known == null) {
      if (sessions >= limits.sessions() && !logins.containsKey(name(logon))) {
        return "the limit of " + limits.sessions() + " sessions is reached";
      }
    } else if (known.connection() != null) {
      return "the session is already logged on";
    } else if (known.disabled()) {
      return "the session is disabled";
    } else if (known.version() != version(logon)
        && known.nextOutbound() > 1
        && !logon.content.is(Tags.RESET_SEQ_NUM_FLAG, 'Y')) {
      return "the session speaks %s: to change that, log on with ResetSeqNumFlag (141) Y"
          .formatted(known.version().beginString());
    } else if (logon.number < known.nextInbound()
        && !logon.content.is(Tags.RESET_SEQ_NUM_FLAG, 'Y')) {
      return "MsgSeqNum too low, expecting %d but received %d"
          .formatted(known.nextInbound(), logon.number);
    }
    return handler.refusal(name(logon), logon.content);
  }
}
