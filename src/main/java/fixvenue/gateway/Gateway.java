package fixvenue.gateway;

import fixvenue.engine.Engine;
import fixvenue.gateway.feed.Feed;
import fixvenue.session.Acceptor;
import fixvenue.session.AcceptorSettings;
import fixvenue.session.FixSession;
import fixvenue.session.Sessions;
import java.util.Map;

/** Joins the members' acceptor to the engine. Build it before the engine starts. */
public final class Gateway {
  private final Members members;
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
    Dispatcher dispatcher = new Dispatcher(members, new Reports(access.compId(), memos));
    acceptor = sessions.accept(access, new RequestHandler(engine, members, orders, feed));
    members.recover(acceptor.all().stream().map(FixSession::name).toList());
    engine.addListener(
        (command, events) -> {
          dispatcher.dispatch(command, events);
          feed.publish(events);
        });
  }

  public Acceptor acceptor() {
    return acceptor;
  }

  public Members members() {
    return members;
  }
}
