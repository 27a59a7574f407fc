package fixvenue.audit;

import static java.util.Objects.requireNonNull;

import fixvenue.core.message.Event;
import fixvenue.core.order.OrderState;
import fixvenue.core.order.Owner;
import fixvenue.core.order.Request;
import fixvenue.journal.Entry;
import fixvenue.journal.Sieve;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One reading of the records, which gathers the events of the orders that a ClOrdID may mean. */
final class Search {
  private final String clOrdId;
  private final @Nullable String session;
  private final long orderId;
  private final Map<Long, Life> lives = new TreeMap<>();
  private final Set<Long> named = new HashSet<>();
  private final Map<Long, Life> livesByChild = new HashMap<>();
  private final Sieve sieve = new Sieve();

  Search(String clOrdId, @Nullable String session, long orderId) {
    this.clOrdId = clOrdId;
    this.session = session;
    this.orderId = orderId;
    if (orderId == 0) {
      sieve.add(clOrdId);
    } else {
      sieve.add(orderId);
    }
  }

  void read(RecordedDay day) {
    day.search(sieve, entry -> entry.events().forEach(event -> gather(entry, event)));
  }

  List<Life> named() {
    return lives.values().stream().filter(life -> named.contains(life.orderId())).toList();
  }

  private void gather(Entry entry, Event event) {
    if (event instanceof Event.OrderEvent changed) {
      gather(entry, event, changed.order());
    } else if (event instanceof Event.AmendmentRejected rejected && rejected.order() != null) {
      gather(entry, event, rejected.order());
    } else if (event instanceof Event.Rejected || event instanceof Event.AmendmentRejected) {
      Request request = requireNonNull(request(event));
      boolean repeated = event instanceof Event.Rejected rejected && rejected.repeated();
      if (!repeated) {
        gather(entry, event, event.cause().number(), request.owner(), request.clOrdId());
      }
    } else if (event instanceof Event.ChildUpdated updated) {
      add(livesByChild.get(updated.child().id()), entry, event);
    } else if (event instanceof Event.ErrorFilled error) {
      add(livesByChild.get(error.fill().childId()), entry, event);
    }
  }

  private void gather(Entry entry, Event event, OrderState order) {
    gather(entry, event, order.id(), order.owner(), order.clOrdId());
  }

  private void gather(Entry entry, Event event, long id, Owner owner, String name) {
    if (orderId != 0 && id != orderId) {
      return;
    }
    Request request = request(event);
    boolean isNamed =
        name.equals(clOrdId) || (request != null && request.clOrdId().equals(clOrdId));
    if (isNamed && (session == null || session.equals(owner.session()))) {
      if (named.add(id)) {
        // Its later events may carry another ClOrdID, or none.
        sieve.add(id);
      }
    }
    if (id == orderId || named.contains(id)) {
      Life life = lives.computeIfAbsent(id, absent -> new Life(id, clOrdId, owner.session()));
      life.add(entry, event);
      if (event instanceof Event.Routed routed) {
        livesByChild.put(routed.child().id(), life);
      }
    }
  }

  private static void add(@Nullable Life life, Entry entry, Event event) {
    if (life != null) {
      life.add(entry, event);
    }
  }

  private static @Nullable Request request(Event event) {
    if (event instanceof Event.Rejected rejected) {
      return rejected.request();
    } else if (event instanceof Event.AmendmentRejected rejected) {
      return rejected.request();
    } else if (event instanceof Event.CancelPending pending) {
      return pending.request();
    }
    return event instanceof Event.Cancelled cancelled ? cancelled.request() : null;
  }
}
