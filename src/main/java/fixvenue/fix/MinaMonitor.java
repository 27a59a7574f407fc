package fixvenue.fix;

import java.nio.channels.ClosedSelectorException;
import org.apache.mina.util.ExceptionMonitor;

/**
 * Keeps a clean stop from being logged as a failure. To dispose of a selector, MINA starts a worker
 * if it sees none. One that was just ending may close the selector first, and the new one reports
 * that. Nothing else closes a selector that is in use.
 */
public final class MinaMonitor extends ExceptionMonitor {
  private final ExceptionMonitor others;

  private MinaMonitor(ExceptionMonitor others) {
    this.others = others;
  }

  /** MINA has one monitor for the JVM, so the one in place still gets every other exception. */
  public static synchronized void install() {
    if (!(getInstance() instanceof MinaMonitor)) {
      setInstance(new MinaMonitor(getInstance()));
    }
  }

  @Override
  public void exceptionCaught(Throwable cause) {
    if (!(cause instanceof ClosedSelectorException)) {
      others.exceptionCaught(cause);
    }
  }
}
