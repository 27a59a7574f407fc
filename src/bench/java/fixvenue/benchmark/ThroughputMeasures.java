package fixvenue.benchmark;

import fixvenue.bench.Kind;
import fixvenue.bench.Load;
import fixvenue.bench.Mix;
import fixvenue.bench.Tally;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.HdrHistogram.Histogram;

/** The measures over FIX on loopback. Each round starts its servers afresh. */
final class FixMeasures {
  private static final Duration WARM_UP = Duration.ofSeconds(Integer.getInteger("warmUp", 15));
  private static final Duration MEASURE = Duration.ofSeconds(Integer.getInteger("seconds", 10));
  private static final int LATENCY_RATE = 5000;

  private FixMeasures() {}

  static void throughput(int rounds) throws IOException, InterruptedException {
    List<Double> ours = new ArrayList<>();
    List<Double> peer = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      ours.add(run(Server.venue(), 1, 1, Mix.DEFAULT, 0).throughput());
      peer.add(run(Server.bareAcceptor(), 1, 1, Mix.DEFAULT, 0).throughput());
    }
    Report.ratio("throughput", "requests/s", ours, "bare acceptor", peer);
  }

  static void scale(int rounds) throws IOException, InterruptedException {
    List<Double> many = new ArrayList<>();
    List<Double> one = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      many.add(settledThroughput(100, 8000));
      one.add(settledThroughput(1, 1));
    }
    Report.ratio(
        "100 sessions and 8,000 symbols", "requests/s", many, "one session and one symbol", one);
  }

  static void latency(int rounds) throws IOException, InterruptedException {
    List<Histogram> ours = new ArrayList<>();
    List<Histogram> peer = new ArrayList<>();
    List<Histogram> syncs = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      ours.add(run(Server.venue(), 1, 1, "limit=90,ioc=10", LATENCY_RATE).toAnswer(Kind.values()));
      peer.add(
          run(Server.bareAcceptor(), 1, 1, "limit=90,ioc=10", LATENCY_RATE)
              .toAnswer(Kind.values()));
      syncs.add(syncs());
    }
    for (int percentile : List.of(50, 99)) {
      List<Double> roundTrip = micros(peer, percentile);
      List<Double> sync = micros(syncs, percentile);
      Report.ratio(
          "order to acknowledgement, p" + percentile,
          "microseconds",
          micros(ours, percentile),
          "bare round trip plus one sync",
          IntStream.range(0, rounds)
              .mapToObj(round -> roundTrip.get(round) + sync.get(round))
              .toList());
      Report.figure("  of which the sync", "%,.0f", sync);
    }
  }

  /** Both kinds are in one flow, at a rate low enough that they do not queue. */
  static void routed(int rounds) throws IOException, InterruptedException {
    List<Histogram> routed = new ArrayList<>();
    List<Histogram> local = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      try (Server venue = Server.venue()) {
        String mix = "limit=20,ioc=40,routed=40";
        venue.run(Load.local(venue.fixPort, 1, 1, mix, LATENCY_RATE, Duration.ZERO, WARM_UP));
        Tally tally =
            venue.run(Load.local(venue.fixPort, 1, 1, mix, 400, Duration.ofSeconds(2), MEASURE));
        routed.add(tally.toFill(Kind.ROUTED));
        local.add(tally.toFill(Kind.IOC));
      }
    }
    Report.ratio(
        "routed order, entry to fill, p50",
        "microseconds",
        micros(routed, 50),
        "local fill",
        micros(local, 50));
  }

  /** Many sessions leave the compiler less of the machine, so it needs twice the warm-up. */
  private static double settledThroughput(int sessions, int symbols)
      throws IOException, InterruptedException {
    try (Server venue = Server.venue()) {
      Duration warmUp = WARM_UP.multipliedBy(2);
      return venue
          .run(Load.local(venue.fixPort, sessions, symbols, Mix.DEFAULT, 0, warmUp, MEASURE))
          .throughput();
    }
  }

  private static Tally run(Server started, int sessions, int symbols, String mix, int rate)
      throws IOException, InterruptedException {
    try (Server server = started) {
      return server.run(Load.local(server.fixPort, sessions, symbols, mix, rate, WARM_UP, MEASURE));
    }
  }

  private static List<Double> micros(List<Histogram> rounds, int percentile) {
    return rounds.stream().map(nanos -> nanos.getValueAtPercentile(percentile) / 1e3).toList();
  }

  /** Writes 512 bytes to a file of zeros and syncs it, at the pace of the orders where it can. */
  private static Histogram syncs() throws IOException {
    int count = 10_000;
    int size = 512;
    Histogram nanos = new Histogram(3);
    Path file = Server.newFolder().resolve("sync");
    Files.write(file, new byte[count * size]);
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.force(true);
      for (int i = 0; i < count; i++) {
        long start = System.nanoTime();
        channel.write(ByteBuffer.allocate(size));
        channel.force(false);
        long took = System.nanoTime() - start;
        nanos.recordValue(took);
        LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1) / LATENCY_RATE - took);
      }
    }
    Files.delete(file);
    Files.delete(file.getParent());
    return nanos;
  }
}
