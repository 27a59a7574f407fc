package fixvenue.journal;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.slf4j.LoggerFactory;

/** Takes what a class or a package logs at warning level and above, in place of the console. */
public final class Warnings extends AppenderBase<ILoggingEvent> implements AutoCloseable {
  private final Logger logger;
  private final ch.qos.logback.classic.Level level;
  private final List<String> lines = new CopyOnWriteArrayList<>();

  public Warnings(Class<?> source) {
    this(source.getName());
  }

  public Warnings(String source) {
    logger = (Logger) LoggerFactory.getLogger(source);
    level = logger.getLevel();
    logger.setLevel(ch.qos.logback.classic.Level.WARN);
    logger.setAdditive(false);
    logger.addAppender(this);
    start();
  }

  public List<String> lines() {
    return lines;
  }

  @Override
  protected void append(ILoggingEvent event) {
    lines.add(event.getFormattedMessage());
  }

  @Override
  public void close() {
    logger.detachAppender(this);
    logger.setAdditive(true);
    logger.setLevel(level);
  }
}
