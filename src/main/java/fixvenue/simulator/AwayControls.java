package fixvenue.simulator;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An operator's handle on simulated venues, safe on any thread. A venue that is not there gives
 * {@link java.util.NoSuchElementException}, and a bad value {@link IllegalArgumentException}.
 */
public interface AwayControls {

  /** Replaces a venue's book in a symbol. */
  void setBook(String venue, String symbol, SimulatedBook book);

  SimulatedBook book(String venue, String symbol);

  void setBehavior(String venue, Behavior behavior);

  Behavior behavior(String venue);

  /** Puts a print on a venue's tape. Its book does not change. */
  void print(String venue, String symbol, long price, int size);

  /**
   * Reports on a child that arrived in {@link Mode#MANUAL}. The book and the tape do not change.
   */
  void answer(String venue, Answer answer);

  /** The children that a venue received, oldest first, in one symbol or else in all. */
  List<ReceivedOrder> received(String venue, @Nullable String symbol);
}
