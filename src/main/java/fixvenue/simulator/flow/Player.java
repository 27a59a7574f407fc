package fixvenue.simulator.flow;

import java.util.Iterator;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Plays one flow, on a thread of its own at a speed, or a step at a time on the caller's. */
public final class Player {
  private static final Logger LOG = LoggerFactory.getLogger(Player.class);
  private static final int STEPS_BETWEEN_CATCH_UPS = 64;

  private final Iterator<Step> flow;
  private final Stage stage;
  private final Speed speed;
  private final Thread thread = new Thread(this::run, "live-market");

  /** Fair, so that a flow at full speed lets a stop through. */
  private final ReentrantLock turn = new ReentrantLock(true);

  private @Nullable Step next;
  private final AtomicLong done = new AtomicLong();
  private volatile boolean running = true;

  private Player(Iterator<Step> flow, Stage stage, Speed speed) {
    this.flow = flow;
    this.stage = stage;
    this.speed = speed;
    advance();
  }

  public static Player start(Iterator<Step> flow, Stage stage, Speed speed) {
    Player player = new Player(flow, stage, speed);
    if (speed.multiple() > 0) {
      player.thread.setDaemon(true);
      player.thread.start();
    }
    return player;
  }

  /** How many steps have been played. */
  public long done() {
    return done.get();
  }

  /** Whether there is more to play. */
  public boolean isRunning() {
    return running;
  }

  /** Plays the next steps now. Settling after every move makes the outcome repeatable too. */
  public void step(int count) {
    for (int i = 0; i < count && running; i++) {
      playNext(Long.MAX_VALUE, stage::settle);
    }
  }

  /** Once this returns, nothing more is played. */
  public void stop() {
    running = false;
    LockSupport.unpark(thread);
    turn.lock();
    try {
      next = null;
    } finally {
      turn.unlock();
    }
  }

  private void run() {
    long start = System.nanoTime();
    try {
      for (long turns = 1; running; turns++) {
        LockSupport.parkNanos(playNext(System.nanoTime() - start, () -> {}));
        if (turns % STEPS_BETWEEN_CATCH_UPS == 0 && running) {
          stage.catchUp();
        }
      }
    } catch (RuntimeException failure) {
      running = false;
      LOG.error("the live market stopped", failure);
    }
  }

  /** Plays the next step if it is due, or else says how many nanoseconds off it is. */
  private long playNext(long elapsed, Runnable afterEachMove) {
    turn.lock();
    try {
      if (next == null || !running) {
        return 0;
      }
      long due = (long) (next.nanos() / speed.multiple());
      if (due > elapsed) {
        return due - elapsed;
      }
      for (Move move : next.moves()) {
        stage.play(move);
        afterEachMove.run();
      }
      done.incrementAndGet();
      advance();
      return 0;
    } finally {
      turn.unlock();
    }
  }

  private void advance() {
    next = flow.hasNext() ? flow.next() : null;
    if (next == null) {
      running = false;
    }
  }
}
