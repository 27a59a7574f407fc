package fixvenue.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.LayoutBase;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Sets up the log of the command line, in code: the library jar carries no logging configuration to
 * force on a program that embeds it.
 */
final class Logs {
  private Logs() {}

  /** Logs to standard error at the level in VENUE_LOG, unless the user has configured Logback. */
  static void toStandardError() {
    if (System.getProperty("logback.configurationFile") != null
        || !(LoggerFactory.getILoggerFactory() instanceof LoggerContext context)) {
      return;
    }
    context.reset();
    Level level = Level.toLevel(System.getenv("VENUE_LOG"), Level.INFO);
    LayoutWrappingEncoder<ILoggingEvent> encoder = new LayoutWrappingEncoder<>();
    encoder.setLayout(new Line(!level.isGreaterOrEqual(Level.INFO)));
    ConsoleAppender<ILoggingEvent> appender = new ConsoleAppender<>();
    appender.setContext(context);
    appender.setTarget("System.err");
    appender.setEncoder(encoder);
    appender.start();
    context.getLogger(Logger.ROOT_LOGGER_NAME).addAppender(appender);
    context.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.WARN);
    context.getLogger("fixvenue").setLevel(level);
  }

  /** Leaves out the routine lines, for a command that prints results of its own. */
  static void warningsOnly() {
    if (System.getenv("VENUE_LOG") == null
        && LoggerFactory.getILoggerFactory() instanceof LoggerContext context) {
      context.getLogger("fixvenue").setLevel(Level.WARN);
    }
  }

  /** One line an event, whatever its text holds, so that a member cannot forge another. */
  static final class Line extends LayoutBase<ILoggingEvent> {
    private static final DateTimeFormatter TIME =
        DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.SSS", Locale.ROOT)
            .withZone(ZoneId.systemDefault());
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");
    private static final Pattern PASSWORD = Pattern.compile("(\\|(?:96|554|925)=)[^|]*");

    private final boolean stackTraces;

    Line(boolean stackTraces) {
      this.stackTraces = stackTraces;
    }

    @Override
    public String doLayout(ILoggingEvent event) {
      var failure = event.getThrowableProxy();
      String text = event.getFormattedMessage();
      if (failure != null) {
        text += ": " + failure.getClassName() + ": " + failure.getMessage();
      }
      String line =
          String.format(
              Locale.ROOT,
              "%s %-5s %s%n",
              TIME.format(event.getInstant()),
              event.getLevel(),
              safe(text));
      return failure != null && stackTraces ? line + ThrowableProxyUtil.asString(failure) : line;
    }

    private static String safe(@Nullable String text) {
      String piped = String.valueOf(text).replace('\u0001', '|');
      return UNPRINTABLE.matcher(PASSWORD.matcher(piped).replaceAll("$1***")).replaceAll("?");
    }
  }
}
