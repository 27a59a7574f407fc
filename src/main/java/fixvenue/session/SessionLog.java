package fixvenue.session;

import fixvenue.engine.Engine;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** One session's messages and events: the latest in memory, and all in its file. Engine thread. */
final class SessionLog {
  private static final int RECENT = 200;
  private static final int LONGEST_RECENT = 4096;
  private static final int GENERATION_BYTES = 64 << 10;

  private final LogFiles files;
  private final RecentBudget budget;
  private final String fileName;

  /** When the newer fills up, the older is emptied and they change places. */
  private LogLines newer = new LogLines();

  private LogLines older = new LogLines();
  private long count;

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
    record(message.wallMicros, LogLines.IN, message.loggable.getBytes(StandardCharsets.ISO_8859_1));
  }

  void sent(long wallMicros, byte[] message) {
    record(wallMicros, LogLines.OUT, message);
  }

  void event(String text) {
    files.add(
        fileName, Engine.wallMicros(), LogLines.EVENT, text.getBytes(StandardCharsets.ISO_8859_1));
  }

  List<LoggedMessage> recent() {
    List<LoggedMessage> all = new ArrayList<>();
    long first = count - older.count() - newer.count() + 1;
    for (LogLines lines : List.of(older, newer)) {
      lines
          .all()
          .read(
              (wallMicros, kind, bytes, from, length) ->
                  all.add(
                      new LoggedMessage(
                          first + all.size(),
                          wallMicros,
                          kind == LogLines.IN,
                          new String(bytes, from, length, StandardCharsets.ISO_8859_1))));
    }
    return List.copyOf(all.subList(Math.max(0, all.size() - RECENT), all.size()));
  }

  /** Gives the bytes that this frees. */
  int forgetRecent() {
    int freed = older.capacity() + newer.capacity();
    older = new LogLines();
    newer = new LogLines();
    return freed;
  }

  /** For the venue's own log: one line, of bounded length. */
  static String escape(String text) {
    return text.substring(0, Math.min(text.length(), 300)).replaceAll("[^ -~]", "?");
  }

  private void record(long wallMicros, byte kind, byte[] text) {
    files.add(fileName, wallMicros, kind, text);
    if (newer.count() == RECENT || newer.size() > GENERATION_BYTES) {
      LogLines emptied = older;
      emptied.clear();
      older = newer;
      newer = emptied;
    }
    int before = newer.capacity();
    newer.add(wallMicros, kind, text, Math.min(text.length, LONGEST_RECENT));
    count++;
    budget.charge(this, newer.capacity() - before);
  }
}
