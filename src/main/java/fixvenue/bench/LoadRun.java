package fixvenue.bench;

import fixvenue.fix.FixWriter;
import java.io.IOException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Logs on, sends a load on the calling thread until its time is up, and logs out. */
public final class LoadRun {
  /** A sender that has fallen behind its rate still writes after this many requests. */
  private static final int LONGEST_BURST = 2000;

  private static final long SECOND = TimeUnit.SECONDS.toNanos(1);
  private static final long PATIENCE = 30 * SECOND;

  private final Load load;
  private final Consumer<Tally> everySecond;
  private final String prefix =
      Long.toString(System.currentTimeMillis(), Character.MAX_RADIX) + "-";
  private final Tally tally = new Tally();
  private final List<Wire> wires = new ArrayList<>();
  private final Thread sender = Thread.currentThread();
  private volatile long wakeAt = Long.MAX_VALUE;

  private LoadRun(Load load, Consumer<Tally> everySecond) {
    this.load = load;
    this.everySecond = everySecond;
  }

  /** {@code everySecond} may read only the counts of sent and answered requests. */
  public static Tally run(Load load, Consumer<Tally> everySecond)
      throws IOException, InterruptedException {
    return new LoadRun(load, everySecond).run();
  }

  private Tally run() throws IOException, InterruptedException {
    try (Selector selector = Selector.open()) {
      Replies replies = new Replies(selector, tally, prefix, this::wakeSender);
      Thread reader = new Thread(replies, "bench-replies");
      try {
        logOn(selector);
        reader.start();
        wakeAt = 0;
        await(replies, () -> replies.loggedOn() == wires.size(), "answered every Logon");
        send(replies);
        awaitAnswers(replies, tally.sent());
        replies.expectEnd();
        wires.forEach(wire -> wire.add(new FixWriter("5")));
        flush();
        reader.join(TimeUnit.NANOSECONDS.toMillis(PATIENCE));
      } finally {
        reader.interrupt();
        reader.join();
        for (Wire wire : wires) {
          wire.close();
        }
      }
    }
    return tally;
  }

  private void logOn(Selector selector) throws IOException {
    for (int session = 0; session < load.sessions(); session++) {
      Wire wire = new Wire(load, session);
      wires.add(wire);
      wire.channel.register(selector, SelectionKey.OP_READ, wire);
      FixWriter logon = new FixWriter("A").number(98, 0).number(108, 60).flag(141, true);
      wire.add(load.password().isEmpty() ? logon : logon.text(554, load.password()));
      wire.flush(System.nanoTime() + PATIENCE);
    }
  }

  private void send(Replies replies) throws IOException {
    Requests requests = new Requests(load, prefix);
    long start = System.nanoTime();
    long measuredFrom = start + load.warmUp().toNanos();
    long end = measuredFrom + load.duration().toNanos();
    long nextProgress = start + SECOND;
    int window = load.rate() == 0 ? load.inFlight() : Load.MOST_IN_FLIGHT;
    wakeAt = Long.MAX_VALUE;
    for (long number = 0; number < load.maxRequests(); number++) {
      if (number - tally.answered() >= window) {
        flush();
        awaitAnswers(replies, number - window / 2);
      }
      long now = System.nanoTime();
      long due = load.rate() == 0 ? now : start + (long) (number * ((double) SECOND / load.rate()));
      if (Math.max(due, now) >= end) {
        break;
      }
      // With no rate set, a full window is what flushes and checks.
      if (due > now || (load.rate() > 0 && number % LONGEST_BURST == 0)) {
        flush();
        replies.check();
      }
      for (long early; (early = due - System.nanoTime()) > 0; ) {
        LockSupport.parkNanos(early);
      }
      int session = (int) (number % wires.size());
      Kind kind = requests.nextKind(session);
      tally.sent(kind, due, due >= measuredFrom);
      wires.get(session).add(requests.request(kind, session, number / wires.size()));
      if (now >= nextProgress) {
        everySecond.accept(tally);
        nextProgress += SECOND;
      }
    }
    flush();
  }

  private void flush() throws IOException {
    long deadline = System.nanoTime() + PATIENCE;
    for (Wire wire : wires) {
      wire.flush(deadline);
    }
  }

  private void awaitAnswers(Replies replies, long count) throws IOException {
    wakeAt = count;
    await(replies, () -> tally.answered() >= count, "answered every request");
    wakeAt = Long.MAX_VALUE;
  }

  private void wakeSender() {
    if (tally.answered() >= wakeAt) {
      LockSupport.unpark(sender);
    }
  }

  private static void await(Replies replies, BooleanSupplier condition, String what)
      throws IOException {
    long deadline = System.nanoTime() + PATIENCE;
    while (!condition.getAsBoolean()) {
      replies.check();
      if (System.nanoTime() > deadline) {
        throw new IOException("the venue has not " + what + " after " + PATIENCE / SECOND + " s");
      }
      LockSupport.parkNanos(SECOND / 10);
    }
  }
}
