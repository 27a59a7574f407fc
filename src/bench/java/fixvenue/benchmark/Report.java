package fixvenue.benchmark;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Prints figures as the median of their rounds, with the least and the greatest. */
final class Report {
  private Report() {}

  static void figure(String name, String format, List<Double> rounds) {
    List<Double> sorted = rounds.stream().sorted().toList();
    String pattern = "RESULT %-58s " + format + "  (" + format + " to " + format + ", %d rounds)%n";
    System.out.printf(
        Locale.ROOT,
        pattern,
        name,
        median(rounds),
        sorted.get(0),
        sorted.get(sorted.size() - 1),
        sorted.size());
  }

  /** Prints both sides, and the ratio of each round's pair. */
  static void ratio(
      String name, String unit, List<Double> ours, String peerName, List<Double> peer) {
    figure(name + ", " + unit, "%,.0f", ours);
    figure("  " + peerName, "%,.0f", peer);
    figure(
        "  ratio",
        "%.2f",
        IntStream.range(0, ours.size())
            .mapToObj(round -> ours.get(round) / peer.get(round))
            .toList());
  }

  static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }
}
