package fixvenue.bench;

import java.util.Locale;
import org.HdrHistogram.Histogram;

/** A load's results, as text. */
public final class PercentileTable {
  private static final double[] PERCENTILES = {50, 90, 99, 99.9, 100};

  private PercentileTable() {}

  public static String of(Tally tally) {
    StringBuilder table =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "%-18s %11s %9s %9s %9s %9s %9s%n",
                "latency, microsec",
                "requests",
                "p50",
                "p90",
                "p99",
                "p99.9",
                "max"));
    for (Kind kind : Kind.values()) {
      row(table, kind.label() + " answered", tally.toAnswer(kind));
      row(table, kind.label() + " filled", tally.toFill(kind));
    }
    row(table, "all answered", tally.toAnswer(Kind.values()));
    table.append(String.format(Locale.ROOT, "%n%,.0f requests/s%n", tally.throughput()));
    if (!tally.ranToItsEnd()) {
      table.append("The load ended before its time was up").append(System.lineSeparator());
    }
    remark(table, tally.sent() - tally.answered(), "requests were not answered");
    remark(table, tally.untimed(), "answers came over a million requests late, and are not timed");
    remark(table, tally.unsent(), "requests were due but never sent: the rate could not be kept");
    remark(table, tally.routedUnfilled(), "routed orders ended unfilled");
    remark(table, tally.routedOpen(), "routed orders were still open at the end");
    remark(
        table, tally.rejected(), "orders were rejected, the first with: " + tally.firstRejection());
    return table.toString();
  }

  private static void remark(StringBuilder table, long count, String what) {
    if (count > 0) {
      table.append(String.format(Locale.ROOT, "%,d %s%n", count, what));
    }
  }

  private static void row(StringBuilder table, String name, Histogram nanos) {
    if (nanos.getTotalCount() > 0) {
      table.append(String.format(Locale.ROOT, "%-18s %,11d", name, nanos.getTotalCount()));
      for (double percentile : PERCENTILES) {
        table.append(
            String.format(Locale.ROOT, " %,9d", nanos.getValueAtPercentile(percentile) / 1000));
      }
      table.append(System.lineSeparator());
    }
  }
}
