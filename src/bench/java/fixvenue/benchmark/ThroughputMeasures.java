package fixvenue.benchmark;

import fixvenue.bench.Load;
import fixvenue.bench.Mix;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Requests a second over FIX on loopback. Each round starts its servers afresh. */
final class ThroughputMeasures {
  static final Duration WARM_UP = Duration.ofSeconds(Integer.getInteger("warmUp", 15));
  static final Duration MEASURE = Duration.ofSeconds(Integer.getInteger("seconds", 10));

  /** Several times what the venue queues, so that it waits less for the load. */
  private static final int SATURATING = 20_000;

  private ThroughputMeasures() {}

  static void throughput(int rounds) throws IOException, InterruptedException {
    List<Double> ours = new ArrayList<>();
    List<Double> peer = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      ours.add(rate(Server.venue(), 1, 1, Load.DEFAULT_IN_FLIGHT, WARM_UP));
      peer.add(rate(Server.bareAcceptor(), 1, 1, Load.DEFAULT_IN_FLIGHT, WARM_UP));
    }
    Report.ratio("throughput", "requests/s", ours, "bare acceptor", peer);
  }

  static void scale(int rounds) throws IOException, InterruptedException {
    scale(rounds, SATURATING);
  }

  static void shallowScale(int rounds) throws IOException, InterruptedException {
    scale(rounds, Load.DEFAULT_IN_FLIGHT);
  }

  private static void scale(int rounds, int inFlight) throws IOException, InterruptedException {
    // Many sessions leave the compiler less of the machine.
    Duration warmUp = WARM_UP.multipliedBy(2);
    List<Double> many = new ArrayList<>();
    List<Double> one = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      many.add(rate(Server.venue(), 100, 8000, inFlight, warmUp));
      one.add(rate(Server.venue(), 1, 1, inFlight, warmUp));
    }
    String name = "100 sessions, 8,000 symbols, " + inFlight + " in flight";
    Report.ratio(name, "requests/s", many, "one session and one symbol", one);
  }

  private static double rate(
      Server started, int sessions, int symbols, int inFlight, Duration warmUp)
      throws IOException, InterruptedException {
    try (Server server = started) {
      Load load = Load.local(server.fixPort, sessions, symbols, Mix.DEFAULT, 0, warmUp, MEASURE);
      return server.run(load.withInFlight(inFlight)).throughput();
    }
  }
}
