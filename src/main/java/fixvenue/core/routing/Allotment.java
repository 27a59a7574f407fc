package fixvenue.core.routing;

/** Shares for one child. */
record Allotment(String venue, long price, int size) {
  Allotment plus(int shares) {
    return new Allotment(venue, price, size + shares);
  }
}
