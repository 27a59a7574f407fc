package fixvenue.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fixvenue.core.market.Marking;
import fixvenue.engine.Engine;
import fixvenue.engine.EngineSettings;
import fixvenue.fix.FixMessage;
import fixvenue.fix.FixWriter;
import fixvenue.fix.MsgTypes;
import fixvenue.fix.Tags;
import fixvenue.journal.Samples;
import fixvenue.journal.Warnings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An engine and an acceptor under a toy gateway: a D rests a bid and is acknowledged with an 8. */
final class Rig implements SessionHandler, AutoCloseable {
  final Engine engine;
  final Sessions sessions;
  final Acceptor acceptor;
  final List<String> heard = new CopyOnWriteArrayList<>();
  final List<List<FixMessage>> announced = new CopyOnWriteArrayList<>();
  private final List<Peer> peers = new ArrayList<>();

  Rig() {
    this(null);
  }

  Rig(@Nullable Path folder) {
    this(folder, SessionLimits.DEFAULT, AcceptorSettings.onLoopback(0));
  }

  Rig(@Nullable Path folder, SessionLimits limits, AcceptorSettings settings) {
    engine = Engine.open(new EngineSettings(folder, false));
    sessions = new Sessions(engine, limits, folder == null ? null : folder.resolve("logs"));
    try {
      acceptor = sessions.accept(settings, this);
      engine.submit(Samples.LIST_ABC);
      engine.start();
      acceptor.listen();
    } catch (SessionException e) {
      close();
      throw e;
    }
  }

  @Override
  public void expect(FixSession session, List<FixMessage> coming) {
    announced.add(coming);
  }

  Peer peer(String name) {
    Peer peer = new Peer(acceptor.port(), name);
    peers.add(peer);
    return peer;
  }

  /** Acts on a member's session, on the engine thread. */
  void with(String name, Consumer<FixSession> action) {
    engine
        .query(
            () -> {
              action.accept(acceptor.session(name));
              return true;
            })
        .join();
  }

  void report(String name, String id) {
    with(name, session -> session.send(report(id)));
  }

  static FixWriter report(String id) {
    return new FixWriter(MsgTypes.EXECUTION_REPORT).text(Tags.CL_ORD_ID, id);
  }

  List<SessionStatus> statuses() {
    return engine.query(() -> acceptor.all().stream().map(FixSession::status).toList()).join();
  }

  List<String> bids() {
    return engine.query(() -> Samples.bids(engine.view())).join();
  }

  /** Stops as a kill would: the open batch is lost, and nobody is told. */
  void crash() {
    try (Warnings warnings = new Warnings(Engine.class)) {
      engine.run(() -> engine.halt(new IllegalStateException("crash")));
      assertThatThrownBy(engine.stopped()::join).hasMessageContaining("halted");
      assertThat(warnings.lines()).hasSize(1);
    }
    close();
  }

  @Override
  public void onMessage(FixSession session, FixMessage message) {
    switch (message.type()) {
      case MsgTypes.NEW_ORDER -> {
        String id = message.text(Tags.CL_ORD_ID);
        engine.submit(Samples.order(session.name(), id, Marking.BUY, 100, 1000));
        session.send(report(id).text(Tags.TEXT, message.get(Tags.TEXT, "")));
      }
      case MsgTypes.CANCEL -> throw new SessionReject(1, Tags.ORIG_CL_ORD_ID, "41 is required");
      default -> throw new IllegalStateException("a bug");
    }
  }

  @Override
  public void onLogon(FixSession session) {
    heard.add("on " + session.name());
  }

  @Override
  public void onLogout(FixSession session) {
    heard.add("off " + session.name());
  }

  @Override
  public @Nullable String refusal(String name, FixMessage logon) {
    return name.equals("VETOED") ? "not today" : null;
  }

  @Override
  public boolean resends(String type) {
    return !type.equals(MsgTypes.SNAPSHOT);
  }

  @Override
  public void close() {
    peers.forEach(Peer::close);
    sessions.close();
    engine.close();
  }
}
