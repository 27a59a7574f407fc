package fixvenue.script.stage;

import fixvenue.script.message.Template;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Whoever a script's member is: one that the runner plays, or an OMS that it watches. */
public interface Party {
  /** A {@code >} line. {@code wait} applies to a party that sends for itself. */
  void send(Template message, @Nullable Duration wait);

  /** A {@code <} line, or with {@code anyOrder} a {@code <*} line. */
  void expect(Template message, boolean anyOrder, @Nullable Duration wait);

  void expectNothing();

  void expectDisconnect(@Nullable Duration wait);

  void ignore(Template messages);

  void logOn(Template logon, @Nullable Duration wait);

  void logOut(@Nullable Duration wait);

  /** The operator has just cut its link. */
  void cutOff();
}
