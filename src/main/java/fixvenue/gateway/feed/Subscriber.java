package fixvenue.gateway.feed;

import fixvenue.fix.FixVersion;
import fixvenue.fix.FixWriter;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Whoever sent a market data request, and the way back to them.
 *
 * @param venueTags whether the session is configured for the venue's own tags
 * @param addresser starts a message of a type, addressed back to the request's sender
 */
public record Subscriber(
    String session,
    FixVersion version,
    boolean venueTags,
    Function<String, FixWriter> addresser,
    Consumer<FixWriter> link) {

  FixWriter start(String type) {
    return addresser.apply(type);
  }

  void send(FixWriter message) {
    link.accept(message);
  }
}
