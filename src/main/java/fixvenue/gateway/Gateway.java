package fixvenue.gateway;

import fixvenue.engine.Engine;
import fixvenue.fix.FixMessage;
import fixvenue.gateway.feed.Feed;
import fixvenue.session.Acceptor;
import fixvenue.session.AcceptorSettings;
import fixvenue.session.FixSession;
import fixvenue.session.Sessions;
import java.util.Map;

/** Joins the members' acceptor to the engine. Build it before the engine starts. */
public final class Gateway {
  private final Members members;
  private final Disconnections disconnections;
  private final RequestHandler handler;
  private final Acceptor acceptor;

  /** {@code venuesByLetter} gives each away venue's name by its letter in tag 9303. */
  public Gateway(
      Engine engine,
      Sessions sessions,
      AcceptorSettings access,
      GatewaySettings settings,
      Map<Character, String> venuesByLetter) {
    members = new Members(engine, settings, name -> acceptor().find(name));
    Memos memos = new Memos();
    OrderReader orders =
        new OrderReader(
            venuesByLetter,
            memos,
            (owner, clOrdId) -> engine.view().order(owner.session(), clOrdId));
    Feed feed = new Feed(engine::view, settings.maxSubscriptions());
    Dispatcher dispatcher =
        new Dispatcher(members, new Reports(access.compId(), memos, engine::view));
    disconnections = new Disconnections(engine, members, () -> acceptor().all(), sessions::closing);
    handler = new RequestHandler(engine, members, orders, feed, disconnections);
    acceptor = sessions.accept(access, handler);
    members.recover(acceptor.all().stream().map(FixSession::name).toList());
    engine.addListener(
        (command, events) -> {
          dispatcher.dispatch(command, events);
          feed.publish(events);
        });
  }

  /** A crash is a disconnect. Call it once all is wired, before any other command. */
  public void cancelAfterCrash() {
    disconnections.afterCrash();
  }

  public Acceptor acceptor() {
    return acceptor;
  }

  /**
   * Engine thread. Handles a request as if this session had sent it, for the console's ticket.
   *
   * @throws SessionReject if it has no usable identifier
   */
  public void enter(FixSession session, FixMessage request) {
    handler.onMessage(session, request);
  }

  public Members members() {
    return members;
  }
}
