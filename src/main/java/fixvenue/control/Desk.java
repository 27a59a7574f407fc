package fixvenue.control;

import fixvenue.core.ExchangeView;
import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import fixvenue.engine.Engine;
import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;

/** An HTTP thread's way to the engine: it waits for answers, and for the venue to settle. */
public final class Desk {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final Engine engine;

  public Desk(Engine engine) {
    this.engine = engine;
  }

  /** Asks on the engine's thread. The answer must hold no stream and nothing that changes. */
  public <T> T read(Function<ExchangeView, T> question) {
    return await(engine.query(() -> question.apply(engine.view())));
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
