package fixvenue.benchmark;

import fixvenue.bench.Load;
import fixvenue.bench.Mix;
import fixvenue.core.market.Times;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** The measures of the venue's process: starting, idling, and its heap from day to day. */
final class ProcessMeasures {
  private static final Duration LONG_ENOUGH = Duration.ofMinutes(2);

  private ProcessMeasures() {}

  static void start(int rounds) throws IOException {
    // The first start may build the jar.
    Server.venue().close();
    List<Double> ours = new ArrayList<>();
    List<Double> peer = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      try (Server venue = Server.venue()) {
        ours.add(venue.millisToReady);
      }
      try (Server bare = Server.bareAcceptor()) {
        peer.add(bare.millisToReady);
      }
    }
    Report.ratio("start to ready", "ms", ours, "bare acceptor", peer);
  }

  static void restart(int rounds) throws IOException, InterruptedException {
    Server.venue().close();
    List<Double> full = new ArrayList<>();
    List<Double> empty = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      try (Server venue = Server.venue()) {
        empty.add(venue.millisToReady);
        venue.run(
            Load.local(venue.fixPort, 10, 10, "limit=1", 0, Duration.ZERO, LONG_ENOUGH)
                .withMaxRequests(1_000_000));
        try (Server restarted = venue.crashAndRestart()) {
          full.add(restarted.millisToReady);
        }
      }
    }
    Report.ratio("restart after a kill, 1,000,000 resting", "ms", full, "empty start", empty);
  }

  static void idle(int rounds) throws IOException, InterruptedException {
    List<Double> percent = new ArrayList<>();
    Duration period = Duration.ofSeconds(10);
    try (Server venue = Server.venue()) {
      TimeUnit.SECONDS.sleep(5);
      for (int round = 0; round < rounds; round++) {
        Duration before = venue.cpuTime();
        TimeUnit.MILLISECONDS.sleep(period.toMillis());
        percent.add(100.0 * venue.cpuTime().minus(before).toMillis() / period.toMillis());
      }
    }
    Report.figure("idle, percent of one core", "%.1f", percent);
  }

  /** Each round is a trading day of 200,000 requests, on one venue. */
  static void days(int rounds) throws IOException, InterruptedException {
    List<Double> megabytes = new ArrayList<>();
    try (Server venue = Server.venue()) {
      for (int day = 0; day < rounds; day++) {
        LocalDate monday = LocalDate.of(2030, 2, 4).plusWeeks(5L * day);
        setClock(venue, monday, 10);
        venue.run(
            Load.local(venue.fixPort, 1, 10, Mix.DEFAULT, 0, Duration.ZERO, LONG_ENOUGH)
                .withMaxRequests(200_000));
        setClock(venue, monday, 18);
        megabytes.add(venue.liveHeap() / (1 << 20));
        System.out.printf(Locale.ROOT, "day %d: %.1f MiB%n", day + 1, megabytes.get(day));
      }
    }
    Report.figure("live heap after each trading day, MiB", "%.1f", megabytes);
  }

  private static void setClock(Server venue, LocalDate date, int hour)
      throws IOException, InterruptedException {
    venue
        .market()
        .call(
            "PUT",
            "clock",
            "{\"time\": \"" + Times.instant(Times.of(date, LocalTime.of(hour, 0))) + "\"}");
  }
}
