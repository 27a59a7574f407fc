package fixvenue.config;

import static java.util.Objects.requireNonNull;

import fixvenue.core.market.Instrument;
import fixvenue.core.message.Rulebook;
import fixvenue.engine.EngineSettings;
import fixvenue.gateway.GatewaySettings;
import fixvenue.session.AcceptorSettings;
import fixvenue.session.SessionLimits;
import fixvenue.street.StreetSettings;
import fixvenue.text.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Everything that a venue is started with.
 *
 * @param messageLogs whether each session's messages are written to the data folder
 * @param venuesByLetter the away venues' names, by their letter in tag 9303
 */
public record Config(
    EngineSettings engine,
    AcceptorSettings fix,
    HttpSettings http,
    SessionLimits limits,
    boolean messageLogs,
    GatewaySettings gateway,
    Rulebook rulebook,
    List<Instrument> instruments,
    StreetSettings street,
    Map<Character, String> venuesByLetter) {

  /** The largest file that is read, unless the caller allows more. */
  public static final int MAX_BYTES = 16 << 20;

  /** The built-in default. Its data folder is {@code data} in the current directory. */
  public static Config defaults() {
    return parse("", "");
  }

  /**
   * The default, with what a file changes.
   *
   * @throws BadFileException naming the file, the line and the key
   */
  public static Config read(Path file) {
    return read(file, MAX_BYTES);
  }

  public static Config read(Path file, int maxBytes) {
    return ConfigReader.read(
        TextFile.read(file, maxBytes), requireNonNull(file.toAbsolutePath().getParent()));
  }

  /** As {@link #read}, for text that {@code name} stands for in messages. */
  public static Config parse(String name, String yaml) {
    return ConfigReader.read(
        TextFile.decode(name, yaml.getBytes(StandardCharsets.UTF_8)), Path.of(""));
  }

  /** The source of the built-in default, with its comments. */
  public static String defaultText() {
    try (InputStream in = Config.class.getResourceAsStream("/fixvenue/config/venue.yaml")) {
      return new String(requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  public String compId() {
    return fix.compId();
  }

  public Config onFreePorts() {
    return withPorts(0, 0);
  }

  public Config withPorts(int fixPort, int httpPort) {
    return with(
        engine,
        new AcceptorSettings(
            fix.host(), fixPort, fix.compId(), fix.anyCompId(), fix.logins(), fix.tls()),
        http.withPort(httpPort));
  }

  public Config withListeners(AcceptorSettings nextFix, HttpSettings nextHttp) {
    return with(engine, nextFix, nextHttp);
  }

  /** Nothing is written to disk, and nothing outlives the venue. */
  public Config inMemory() {
    return with(new EngineSettings(null, false, engine.snapshotEveryBytes()), fix, http);
  }

  public Config withData(Path folder) {
    return with(new EngineSettings(folder, engine.sync(), engine.snapshotEveryBytes()), fix, http);
  }

  private Config with(EngineSettings nextEngine, AcceptorSettings nextFix, HttpSettings nextHttp) {
    return new Config(
        nextEngine,
        nextFix,
        nextHttp,
        limits,
        messageLogs,
        gateway,
        rulebook,
        instruments,
        street,
        venuesByLetter);
  }
}
