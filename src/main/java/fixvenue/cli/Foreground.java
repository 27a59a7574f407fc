package fixvenue.cli;

import fixvenue.server.Venue;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;

/** A venue that is this process's purpose: a signal closes it, and its fate is the exit code. */
final class Foreground implements AutoCloseable {
  /** How long a halted venue stays up, so that whatever watches /health can learn why. */
  private static final Duration LAST_WORDS = Duration.ofSeconds(10);

  private final Thread hook = new Thread(this::onSignal, "shutdown");
  private final Venue venue;

  Foreground(Supplier<Venue> starter) {
    venue = starter.get();
    Runtime.getRuntime().addShutdownHook(hook);
  }

  Venue venue() {
    return venue;
  }

  /** Waits for a signal. If trading halts first, it throws why. */
  int await() throws InterruptedException {
    try {
      venue.stopped().get();
      return 0;
    } catch (ExecutionException halted) {
      Thread.sleep(LAST_WORDS.toMillis());
      throw new IllegalStateException(halted);
    }
  }

  @Override
  public void close() {
    venue.close();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException signalled) {
      LoggerFactory.getLogger(Foreground.class).debug("A signal is already ending the process");
    }
  }

  /** Without the halt, the JVM would report the signal as a failure. */
  private void onSignal() {
    venue.close();
    Runtime.getRuntime().halt(venue.stopped().isCompletedExceptionally() ? 1 : 0);
  }
}
