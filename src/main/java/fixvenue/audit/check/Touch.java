package fixvenue.audit.check;

/** The best prices at one moment. The away ones are the protected ones. */
record Touch(long awayBid, long awayOffer, long ownBid, long ownOffer, long nbb) {
  long away(Way way) {
    return way == Way.BID ? awayBid : awayOffer;
  }

  boolean crossed() {
    return Way.BID.past(Way.BID.best(awayBid, ownBid), Way.OFFER.best(awayOffer, ownOffer));
  }
}
