package fixvenue.core.book;

import fixvenue.core.market.Prices;
import fixvenue.core.market.Quotes;
import fixvenue.core.message.Cause;
import fixvenue.core.message.Event;
import fixvenue.core.order.Reason;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The events of the command in hand. It numbers them and stamps them with business time. */
public final class EventLog {
  private final State state;
  private Events events = new Events();
  private long now;

  public EventLog(State state) {
    this.state = state;
  }

  /** Starts a command, and returns the list that its events will fill. */
  public List<Event> begin() {
    events = new Events();
    now = state.time;
    return events;
  }

  public long now() {
    return now;
  }

  public void setTime(long time) {
    now = time;
  }

  /** The number that the next event will have. */
  public long nextNumber() {
    return state.number + 1;
  }

  /** The cause of the next event, which must follow at once. */
  public Cause cause(Reason reason, @Nullable Quotes quotes, long price, String detail) {
    state.time = now;
    return new Cause(++state.number, now, reason, quotes, price, detail);
  }

  public Cause cause(Reason reason, @Nullable Quotes quotes, long price) {
    return cause(reason, quotes, price, "");
  }

  public Cause cause(Reason reason, @Nullable Listing listing) {
    return cause(reason, listing == null ? null : listing.quotes(), Prices.NONE, "");
  }

  /** Emits an event that changes no order, and applies it. */
  public void emit(Event event) {
    events.append(event);
    state.follow(event);
  }

  /** Answers a command that changes nothing. */
  public void refuse(boolean unknown, String why) {
    emit(new Event.Refused(cause(Reason.INVALID, null, Prices.NONE, why), unknown));
  }

  /** Emits the event of an order that has just been changed. */
  void emit(Order order, Event.OrderEvent event) {
    events.append(event);
    state.follow(order, event);
  }

  /** Emits an order's event that has nothing left to follow. */
  void append(Event.OrderEvent event) {
    events.append(event);
  }

  Event last() {
    return events.get(events.size() - 1);
  }

  /** Takes back the events from {@code number} on. */
  void retract(long number) {
    events.removeLast((int) (nextNumber() - number));
    state.number = number - 1;
  }
}
