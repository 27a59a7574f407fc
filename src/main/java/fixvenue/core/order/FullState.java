package fixvenue.core.order;

import org.jspecify.annotations.Nullable;

/** The form that can hold any state. */
public record FullState(
    OrderTerms terms,
    int filled,
    long notional,
    int leaves,
    boolean resting,
    int shown,
    long ranked,
    long display,
    long target,
    long timestamp,
    boolean shownAboveBid,
    @Nullable Route route)
    implements OrderState {

  /** Spells a state out, so that it can be set beside another part by part. */
  public static FullState of(OrderState state) {
    return new FullState(
        state.terms(),
        state.filled(),
        state.notional(),
        state.leaves(),
        state.resting(),
        state.shown(),
        state.ranked(),
        state.display(),
        state.target(),
        state.timestamp(),
        state.shownAboveBid(),
        state.route());
  }
}
