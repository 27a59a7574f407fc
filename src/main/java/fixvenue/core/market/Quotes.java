package fixvenue.core.market;

/**
 * The market that a decision is judged on. An absent price is {@link Prices#NONE}.
 *
 * @param awayBid the best away protected bid (Q3)
 * @param ownBid our own quote (Q2)
 * @param nbb the best of all bids: ours, protected and unprotected (Q4)
 * @param restricted whether the short sale price test is in force (H1)
 */
public record Quotes(
    long awayBid,
    long awayOffer,
    long ownBid,
    long ownOffer,
    long nbb,
    long nbo,
    Phase phase,
    boolean restricted) {

  public long away(Side side) {
    return side == Side.BUY ? awayBid : awayOffer;
  }

  public long own(Side side) {
    return side == Side.BUY ? ownBid : ownOffer;
  }

  /** One side of the protected NBBO, ours included. */
  public long protectedBest(Side side) {
    return side.better(away(side), own(side));
  }

  /** Whether the protected NBBO, ours included, is crossed. */
  public boolean crossed() {
    return Side.BUY.crosses(protectedBest(Side.BUY), protectedBest(Side.SELL));
  }
}
