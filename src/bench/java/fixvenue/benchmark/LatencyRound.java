package fixvenue.benchmark;

import static fixvenue.benchmark.ThroughputMeasures.MEASURE;
import static fixvenue.benchmark.ThroughputMeasures.WARM_UP;

import fixvenue.bench.Kind;
import fixvenue.bench.Load;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.HdrHistogram.Histogram;

/**
 * The nanoseconds of one round of the latency measure. A host's noise comes and goes within
 * seconds, so the servers take short turns. Each is suspended between its own, so that its
 * compiling, collecting and writing fall in no other's.
 */
record LatencyRound(Histogram venue, Histogram bare, Histogram syncs, Histogram echo) {
  static final int RATE = 5000;

  private static final Duration TURN = Duration.ofSeconds(2);
  private static final Duration AFTER_LOGON = Duration.ofMillis(200);
  private static final Duration SYNCING = Duration.ofMillis(500);

  static LatencyRound run() throws IOException, InterruptedException {
    LatencyRound round =
        new LatencyRound(new Histogram(3), new Histogram(3), new Histogram(3), new Histogram(3));
    Path folder = Server.newFolder();
    try (DiskSyncs disk = new DiskSyncs(folder);
        Server venue = Server.venue();
        Server bare = Server.bareAcceptor();
        Server echo = Server.syncedEcho()) {
      venue.market().prepare(load(venue));
      for (Server server : List.of(venue, bare, echo)) {
        server.suspend();
      }
      for (long left = turnsInTwice(WARM_UP); left > 0; left--) {
        turn(venue);
        bareTurn(bare);
      }
      turn(echo);
      for (long left = turnsInTwice(MEASURE); left > 0; left--) {
        round.venue.add(turn(venue));
        round.bare.add(bareTurn(bare));
        round.syncs.add(disk.time(RATE, SYNCING));
        round.echo.add(turn(echo));
      }
    }
    Files.delete(folder);
    return round;
  }

  /** What the venue is measured against: the bare round trip plus one sync. */
  double floorMicros(int percentile) {
    return micros(bare, percentile) + micros(syncs, percentile);
  }

  static double micros(Histogram nanos, int percentile) {
    return nanos.getValueAtPercentile(percentile) / 1e3;
  }

  private static long turnsInTwice(Duration duration) {
    return duration.multipliedBy(2).dividedBy(TURN);
  }

  /** Its store is never synced, so the kernel would write that back in another's turn. */
  private static Histogram bareTurn(Server bare) throws IOException, InterruptedException {
    Histogram nanos = turn(bare);
    bare.syncFiles();
    return nanos;
  }

  private static Histogram turn(Server server) throws IOException, InterruptedException {
    // Or the load generator would collect within a turn, and its pause count against the server.
    ManagementFactory.getMemoryMXBean().gc();
    server.resume();
    Histogram nanos = server.send(load(server)).toAnswer(Kind.values());
    server.suspend();
    return nanos;
  }

  private static Load load(Server server) {
    return Load.local(
        server.fixPort, 1, 1, "limit=90,ioc=10", RATE, AFTER_LOGON, TURN.minus(AFTER_LOGON));
  }
}
