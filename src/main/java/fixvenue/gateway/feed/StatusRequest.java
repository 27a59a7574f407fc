package fixvenue.gateway.feed;

import fixvenue.fix.FixMessage;
import fixvenue.fix.Tags;
import org.jspecify.annotations.Nullable;

/** A request for the status of an instrument or of the day: once, or from now on. */
record StatusRequest(Subscriber from, String id, boolean subscribes) {

  /** Reads a request. One that unsubscribes is carried out at once, and gives null. */
  static @Nullable StatusRequest read(
      Subscriber from, FixMessage message, int idTag, Subscriptions<?> held) {
    String id = Feed.requestId(message, idTag);
    char type = message.choice(Tags.SUBSCRIPTION_REQUEST_TYPE, "012");
    if (type == Feed.UNSUBSCRIBE) {
      held.remove(from.session(), id);
      return null;
    }
    if (type == Feed.SUBSCRIBE) {
      held.checkRoom(from.session(), 1, Tags.SUBSCRIPTION_REQUEST_TYPE);
    }
    return new StatusRequest(from, id, type == Feed.SUBSCRIBE);
  }
}
