package fixvenue.benchmark;

import static fixvenue.benchmark.LatencyRound.RATE;
import static fixvenue.benchmark.LatencyRound.micros;
import static fixvenue.benchmark.ThroughputMeasures.MEASURE;
import static fixvenue.benchmark.ThroughputMeasures.WARM_UP;

import fixvenue.bench.Kind;
import fixvenue.bench.Load;
import fixvenue.bench.Tally;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.HdrHistogram.Histogram;

/** How long an order takes over FIX on loopback. Each round starts its servers afresh. */
final class LatencyMeasures {
  private LatencyMeasures() {}

  static void acknowledgement(int count) throws IOException, InterruptedException {
    List<LatencyRound> rounds = new ArrayList<>();
    List<Double> stolen = new ArrayList<>();
    while (rounds.size() < count) {
      CpuTicks before = CpuTicks.now();
      rounds.add(LatencyRound.run());
      stolen.add(CpuTicks.now().percentStolenSince(before));
    }
    for (int percentile : List.of(50, 99)) {
      report("order to acknowledgement", percentile, rounds, LatencyRound::venue);
      report("synced echo", percentile, rounds, LatencyRound::echo);
      Report.figure(
          "  of which the sync",
          "%,.0f",
          rounds.stream().map(round -> micros(round.syncs(), percentile)).toList());
    }
    if (CpuTicks.areCounted()) {
      Report.figure("CPU time that the host withheld, percent", "%.1f", stolen);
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

  private static void report(
      String what,
      int percentile,
      List<LatencyRound> rounds,
      Function<LatencyRound, Histogram> times) {
    Report.ratio(
        what + ", p" + percentile,
        "microseconds",
        rounds.stream().map(times).map(nanos -> micros(nanos, percentile)).toList(),
        "bare round trip plus one sync",
        rounds.stream().map(round -> round.floorMicros(percentile)).toList());
  }
}
