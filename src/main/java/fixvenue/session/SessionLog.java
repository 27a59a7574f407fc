package fixvenue.session;

import fixvenue.engine.Engine;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;

/** One session's messages and events: the latest in memory, and all in its file. Engine thread. */
final class SessionLog {
  private static final int RECENT = 200;
  private static final int LONGEST_RECENT = 4096;
  private static final int RECENT_BYTES = 128 << 10;

  /** What a kept message costs beyond its text, roughly. */
  private static final int OVERHEAD_BYTES = 96;

  private final LogFiles files;
  private final RecentBudget budget;
  private final String fileName;
  private final Deque<LoggedMessage> recent = new ArrayDeque<>();
  private long count;
  private int recentBytes;

  /** {@code key} is a kind, a slash and a name that a peer may have chosen. */
  SessionLog(LogFiles files, RecentBudget budget, String key) {
    this.budget = budget;
    this.files = files;
    StringBuilder name = new StringBuilder();
    for (char c : key.replaceFirst("/", "-").toCharArray()) {
      boolean plain = c < 0x80 && (Character.isLetterOrDigit(c) || c == '-' || c == '_');
      name.append(plain ? String.valueOf(c) : "%" + HexFormat.of().toHexDigits((byte) c));
    }
    fileName = name + ".log";
  }

  void received(Received message) {
    record(message.wallMicros, true, message.loggable);
  }

  void sent(long wallMicros, byte[] message) {
    record(wallMicros, false, new String(message, StandardCharsets.ISO_8859_1));
  }

  void event(String text) {
    files.add(new LogFiles.Line(fileName, Engine.wallMicros(), " --  ", text));
  }

  List<LoggedMessage> recent() {
    return List.copyOf(recent);
  }

  /** Gives the bytes that this frees. */
  int forgetRecent() {
    int freed = recentBytes;
    recent.clear();
    recentBytes = 0;
    return freed;
  }

  /** For the venue's own log: one line, of bounded length. */
  static String escape(String text) {
    return text.substring(0, Math.min(text.length(), 300)).replaceAll("[^ -~]", "?");
  }

  private void record(long wallMicros, boolean inbound, String text) {
    files.add(new LogFiles.Line(fileName, wallMicros, inbound ? " in  " : " out ", text));

    String start = text.substring(0, Math.min(text.length(), LONGEST_RECENT));
    recent.add(new LoggedMessage(++count, wallMicros, inbound, start));
    int before = recentBytes;
    recentBytes += start.length() + OVERHEAD_BYTES;
    while (recent.size() > RECENT || recentBytes > RECENT_BYTES) {
      recentBytes -= recent.removeFirst().text().length() + OVERHEAD_BYTES;
    }
    budget.charge(this, recentBytes - before);
  }
}
