package fixvenue.certify;

import fixvenue.fix.Dictionaries;
import fixvenue.fix.FixVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import quickfix.ApplicationAdapter;
import quickfix.ConfigError;
import quickfix.DefaultMessageFactory;
import quickfix.FieldNotFound;
import quickfix.IncorrectTagValue;
import quickfix.MemoryStoreFactory;
import quickfix.Message;
import quickfix.SLF4JLogFactory;
import quickfix.Session;
import quickfix.SessionID;
import quickfix.SessionSettings;
import quickfix.SocketInitiator;

/** A QuickFIX/J client that does what the instructions say in words, with at most one fault. */
final class SampleOms extends ApplicationAdapter implements AutoCloseable {
  enum Fault {
    NONE,
    MARKS_SHORT_AS_LONG,
    FORGETS_ISO,
    FORGETS_POST_ONLY,
    CANCELS_BY_FIRST_ID,
    REUSES_IDS,
    SENDS_TWICE,
    REJECTS_FILLS,
    RESETS_ON_LOGON,
    LEAVES_ON_A_FILL,
    ASKS_FOR_THE_WRONG_GAP,
    SENDS_DAY_FOR_IOC,
    SENDS_NOTHING
  }

  private static final Pattern ORDER =
      Pattern.compile(
          "(buy|sell short exempt|sell short|sell) (\\d+) (\\w+)(?: at (\\d+\\.\\d+))?");
  private static final Pattern REPLACE =
      Pattern.compile("Replace that order: (\\d+) in all, at (\\d+\\.\\d+)");
  private static final Pattern TAG = Pattern.compile("\\((\\d+)=(\\w+)");
  private static final Map<String, String> SIDES =
      Map.of("buy", "1", "sell", "2", "sell short", "5", "sell short exempt", "6");

  private final Fault fault;
  private final SessionID id;
  private final SocketInitiator initiator;
  private final Map<Integer, String> terms = new HashMap<>();
  private String firstId = "";
  private String latestId = "";
  private int requests;

  SampleOms(int port, FixVersion version, Fault fault) throws ConfigError {
    this.fault = fault;
    this.id = new SessionID(version.beginString(), "OMS <1>", "VENUE", "port" + port);
    SessionSettings settings = new SessionSettings();
    Map.of(
            "ConnectionType", "initiator",
            "SocketConnectHost", "127.0.0.1",
            "SocketConnectPort", Integer.toString(port),
            "HeartBtInt", "2",
            "HeartBeatTimeoutMultiplier", "30",
            "ReconnectInterval", "1",
            "NonStopSession", "Y",
            "UseDataDictionary", "Y",
            "DataDictionary", Dictionaries.location(version.applicationFile()),
            "ResetOnLogon", fault == Fault.RESETS_ON_LOGON ? "Y" : "N")
        .forEach((key, value) -> settings.setString(id, key, value));
    if (version == FixVersion.FIX50SP2) {
      settings.setString(id, "DefaultApplVerID", FixVersion.APPL_VER_ID);
      settings.setString(id, "TransportDataDictionary", Dictionaries.location("FIXT11.xml"));
      settings.setString(id, "AppDataDictionary", Dictionaries.location(version.applicationFile()));
    }
    initiator =
        new SocketInitiator(
            this,
            new MemoryStoreFactory(),
            settings,
            new SLF4JLogFactory(settings),
            new DefaultMessageFactory());
  }

  void follow(String instruction) throws ConfigError {
    Matcher order = ORDER.matcher(instruction);
    Matcher replace = REPLACE.matcher(instruction);
    if (instruction.startsWith("Log on to")) {
      initiator.start();
    } else if (instruction.startsWith("Log out")) {
      Session.lookupSession(id).logout();
    } else if (order.find() && fault != Fault.SENDS_NOTHING) {
      enter(order, instruction);
    } else if (replace.find()) {
      terms.putAll(Map.of(38, replace.group(1), 44, replace.group(2), 41, latestId));
      send("G");
    } else if (instruction.startsWith("Cancel that order")) {
      terms.keySet().retainAll(Set.of(55, 54, 38));
      terms.put(41, fault == Fault.CANCELS_BY_FIRST_ID ? firstId : latestId);
      send("F");
    }
  }

  @Override
  public void fromApp(Message message, SessionID session) throws FieldNotFound, IncorrectTagValue {
    if (fault == Fault.REJECTS_FILLS && message.getString(39).equals("2")) {
      throw new IncorrectTagValue(150);
    }
    if (fault == Fault.LEAVES_ON_A_FILL && message.getString(39).equals("2")) {
      hangUp();
    }
  }

  @Override
  public void toAdmin(Message message, SessionID session) {
    if (fault == Fault.ASKS_FOR_THE_WRONG_GAP && message.isSetField(7)) {
      message.setInt(7, 1);
      message.setInt(16, 1);
    }
  }

  @Override
  public void close() {
    initiator.stop(true);
  }

  private void hangUp() {
    Session session = Session.lookupSession(id);
    session.logout();
    try {
      session.disconnect("a fault", false);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void enter(Matcher order, String instruction) {
    terms.clear();
    String side = SIDES.get(order.group(1));
    terms.put(54, fault == Fault.MARKS_SHORT_AS_LONG && side.equals("5") ? "2" : side);
    terms.putAll(Map.of(21, "1", 38, order.group(2), 55, order.group(3), 40, "1"));
    if (order.group(4) != null) {
      terms.putAll(
          Map.of(40, "2", 44, order.group(4), 59, instruction.contains("IOC") ? "3" : "0"));
    }
    TAG.matcher(instruction)
        .results()
        .forEach(tag -> terms.put(Integer.valueOf(tag.group(1)), tag.group(2)));
    if (fault == Fault.FORGETS_ISO) {
      terms.remove(18);
    } else if (fault == Fault.FORGETS_POST_ONLY) {
      terms.remove(9303);
    } else if (fault == Fault.SENDS_DAY_FOR_IOC) {
      terms.put(59, "0");
    }
    send("D");
    firstId = latestId;
    if (fault == Fault.SENDS_TWICE) {
      send("D");
    }
  }

  private void send(String type) {
    Message message = new Message();
    message.getHeader().setString(35, type);
    latestId = "oms-" + (fault == Fault.REUSES_IDS ? 1 : ++requests);
    message.setString(11, latestId);
    message.setUtcTimeStamp(60, LocalDateTime.now(ZoneOffset.UTC));
    terms.forEach(message::setString);
    Session.lookupSession(id).send(message);
  }
}
