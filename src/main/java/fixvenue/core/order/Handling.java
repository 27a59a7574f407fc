package fixvenue.core.order;

/** Where an order may trade: O1 to O3, R1, and R9 to R11. */
public enum Handling {
  BOOK_ONLY,
  POST_ONLY,
  PARTIAL_POST_ONLY,
  ROUTABLE,
  DESTINATION_SPECIFIC,
  DIRECTED_ISO,
  MODIFIED_DIRECTED_ISO;

  public boolean posts() {
    return this == POST_ONLY || this == PARTIAL_POST_ONLY;
  }

  public boolean isDirectedIso() {
    return this == DIRECTED_ISO || this == MODIFIED_DIRECTED_ISO;
  }

  /** Whether the order names an away venue. */
  public boolean isDirected() {
    return this == DESTINATION_SPECIFIC || isDirectedIso();
  }

  public boolean routes() {
    return this == ROUTABLE || isDirected();
  }
}
