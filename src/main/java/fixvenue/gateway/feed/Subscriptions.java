package fixvenue.gateway.feed;

import fixvenue.fix.BadFieldException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** Subscriptions of one kind, by session and request, and by symbol. The engine thread's. */
final class Subscriptions<T> {
  private final Map<String, Map<String, Map<String, T>>> bySession = new HashMap<>();
  private final Map<String, Set<T>> bySymbol = new HashMap<>();
  private final Map<String, Integer> counts = new HashMap<>();

  private final int most;

  /** {@code most} bounds the symbols that a session follows, over all its requests. */
  Subscriptions(int most) {
    this.most = most;
  }

  static BadFieldException full(int tag, String limit) {
    return new BadFieldException(tag, "takes the session past its limit of " + limit);
  }

  boolean isEmpty() {
    return bySymbol.isEmpty();
  }

  boolean has(String session, String id) {
    return bySession.getOrDefault(session, Map.of()).containsKey(id);
  }

  /** Blames {@code tag} if the session cannot have this many more. */
  void checkRoom(String session, int more, int tag) {
    if (counts.getOrDefault(session, 0) + more > most) {
      throw full(tag, most + " subscriptions");
    }
  }

  Set<String> symbols() {
    return bySymbol.keySet();
  }

  Set<T> of(String symbol) {
    return bySymbol.getOrDefault(symbol, Set.of());
  }

  /** Adds a request's subscriptions, by symbol, in place of any with its ID. */
  void add(String session, String id, Map<String, T> subscriptions) {
    remove(session, id);
    bySession.computeIfAbsent(session, any -> new HashMap<>()).put(id, subscriptions);
    counts.merge(session, subscriptions.size(), Integer::sum);
    subscriptions.forEach(
        (symbol, each) -> bySymbol.computeIfAbsent(symbol, any -> new LinkedHashSet<>()).add(each));
  }

  /** Whether there was such a request. */
  boolean remove(String session, String id) {
    Map<String, Map<String, T>> requests = bySession.get(session);
    Map<String, T> removed = requests == null ? null : requests.remove(id);
    if (removed == null) {
      return false;
    }
    counts.merge(session, -removed.size(), Integer::sum);
    removed.forEach(this::unlist);
    return true;
  }

  void end(String session) {
    Map<String, Map<String, T>> requests = bySession.remove(session);
    if (requests != null) {
      requests.values().forEach(request -> request.forEach(this::unlist));
    }
    counts.remove(session);
  }

  void clear() {
    bySession.clear();
    bySymbol.clear();
    counts.clear();
  }

  private void unlist(String symbol, T subscription) {
    bySymbol.computeIfPresent(
        symbol, (any, all) -> all.remove(subscription) && all.isEmpty() ? null : all);
  }
}
