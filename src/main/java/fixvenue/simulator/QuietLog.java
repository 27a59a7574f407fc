package fixvenue.simulator;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import quickfix.Log;
import quickfix.SessionID;

/** Logs a simulated session at debug level only: the router's side keeps the same messages. */
record QuietLog(SessionID session) implements Log {
  private static final Logger LOG = LoggerFactory.getLogger(QuietLog.class);

  @Override
  public void clear() {
    // Nothing is kept.
  }

  @Override
  public void onIncoming(String message) {
    LOG.trace("{} < {}", session, message);
  }

  @Override
  public void onOutgoing(String message) {
    LOG.trace("{} > {}", session, message);
  }

  @Override
  public void onEvent(String text) {
    LOG.debug("{}: {}", session, text);
  }

  @Override
  public void onErrorEvent(String text) {
    onEvent(text);
  }
}
