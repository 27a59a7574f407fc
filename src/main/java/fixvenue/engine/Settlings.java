package fixvenue.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;

/** The callers who wait for the venue to settle. Owned by the engine thread. */
final class Settlings {
  private final List<Quiescence> quiescences = new CopyOnWriteArrayList<>();
  private final List<Waiter> waiters = new ArrayList<>();

  void add(Quiescence quiescence) {
    quiescences.add(quiescence);
  }

  void begin(CompletableFuture<?> caller, Runnable onSettled) {
    waiters.add(new Waiter(caller, onSettled, new ArrayList<>()));
  }

  boolean waiting() {
    return !waiters.isEmpty();
  }

  /** A caller who has given up is forgotten. */
  void poll() {
    waiters.removeIf(waiter -> waiter.caller().isDone() || finish(waiter));
  }

  private boolean finish(Waiter waiter) {
    List<BooleanSupplier> conditions = waiter.conditions();
    while (conditions.stream().allMatch(BooleanSupplier::getAsBoolean)) {
      if (conditions.size() == quiescences.size()) {
        waiter.onSettled().run();
        return true;
      }
      conditions.add(quiescences.get(conditions.size()).begin());
    }
    return false;
  }

  private record Waiter(
      CompletableFuture<?> caller, Runnable onSettled, List<BooleanSupplier> conditions) {}
}
