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
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.HdrHistogram.Histogram;

/** How long an order takes over FIX on loopback. Each round starts its servers afresh. */
final class LatencyMeasures {
  private static final int RATE = 5000;

  private LatencyMeasures() {}

  /** What the venue's acknowledgement is measured against. */
  private record Floor(Histogram roundTrips, Histogram syncs) {
    double micros(int percentile) {
      return LatencyMeasures.micros(roundTrips, percentile)
          + LatencyMeasures.micros(syncs, percentile);
    }
  }

  static void acknowledgement(int rounds)
      throws IOException, InterruptedException, ExecutionException {
    List<Histogram> ours = new ArrayList<>();
    List<Floor> apart = new ArrayList<>();
    List<Floor> together = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      ours.add(roundTrips(Server.venue()));
      apart.add(timedApart());
      together.add(timedTogether());
    }
    for (int percentile : List.of(50, 99)) {
      report(percentile, ours, "timed apart", apart);
      report(percentile, ours, "timed together", together);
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

  private static Floor timedApart() throws IOException, InterruptedException {
    return new Floor(
        roundTrips(Server.bareAcceptor()),
        DiskSyncs.time(RATE, Duration.ZERO, Duration.ofSeconds(2)));
  }

  /**
   * The acceptor does not wait for these syncs. It only shares the machine with them, as the venue
   * does with its own.
   */
  private static Floor timedTogether()
      throws IOException, InterruptedException, ExecutionException {
    Server acceptor = Server.bareAcceptor();
    FutureTask<Histogram> syncs = new FutureTask<>(() -> DiskSyncs.time(RATE, WARM_UP, MEASURE));
    new Thread(syncs, "syncs").start();
    return new Floor(roundTrips(acceptor), syncs.get());
  }

  private static Histogram roundTrips(Server started) throws IOException, InterruptedException {
    try (Server server = started) {
      return server
          .run(Load.local(server.fixPort, 1, 1, "limit=90,ioc=10", RATE, WARM_UP, MEASURE))
          .toAnswer(Kind.values());
    }
  }

  private static void report(int percentile, List<Histogram> ours, String how, List<Floor> floors) {
    Report.ratio(
        "order to acknowledgement, p" + percentile,
        "microseconds",
        ours.stream().map(nanos -> micros(nanos, percentile)).toList(),
        "bare round trip plus one sync, " + how,
        floors.stream().map(floor -> floor.micros(percentile)).toList());
    Report.figure(
        "  of which the sync",
        "%,.0f",
        floors.stream().map(floor -> micros(floor.syncs(), percentile)).toList());
  }

  private static double micros(Histogram nanos, int percentile) {
    return nanos.getValueAtPercentile(percentile) / 1e3;
  }
}
