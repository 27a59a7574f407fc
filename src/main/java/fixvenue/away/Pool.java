package fixvenue.away;

import fixvenue.core.message.Event;
import fixvenue.engine.Engine;
import fixvenue.session.Sessions;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Predicate;

/**
 * The links to all away venues. The core decides the routing; this sends its children. Wire it
 * before the engine starts. The engine thread's.
 */
public final class Pool {
  private final Map<String, VenueLink> links = new LinkedHashMap<>();
  private long lastEvent;

  /** {@code peers} are by venue name, and {@code simulated} says which are in this process. */
  public Pool(
      Map<String, Peer> peers,
      Predicate<String> simulated,
      AwaySettings settings,
      Engine engine,
      Sessions sessions) {
    peers.forEach(
        (name, peer) ->
            links.put(
                name, new VenueLink(name, peer, simulated.test(name), settings, engine, sessions)));
    engine.addListener((command, events) -> follow(events));
  }

  /** Any thread. */
  public Collection<VenueLink> links() {
    return Collections.unmodifiableCollection(links.values());
  }

  /** Any thread. */
  public VenueLink link(String venue) {
    VenueLink link = links.get(venue);
    if (link == null) {
      throw new NoSuchElementException("no such away venue: " + venue);
    }
    return link;
  }

  /** The number of the core's latest event in this process, or 0. */
  public long lastEvent() {
    return lastEvent;
  }

  /** Any thread. Call it before the sessions close, so that the quotes outlast a restart. */
  public void detach() {
    links.values().forEach(VenueLink::detach);
  }

  private void follow(List<Event> events) {
    for (int i = 0; i < events.size(); i++) {
      Event event = events.get(i);
      lastEvent = Math.max(lastEvent, event.cause().number());
      if (event instanceof Event.Routed routed) {
        link(routed.child().venue()).children().routed(routed.child());
      } else if (event instanceof Event.ChildClosed closed) {
        // A child can be written off after its venue has left the configuration.
        VenueLink link = links.get(closed.child().venue());
        if (link != null) {
          link.children().closed(closed.child());
        }
      } else if (event instanceof Event.WasReset) {
        links.values().forEach(link -> link.children().forget());
      }
    }
  }
}
