package fixvenue.away;

/**
 * Whether a venue that owes the answer to a TestRequest is getting there. That may wait behind very
 * many status requests, and a new connection would begin them again.
 */
final class Headway {
  private long reports;
  private long backlogBytes = Long.MAX_VALUE;

  Headway(long reports) {
    this.reports = reports;
  }

  /** Whether, since it was last asked, the venue has sent a report or read some of a backlog. */
  boolean wasMade(long reportsNow, long backlogBytesNow) {
    boolean made = reportsNow > reports || (backlogBytesNow > 0 && backlogBytesNow < backlogBytes);
    reports = reportsNow;
    backlogBytes = backlogBytesNow;
    return made;
  }
}
