package fixvenue.script.stage;

/**
 * How members reach a venue's FIX port.
 *
 * @param password sent in each Logon, unless empty
 */
public record Door(String host, int port, String compId, Transport transport, String password) {
  public static final String LOOPBACK = "127.0.0.1";

  @Override
  public String toString() {
    return host + ":" + port;
  }
}
