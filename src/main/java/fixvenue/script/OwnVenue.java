package fixvenue.script;

import fixvenue.config.Config;
import fixvenue.config.HttpSettings;
import fixvenue.script.stage.ControlClient;
import fixvenue.script.stage.Door;
import fixvenue.script.stage.Target;
import fixvenue.script.stage.Transport;
import fixvenue.server.Venue;
import fixvenue.session.AcceptorSettings;
import fixvenue.session.Passwords;
import fixvenue.session.TlsSettings;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** A venue in this process, and the way in for the members that a script plays. */
public final class OwnVenue implements AutoCloseable {
  private final Venue venue;
  private final Door door;
  private final ControlClient api;

  private OwnVenue(Config config, String password, String token) {
    venue = Venue.start(config);
    TlsSettings tls = config.fix().tls();
    Transport transport =
        tls == null ? Transport.PLAIN : Transport.pinnedTo(tls.keyStore(), tls.keyStorePassword());
    door =
        new Door(reach(config.fix().host()), venue.fixPort(), venue.compId(), transport, password);
    String host = reach(config.http().host());
    api =
        new ControlClient(
            "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + venue.httpPort(),
            token);
  }

  /** For this process alone: in memory, on free loopback ports, with no TLS and no token. */
  public static OwnVenue secluded(Config config) {
    AcceptorSettings fix = config.fix();
    HttpSettings http = config.http();
    List<AcceptorSettings.Login> logins =
        fix.logins().stream()
            .map(login -> new AcceptorSettings.Login(login.compId(), login.passwordHash()))
            .toList();
    return new OwnVenue(
        config
            .inMemory()
            .withListeners(
                new AcceptorSettings(Door.LOOPBACK, 0, fix.compId(), fix.anyCompId(), logins, null),
                new HttpSettings(
                    Door.LOOPBACK,
                    0,
                    null,
                    http.allowedHosts(),
                    http.bodyBytes(),
                    http.uploadBytes())),
        "",
        "");
  }

  /**
   * Listening as configured, for somebody else to log on to. Where only listed sessions may, the
   * played members are listed too, with a password that lasts for this run.
   */
  public static OwnVenue open(Config config, Set<String> played, String token) {
    AcceptorSettings fix = config.fix();
    if (fix.anyCompId()) {
      return new OwnVenue(config, "", token);
    }
    String password = UUID.randomUUID().toString();
    String hash = Passwords.hash(password);
    List<AcceptorSettings.Login> logins = new ArrayList<>(fix.logins());
    logins.removeIf(login -> played.contains(login.compId()));
    played.forEach(member -> logins.add(new AcceptorSettings.Login(member, hash)));
    AcceptorSettings admitting =
        new AcceptorSettings(fix.host(), fix.port(), fix.compId(), false, logins, fix.tls());
    return new OwnVenue(config.withListeners(admitting, config.http()), password, token);
  }

  public Venue venue() {
    return venue;
  }

  public ControlClient api() {
    return api;
  }

  public Target target(Duration patience) {
    return new Target(door, api, true, Map.of(), patience);
  }

  @Override
  public void close() {
    venue.close();
  }

  private static String reach(String listeningOn) {
    return Set.of("0.0.0.0", "::").contains(listeningOn) ? Door.LOOPBACK : listeningOn;
  }
}
