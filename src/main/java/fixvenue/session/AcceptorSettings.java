package fixvenue.session;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where members connect, and who may.
 *
 * @param port 0 for any free one
 * @param anyCompId whether a SenderCompID that is not listed may log on
 */
public record AcceptorSettings(
    String host,
    int port,
    String compId,
    boolean anyCompId,
    List<Login> logins,
    @Nullable TlsSettings tls) {

  /** Loopback, open to any SenderCompID. */
  public static AcceptorSettings onLoopback(int port) {
    return new AcceptorSettings("127.0.0.1", port, "VENUE", true, List.of(), null);
  }

  /**
   * A listed session.
   *
   * @param passwordHash from {@link Passwords#hash}, or null if it needs no password
   * @param certificateName the common name that its client certificate must have, or null for any
   */
  public record Login(
      String compId, @Nullable String passwordHash, @Nullable String certificateName) {

    public Login(String compId, @Nullable String passwordHash) {
      this(compId, passwordHash, null);
    }

    @Override
    public String toString() {
      return compId;
    }
  }
}
