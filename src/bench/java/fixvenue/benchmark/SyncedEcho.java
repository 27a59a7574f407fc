package fixvenue.benchmark;

import static fixvenue.fix.FixMessage.SOH;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;

/**
 * A control: the least that a durable venue could do. One thread reads, syncs once, and sends back
 * what it read, with each order marked as its own acknowledgement.
 */
public final class SyncedEcho {
  private static final String ORDER = SOH + "35=D" + SOH;
  private static final String ACKNOWLEDGEMENT = SOH + "35=8" + SOH + "150=0" + SOH;
  private static final String TRAILER = SOH + "10=";
  private static final int TRAILER_BYTES = "|10=000|".length();

  private SyncedEcho() {}

  /** Takes a folder on the disk, prints the venue's ready line, and serves connections in turn. */
  public static void main(String[] args) throws IOException {
    try (DiskSyncs disk = new DiskSyncs(Path.of(args[0]));
        ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      System.out.println("ready fix=" + listener.getLocalPort() + " http=0");
      while (true) {
        try (Socket socket = listener.accept()) {
          socket.setTcpNoDelay(true);
          echo(socket, disk);
        }
      }
    }
  }

  private static void echo(Socket socket, DiskSyncs disk) throws IOException {
    InputStream in = socket.getInputStream();
    byte[] bytes = new byte[1 << 16];
    String waiting = "";
    for (int count; (count = in.read(bytes)) > 0; ) {
      waiting += new String(bytes, 0, count, ISO_8859_1);
      int trailer = waiting.lastIndexOf(TRAILER, waiting.length() - TRAILER_BYTES);
      if (trailer >= 0) {
        String whole = waiting.substring(0, trailer + TRAILER_BYTES);
        waiting = waiting.substring(whole.length());
        disk.sync();
        socket.getOutputStream().write(whole.replace(ORDER, ACKNOWLEDGEMENT).getBytes(ISO_8859_1));
      }
    }
  }
}
