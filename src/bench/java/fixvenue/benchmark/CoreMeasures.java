package fixvenue.benchmark;

import fixvenue.core.Exchange;
import fixvenue.core.message.Command;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The measures of the core alone. */
final class CoreMeasures {
  private static final int BATCH = 2000;
  private static final int MASS = 10;
  private static final int MILLION = 1_000_000;

  private CoreMeasures() {}

  static void flow(int rounds) throws RunnerException {
    List<Double> ours = new ArrayList<>();
    List<Double> peer = new ArrayList<>();
    List<Double> scattered = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      ours.add(jmh("fixvenue", false));
      peer.add(jmh("exchangeCore", false));
      scattered.add(jmh("fixvenue", true));
    }
    Report.ratio("core alone", "requests/s", ours, "exchange-core", peer);
    Report.ratio(
        "core alone, ClOrdIDs in no order", "requests/s", scattered, "exchange-core", peer);
  }

  static void depth(int rounds) {
    depth(rounds, DeepBook::new, " with 1,000,000 resting");
  }

  static void held(int rounds) {
    depth(rounds, DeepBook::heldBack, " with 1,000,000 resting, 30% held back");
  }

  /** Both books are in one JVM, and take turns. A round is the median of 11 batches. */
  private static void depth(int rounds, IntFunction<DeepBook> books, String title) {
    DeepBook small = books.apply(MILLION / 10);
    DeepBook large = books.apply(MILLION);
    DeepBook warmUp = books.apply(MILLION / 10);
    for (int round = 0; round < 20; round++) {
      timeBatches(warmUp);
    }
    usedHeap();
    List<List<Double>> smallRounds = new ArrayList<>();
    List<List<Double>> largeRounds = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      smallRounds.add(timeBatches(small));
      largeRounds.add(timeBatches(large));
    }
    List<String> names = List.of("cancel", "order", "quote change");
    for (int i = 0; i < names.size(); i++) {
      Report.ratio(
          names.get(i) + title,
          "ns",
          column(largeRounds, i),
          "with 100,000",
          column(smallRounds, i));
    }
  }

  /** Both books are in one JVM, and take turns. The first round warms up and is left out. */
  static void massCancel(int rounds) {
    DeepBook small = new DeepBook(MILLION / 10);
    DeepBook large = new DeepBook(MILLION);
    List<List<Double>> times =
        Stream.generate(() -> List.of(timeMassCancels(large), timeMassCancels(small)))
            .limit(rounds + 1L)
            .toList()
            .subList(1, rounds + 1);
    Report.ratio(
        "mass cancel of one symbol, with 1,000,000 in another",
        "ns",
        column(times, 0),
        "with 100,000",
        column(times, 1));
  }

  static void heap(int rounds) {
    List<Double> bytes = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      long before = usedHeap();
      Exchange exchange = new DeepBook(MILLION).exchange;
      try {
        bytes.add((usedHeap() - before) / (double) MILLION);
      } finally {
        Reference.reachabilityFence(exchange);
      }
    }
    Report.figure("core heap a resting order, bytes", "%.0f", bytes);
  }

  /** Nanoseconds for a cancel of a random order, an order, and a quote change. */
  private static List<Double> timeBatches(DeepBook book) {
    List<List<Double>> batches = new ArrayList<>();
    for (int batch = 0; batch < 11; batch++) {
      int[] slots = book.slots(BATCH);
      batches.add(
          List.of(
              time(book, IntStream.of(slots).mapToObj(book::cancel).toList(), 1),
              time(book, IntStream.of(slots).mapToObj(book::order).toList(), 2),
              time(book, Stream.generate(book::quote).limit(BATCH).toList(), 1)));
    }
    return IntStream.range(0, 3).mapToObj(i -> Report.median(column(batches, i))).toList();
  }

  /** The median's nanoseconds. Each gives an event for itself and one for each order. */
  private static double timeMassCancels(DeepBook book) {
    return Report.median(
        Stream.generate(() -> time(book, List.of(book.massCancel(MASS)), MASS + 1))
            .limit(BATCH)
            .toList());
  }

  private static double time(DeepBook book, List<Command> commands, int eventsEach) {
    long start = System.nanoTime();
    int events = book.run(commands);
    long nanos = System.nanoTime() - start;
    if (events != eventsEach * commands.size()) {
      throw new IllegalStateException(commands.size() + " commands gave " + events + " events");
    }
    return nanos / (double) commands.size();
  }

  private static List<Double> column(List<List<Double>> rows, int index) {
    return rows.stream().map(row -> row.get(index)).toList();
  }

  private static double jmh(String method, boolean scatteredIds) throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include(CoreBenchmark.class.getName() + "." + method)
                .forks(1)
                .jvmArgs("-Xms2g", "-Xmx2g", "-XX:+UseParallelGC", "-XX:-ScavengeBeforeFullGC")
                .jvmArgsAppend("-D" + CoreMarket.SCATTERED_IDS + "=" + scatteredIds)
                .warmupIterations(4)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(4)
                .measurementTime(TimeValue.seconds(1))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build())
        .runSingle()
        .getPrimaryResult()
        .getScore();
  }

  private static long usedHeap() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
