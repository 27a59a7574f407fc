package fixvenue.benchmark;

import static fixvenue.benchmark.ThroughputMeasures.MEASURE;
import static fixvenue.benchmark.ThroughputMeasures.WARM_UP;

import fixvenue.bench.Kind;
import fixvenue.bench.Load;
import fixvenue.bench.Tally;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.HdrHistogram.Histogram;

/** How long an order takes over FIX on loopback. Each round starts its servers afresh. */
final class LatencyMeasures {
  private static final int RATE = 5000;
  private static final Duration SYNCING = Duration.ofSeconds(2);

  private LatencyMeasures() {}

  /** What the venue's acknowledgement is measured against. */
  private record Floor(Histogram roundTrips, Histogram syncs) {
    double micros(int percentile) {
      return LatencyMeasures.micros(roundTrips, percentile)
          + LatencyMeasures.micros(syncs, percentile);
    }
  }

  static void acknowledgement(int rounds) throws IOException, InterruptedException {
    List<Histogram> ours = new ArrayList<>();
    List<Floor> floors = new ArrayList<>();
    List<Histogram> echoes = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      ours.add(roundTrips(Server.venue()));
      floors.add(new Floor(roundTrips(Server.bareAcceptor()), DiskSyncs.time(RATE, SYNCING)));
      echoes.add(roundTrips(Server.syncedEcho()));
    }
    for (int percentile : List.of(50, 99)) {
      report("order to acknowledgement", percentile, ours, floors);
      report("synced echo", percentile, echoes, floors);
      Report.figure(
          "  of which the sync",
          "%,.0f",
          floors.stream().map(floor -> micros(floor.syncs(), percentile)).toList());
    }
  }

  /** Both kinds are in one flow, at a rate low enough that they do not queue. */
  static void routed(int rounds) throws IOException, InterruptedException {
    List<Double> routed = new ArrayList<>();
    List<Double> local = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      try (Server venue = Server.venue()) {
        String mix = "limit=20,ioc=40,routed=40";
        venue.run(Load.local(venue.fixPort, 1, 1, mix, RATE, Duration.ZERO, WARM_UP));
        Tally tally =
            venue.run(Load.local(venue.fixPort, 1, 1, mix, 400, Duration.ofSeconds(2), MEASURE));
        routed.add(micros(tally.toFill(Kind.ROUTED), 50));
        local.add(micros(tally.toFill(Kind.IOC), 50));
      }
    }
    Report.ratio("routed order, entry to fill, p50", "microseconds", routed, "local fill", local);
  }

  private static Histogram roundTrips(Server started) throws IOException, InterruptedException {
    try (Server server = started) {
      return server
          .run(Load.local(server.fixPort, 1, 1, "limit=90,ioc=10", RATE, WARM_UP, MEASURE))
          .toAnswer(Kind.values());
    }
  }

  private static void report(
      String what, int percentile, List<Histogram> times, List<Floor> floors) {
    Report.ratio(
        what + ", p" + percentile,
        "microseconds",
        times.stream().map(nanos -> micros(nanos, percentile)).toList(),
        "bare round trip plus one sync",
        floors.stream().map(floor -> floor.micros(percentile)).toList());
  }

  private static double micros(Histogram nanos, int percentile) {
    return nanos.getValueAtPercentile(percentile) / 1e3;
  }
}
