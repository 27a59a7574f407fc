package fixvenue.control;

import fixvenue.core.ExchangeView;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.engine.Engine;
import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An HTTP thread's way to the engine: it waits for answers, and for the venue to settle. */
public final class Desk {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  /** How many items of a search the engine looks at before other inputs get their turn. */
  static final int SLICE = 1_000;

  private final Engine engine;

  public Desk(Engine engine) {
    this.engine = engine;
  }

  /** Asks on the engine's thread. The answer must hold no stream and nothing that changes. */
  public <T> T read(Function<ExchangeView, T> question) {
    return await(engine.query(() -> question.apply(engine.view())));
  }

  /**
   * Up to {@code limit} rows, newest first, found a slice at a time so that trading does not wait.
   *
   * @param before the items older than an identifier
   * @param row null for an item that is not wanted
   */
  <T, R> List<R> search(
      BiFunction<ExchangeView, Long, Stream<T>> before,
      ToLongFunction<T> id,
      BiFunction<ExchangeView, T, @Nullable R> row,
      int limit) {
    List<R> rows = new ArrayList<>();
    for (long cursor = Long.MAX_VALUE; cursor > 0 && rows.size() < limit; ) {
      long from = cursor;
      cursor =
          read(
              view -> {
                long last = 0;
                Iterator<T> slice = before.apply(view, from).limit(SLICE).iterator();
                while (slice.hasNext() && rows.size() < limit) {
                  T item = slice.next();
                  Optional.ofNullable(row.apply(view, item)).ifPresent(rows::add);
                  last = id.applyAsLong(item);
                }
                return last;
              });
    }
    return rows;
  }

  /** Does something on the engine's thread, and settles. */
  Object change(Runnable action) {
    read(
        view -> {
          action.run();
          return Call.DONE;
        });
    return settle();
  }

  /** Carries out a command and settles. The core's refusal is a 404, or else a 400. */
  Object change(Command command) {
    events(command, HttpStatus.BAD_REQUEST);
    return Call.DONE;
  }

  /** The same, for a command whose refusal is a matter of the venue's state. */
  Object changeIfAllowed(Command command) {
    events(command, HttpStatus.CONFLICT);
    return Call.DONE;
  }

  List<Event> events(Command command, HttpStatus ifRefused) {
    List<Event> events = await(engine.call(command));
    for (Event event : events) {
      if (event instanceof Event.Refused refused) {
        throw new Refusal(refused.unknown() ? HttpStatus.NOT_FOUND : ifRefused, refused.sentence());
      }
    }
    settle();
    return events;
  }

  Object settle() {
    await(engine.settle());
    return Call.DONE;
  }

  private static <T> T await(CompletableFuture<T> answer) {
    try {
      return answer.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    } catch (ExecutionException failed) {
      throw failed.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(failed);
    } catch (TimeoutException late) {
      answer.cancel(false);
      throw unavailable("the venue did not settle in time");
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
      throw unavailable("the venue is shutting down");
    }
  }

  private static Refusal unavailable(String why) {
    return new Refusal(HttpStatus.SERVICE_UNAVAILABLE, why);
  }
}
