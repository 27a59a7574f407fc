package fixvenue.core.market;

/** What an away venue displays in one symbol. */
public record AwayBook(String venue, Depth bids, Depth asks) {
  public Depth side(Side side) {
    return side == Side.BUY ? bids : asks;
  }
}
