package fixvenue.client;

import fixvenue.fix.FixVersion;

/** Where a client connects, and as whom. {@code password} is empty if none is needed. */
public record Login(
    String host, int port, FixVersion version, String sender, String target, String password) {
  public String address() {
    return host + ":" + port;
  }

  @Override
  public String toString() {
    return sender + " at " + address();
  }
}
