package fixvenue.testkit;

import fixvenue.config.Config;
import fixvenue.fix.Dictionaries;
import fixvenue.fix.FixVersion;
import fixvenue.script.OwnVenue;
import fixvenue.script.stage.Door;
import fixvenue.server.Venue;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.Map;
import quickfix.SessionID;
import quickfix.SessionSettings;

/**
 * A venue in this JVM: in memory, on free loopback ports, with a clock that moves only when told.
 */
public final class EmbeddedVenue implements AutoCloseable {
  static final String MONDAY_MORNING = "2030-01-07T09:30:00-05:00";

  private final Venue venue;
  private final Calls calls;
  private final Market market;
  private final OffsetDateTime opening;

  EmbeddedVenue(Config config, OffsetDateTime opening) {
    OwnVenue own = OwnVenue.secluded(config);
    this.venue = own.venue();
    this.calls = new Calls(own.api());
    this.market = new Market(calls);
    this.opening = opening;
    market.setClock(opening);
  }

  /** Starts a venue that the caller closes: a second one, or one for another test framework. */
  public static EmbeddedVenue start() {
    return new EmbeddedVenue(Config.defaults(), OffsetDateTime.parse(MONDAY_MORNING));
  }

  /** As {@link #start()}, with a configuration file. */
  public static EmbeddedVenue start(Path config) {
    return new EmbeddedVenue(Config.read(config), OffsetDateTime.parse(MONDAY_MORNING));
  }

  public int fixPort() {
    return venue.fixPort();
  }

  public int httpPort() {
    return venue.httpPort();
  }

  public String compId() {
    return venue.compId();
  }

  public Market market() {
    return market;
  }

  /** The settings of a QuickFIX/J initiator with one FIX 4.2 session to this venue. */
  public SessionSettings sessionSettings(String senderCompId) {
    return sessionSettings(senderCompId, FixVersion.FIX42.beginString());
  }

  /**
   * The settings of a QuickFIX/J initiator with one session to this venue, which validates against
   * the venue's dictionary.
   *
   * @param beginString FIX.4.2, FIX.4.4, or FIXT.1.1 for FIX 5.0 SP2
   */
  public SessionSettings sessionSettings(String senderCompId, String beginString) {
    FixVersion version = FixVersion.of(beginString);
    if (version == null) {
      throw new IllegalArgumentException(
          "the venue speaks FIX.4.2, FIX.4.4 and FIXT.1.1, not " + beginString);
    }
    // QuickFIX/J keeps one registry of sessions in a JVM; the qualifier keeps two venues' apart.
    SessionID id = new SessionID(beginString, senderCompId, compId(), "port" + fixPort());
    SessionSettings settings = new SessionSettings();
    settings.setString(id, "BeginString", beginString);
    settings.setString(id, "SenderCompID", senderCompId);
    settings.setString(id, "TargetCompID", compId());
    settings.setString(id, "SessionQualifier", id.getSessionQualifier());
    settings.setString(id, "ConnectionType", "initiator");
    settings.setString(id, "SocketConnectHost", Door.LOOPBACK);
    settings.setLong(id, "SocketConnectPort", fixPort());
    settings.setLong(id, "HeartBtInt", 30);
    settings.setLong(id, "ReconnectInterval", 1);
    settings.setBool(id, "NonStopSession", true);
    settings.setBool(id, "ResetOnLogon", true);
    if (version == FixVersion.FIX50SP2) {
      settings.setString(id, "DefaultApplVerID", FixVersion.APPL_VER_ID);
      settings.setString(
          id, "TransportDataDictionary", Dictionaries.location(version.transportFile()));
      settings.setString(id, "AppDataDictionary", Dictionaries.location(version.applicationFile()));
    } else {
      settings.setString(id, "DataDictionary", Dictionaries.location(version.applicationFile()));
    }
    return settings;
  }

  /**
   * Forgets orders, ClOrdIDs and all that was set through {@link #market()}, and puts the clock
   * back. FIX sessions stay logged on.
   */
  public void reset() {
    calls.post("reset", Map.of());
    market.setClock(opening);
  }

  @Override
  public void close() {
    venue.close();
  }
}
