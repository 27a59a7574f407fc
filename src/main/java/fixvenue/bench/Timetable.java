package fixvenue.bench;

import java.util.concurrent.TimeUnit;

/** When each of a load's requests is due, and which are measured. Times are in nanoseconds. */
final class Timetable {
  private static final double SECOND = TimeUnit.SECONDS.toNanos(1);

  /** What a stall at the end held up is still sent, or the stall would go unmeasured. */
  private static final long TIME_TO_CATCH_UP = TimeUnit.SECONDS.toNanos(1);

  final long measuredFrom;
  final long end;
  private final long start;
  private final int rate;

  Timetable(Load load, long start) {
    this.start = start;
    rate = load.rate();
    measuredFrom = start + load.warmUp().toNanos();
    end = measuredFrom + load.duration().toNanos();
  }

  long due(long number, long now) {
    return rate == 0 ? now : start + (long) (number * SECOND / rate);
  }

  boolean isOver(long due, long now) {
    return due >= end || now >= end + TIME_TO_CATCH_UP;
  }

  /** A sender that is behind may never reach a request that was due after the warm-up. */
  boolean measures(long due, long now) {
    return Math.max(due, now) >= measuredFrom;
  }

  /** How many more the rate asks for, once so many are sent. */
  long stillDue(long sent) {
    return Math.max(0, (long) Math.ceil((end - start) / SECOND * rate) - sent);
  }
}
