package fixvenue.gateway;

import fixvenue.engine.Engine;
import fixvenue.engine.Timer;
import fixvenue.fix.FixVersion;
import fixvenue.fix.FixWriter;
import fixvenue.session.FixSession;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The way out for one session's reports. While they are being delayed on purpose they wait here, in
 * order and in the journal's notes, and take their sequence numbers as they leave. The engine
 * thread's.
 */
final class DelayLine {
  /** Past this many, the oldest leaves early. */
  static final int MOST = 10_000;

  private final Engine engine;
  private final String prefix;
  private final Supplier<@Nullable FixSession> session;
  private final Deque<Delayed> waiting = new ArrayDeque<>();

  private long delayMillis;
  private long nextNumber;
  private @Nullable Timer timer;

  DelayLine(Engine engine, String prefix, Supplier<@Nullable FixSession> session) {
    this.engine = engine;
    this.prefix = prefix;
    this.session = session;
    for (Map.Entry<String, String> note : engine.notes().under(prefix).entrySet()) {
      String[] parts = note.getValue().split(" ", 2);
      FixWriter report = StoredReports.read(parts[1]);
      waiting.add(new Delayed(note.getKey(), Long.parseLong(parts[0]), report));
      nextNumber = Long.parseLong(note.getKey().substring(prefix.length())) + 1;
    }
  }

  /** The session, or null if it has never logged on. */
  @Nullable FixSession session() {
    return session.get();
  }

  /** The version that the waiting reports are written in, or null if none waits. */
  @Nullable FixVersion waitingVersion() {
    FixSession to = session.get();
    return to == null || waiting.isEmpty() ? null : to.version();
  }

  Duration delay() {
    return Duration.ofMillis(delayMillis);
  }

  /** A change applies to the reports that are waiting, too. */
  void delay(Duration delay) {
    delayMillis = delay.toMillis();
    release();
  }

  void send(FixSession to, FixWriter report) {
    if (delayMillis == 0) {
      to.send(report);
      return;
    }
    long now = System.currentTimeMillis();
    String key = StoredReports.key(prefix, nextNumber++);
    engine.notes().put(key, now + " " + StoredReports.text(report));
    waiting.add(new Delayed(key, now, report));
    while (waiting.size() > MOST) {
      sendOldest();
    }
    if (timer == null) {
      release();
    }
  }

  void discard() {
    waiting.forEach(delayed -> engine.notes().remove(delayed.key()));
    waiting.clear();
  }

  private void release() {
    if (timer != null) {
      timer.cancel();
      timer = null;
    }
    for (Delayed next; (next = waiting.peek()) != null; ) {
      long left = next.since() + delayMillis - System.currentTimeMillis();
      if (left > 0 && delayMillis > 0) {
        timer = engine.schedule(Duration.ofMillis(Math.min(left, delayMillis)), this::release);
        return;
      }
      sendOldest();
    }
  }

  private void sendOldest() {
    Delayed oldest = waiting.remove();
    engine.notes().remove(oldest.key());
    FixSession to = session.get();
    if (to != null) {
      to.send(oldest.report());
    }
  }

  private record Delayed(String key, long since, FixWriter report) {}
}
