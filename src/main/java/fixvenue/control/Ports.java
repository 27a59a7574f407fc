package fixvenue.control;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.util.Locale;

/** Takes ports, or says in one line why not. */
public final class Ports {
  private static final int BACKLOG = 256;

  private Ports() {}

  /** Fails as {@link #bind} would, so that a start can give up before it has touched anything. */
  public static void requireFree(String protocol, String host, int port) {
    if (port != 0) {
      release(bind(protocol, host, port));
    }
  }

  static ServerSocketChannel bind(String protocol, String host, int port) {
    ServerSocketChannel channel = null;
    try {
      channel = ServerSocketChannel.open();
      channel.socket().setReuseAddress(true);
      channel.socket().bind(new InetSocketAddress(host, port), BACKLOG);
      return channel;
    } catch (IOException failure) {
      if (channel != null) {
        release(channel);
      }
      String why = String.valueOf(failure.getMessage());
      throw new IllegalStateException(
          "%s port %d on %s %s; choose another with --%s-port"
              .formatted(
                  protocol,
                  port,
                  host,
                  why.contains("in use") ? "is already in use" : "cannot be opened (" + why + ")",
                  protocol.toLowerCase(Locale.ROOT)),
          failure);
    }
  }

  static void release(ServerSocketChannel channel) {
    try {
      channel.close();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
