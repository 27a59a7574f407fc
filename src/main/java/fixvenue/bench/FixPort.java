package fixvenue.bench;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/**
 * Where a load's sessions log on, and what the venue asks of them there.
 *
 * @param sender the sessions are this CompID and a number
 * @param password for the Logon, or empty
 * @param tls null for plain FIX
 * @param strict whether to send the tags that the strict profile requires
 */
public record FixPort(
    InetSocketAddress address,
    String sender,
    String target,
    String password,
    @Nullable SSLContext tls,
    boolean strict) {

  /** That of a local venue with the default configuration. */
  static FixPort local(int port) {
    return new FixPort(
        new InetSocketAddress(InetAddress.getLoopbackAddress(), port),
        "BENCH",
        "VENUE",
        "",
        null,
        false);
  }

  @Override
  public String toString() {
    return address.getHostString() + ":" + address.getPort();
  }
}
