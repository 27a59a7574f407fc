package fixvenue.gateway;

import fixvenue.core.ExchangeView;
import fixvenue.core.message.Command;
import fixvenue.engine.Engine;
import fixvenue.engine.EngineSettings;
import fixvenue.session.AcceptorSettings;
import fixvenue.session.SessionLimits;
import fixvenue.session.Sessions;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** The gateway on a real engine and a free port, with the market of {@link Unplugged}. */
final class RunningGateway implements AutoCloseable {
  static final int PATIENCE_SECONDS = 60;

  private final Engine engine;
  private final Sessions sessions;
  private final Gateway gateway;

  /** With no {@code data} folder it runs in memory. */
  RunningGateway(Path data) throws Exception {
    engine = Engine.open(new EngineSettings(data, false));
    sessions = new Sessions(engine, SessionLimits.DEFAULT, null);
    gateway =
        new Gateway(
            engine,
            sessions,
            AcceptorSettings.onLoopback(0),
            GatewaySettings.DEFAULT,
            Unplugged.LETTERS);
    gateway.cancelAfterCrash();
    engine.start();
    if (ask(() -> engine.view().instruments().isEmpty())) {
      Unplugged.setUp(engine::submit);
      operate(new Command.SetClock(Unplugged.NOW));
    }
    gateway.acceptor().listen();
  }

  int port() {
    return gateway.acceptor().port();
  }

  void operate(Command command) throws Exception {
    engine.call(command).get(PATIENCE_SECONDS, TimeUnit.SECONDS);
  }

  void change(Consumer<Members> change) throws Exception {
    ask(
        () -> {
          change.accept(gateway.members());
          return true;
        });
  }

  <T> T view(Function<ExchangeView, T> question) throws Exception {
    return ask(() -> question.apply(engine.view()));
  }

  private <T> T ask(Supplier<T> question) throws Exception {
    return engine.query(question).get(PATIENCE_SECONDS, TimeUnit.SECONDS);
  }

  @Override
  public void close() {
    sessions.close();
    engine.close();
  }
}
