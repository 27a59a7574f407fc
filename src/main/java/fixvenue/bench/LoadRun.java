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
  /** A sender that has no reason to pause still writes after this many requests. */
  private static final int LONGEST_BURST = 2000;

  /** With no rate set, a burst is longer if a session's share would be less than this. */
  private static final int LEAST_SHARE = 100;

  private static final long SECOND = TimeUnit.SECONDS.toNanos(1);
  private static final long PATIENCE = 30 * SECOND;
  private static final long PATIENCE_FOR_FILLS = 10 * SECOND;

  private final Load load;
  private final Consumer<Progress> everySecond;
  private final String prefix =
      Long.toString(System.currentTimeMillis(), Character.MAX_RADIX) + "-";
  private final Tally tally = new Tally();
  private final List<Wire> wires = new ArrayList<>();
  private final Thread sender = Thread.currentThread();
  private long start;
  private long nextProgress = Long.MAX_VALUE;
  private volatile long wakeAt = Long.MAX_VALUE;
  private volatile boolean stopped;

  /** Make it on the thread that will run it. */
  public LoadRun(Load load, Consumer<Progress> everySecond) {
    this.load = load;
    this.everySecond = everySecond;
  }

  public static Tally run(Load load) throws IOException, InterruptedException {
    LoadRun run = new LoadRun(load, progress -> {});
    run.run();
    return run.tally();
  }

  public void run() throws IOException, InterruptedException {
    try (Selector selector = Selector.open()) {
      Replies replies = new Replies(selector, tally, prefix, this::wakeSender);
      Thread reader = new Thread(replies, "bench-replies");
      try {
        logOn(selector);
        reader.start();
        if (!await(replies, 0, () -> replies.loggedOn() == wires.size(), PATIENCE)) {
          throw unanswered("Logon");
        }
        send(replies);
        awaitAnswers(replies, tally.sent());
        await(replies, 0, () -> stopped || tally.routedOpen() == 0, PATIENCE_FOR_FILLS);
        replies.expectEnd();
        wires.forEach(wire -> wire.add(new FixWriter("5")));
        flush();
        reader.join(TimeUnit.NANOSECONDS.toMillis(PATIENCE));
      } finally {
        reader.interrupt();
        reader.join();
        tally.stoppedListening(System.nanoTime());
        for (Wire wire : wires) {
          wire.close();
        }
      }
    }
  }

  /** Any thread. Sends no more, and ends as if the time were up. */
  public void stop() {
    stopped = true;
  }

  /** Read it once {@link #run} has returned or thrown. */
  public Tally tally() {
    return tally;
  }

  private void logOn(Selector selector) throws IOException {
    for (int session = 0; session < load.sessions(); session++) {
      Wire wire = new Wire(load, session);
      wires.add(wire);
      wire.channel.register(selector, SelectionKey.OP_READ, wire);
      FixWriter logon = new FixWriter("A").number(98, 0).number(108, 60).flag(141, true);
      String password = load.port().password();
      wire.add(password.isEmpty() ? logon : logon.text(554, password));
      wire.flush(System.nanoTime() + PATIENCE);
    }
  }

  private void send(Replies replies) throws IOException {
    Requests requests = new Requests(load, prefix);
    boolean paced = load.rate() > 0;
    int window = paced ? Load.MOST_IN_FLIGHT : load.inFlight();
    int burst = paced ? LONGEST_BURST : Math.max(LONGEST_BURST, LEAST_SHARE * wires.size());
    start = System.nanoTime();
    nextProgress = start + SECOND;
    Timetable timetable = new Timetable(load, start);
    tally.measureFrom(timetable.measuredFrom);
    long flushed = 0;
    for (long number = 0; number < load.maxRequests() && !stopped; number++) {
      if (number - tally.answered() >= window) {
        flush();
        flushed = number;
        awaitAnswers(replies, number - window / 2);
      }
      long now = System.nanoTime();
      long due = timetable.due(number, now);
      if (timetable.isOver(due, now)) {
        tally.timeUp(timetable.end, timetable.stillDue(number));
        break;
      }
      if (due > now || number - flushed >= burst) {
        flush();
        flushed = number;
        replies.check();
      }
      for (long early; (early = due - System.nanoTime()) > 0; ) {
        Pause.atMost(early);
      }
      int session = (int) (number % wires.size());
      Kind kind = requests.nextKind(session);
      tally.sent(kind, due, timetable.measures(due, now));
      wires.get(session).add(requests.request(kind, session, number / wires.size()));
      showProgress(now);
    }
    flush();
  }

  private void flush() throws IOException {
    long deadline = System.nanoTime() + PATIENCE;
    for (Wire wire : wires) {
      wire.flush(deadline);
    }
  }

  private void showProgress(long now) {
    if (now >= nextProgress) {
      long seconds = (now - start) / SECOND;
      nextProgress = start + (seconds + 1) * SECOND;
      everySecond.accept(new Progress(seconds, tally.sent(), tally.answered()));
    }
  }

  private void awaitAnswers(Replies replies, long count) throws IOException {
    if (!await(replies, count, () -> tally.answered() >= count, PATIENCE)) {
      throw unanswered("request");
    }
  }

  /** Returns whether the condition came to hold. It cannot before that many {@code answers}. */
  private boolean await(Replies replies, long answers, BooleanSupplier condition, long patience)
      throws IOException {
    long deadline = System.nanoTime() + patience;
    wakeAt = answers;
    while (!condition.getAsBoolean() && System.nanoTime() < deadline) {
      replies.check();
      showProgress(System.nanoTime());
      Pause.atMost(SECOND / 10);
    }
    wakeAt = Long.MAX_VALUE;
    return condition.getAsBoolean();
  }

  private void wakeSender() {
    if (tally.answered() >= wakeAt) {
      LockSupport.unpark(sender);
    }
  }

  private static IOException unanswered(String what) {
    return new IOException(
        "the venue has not answered every " + what + " after " + PATIENCE / SECOND + " s");
  }
}
