package fixvenue.control;

import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.model.snapshots.ClassicHistogramBuckets;
import io.prometheus.metrics.model.snapshots.CounterSnapshot;
import io.prometheus.metrics.model.snapshots.CounterSnapshot.CounterDataPointSnapshot;
import io.prometheus.metrics.model.snapshots.GaugeSnapshot;
import io.prometheus.metrics.model.snapshots.GaugeSnapshot.GaugeDataPointSnapshot;
import io.prometheus.metrics.model.snapshots.HistogramSnapshot;
import io.prometheus.metrics.model.snapshots.HistogramSnapshot.HistogramDataPointSnapshot;
import io.prometheus.metrics.model.snapshots.Labels;
import io.prometheus.metrics.model.snapshots.MetricSnapshot;
import io.prometheus.metrics.model.snapshots.MetricSnapshots;
import io.prometheus.metrics.model.snapshots.SummarySnapshot;
import io.prometheus.metrics.model.snapshots.SummarySnapshot.SummaryDataPointSnapshot;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The figures of one scrape, and their text for Prometheus. */
final class Exposition {
  private static final String PREFIX = "fixvenue_";

  private final List<MetricSnapshot> metrics = new ArrayList<>();

  void counter(String name, String help, double value) {
    counter(name, help, Map.of(Labels.EMPTY, value));
  }

  void counter(String name, String help, Map<Labels, Double> values) {
    CounterSnapshot.Builder counter = CounterSnapshot.builder().name(PREFIX + name).help(help);
    values.forEach(
        (labels, value) ->
            counter.dataPoint(
                CounterDataPointSnapshot.builder().labels(labels).value(value).build()));
    metrics.add(counter.build());
  }

  void gauge(String name, String help, double value) {
    gauge(name, help, Map.of(Labels.EMPTY, value));
  }

  void gauge(String name, String help, Map<Labels, Double> values) {
    GaugeSnapshot.Builder gauge = GaugeSnapshot.builder().name(PREFIX + name).help(help);
    values.forEach(
        (labels, value) ->
            gauge.dataPoint(GaugeDataPointSnapshot.builder().labels(labels).value(value).build()));
    metrics.add(gauge.build());
  }

  void summary(String name, String help, Map<Labels, Double> counts, Map<Labels, Double> sums) {
    SummarySnapshot.Builder summary = SummarySnapshot.builder().name(PREFIX + name).help(help);
    counts.forEach(
        (labels, count) ->
            summary.dataPoint(
                SummaryDataPointSnapshot.builder()
                    .labels(labels)
                    .count(count.longValue())
                    .sum(sums.getOrDefault(labels, 0.0))
                    .build()));
    metrics.add(summary.build());
  }

  void histogram(String name, String help, Tally.Durations durations) {
    HistogramDataPointSnapshot point =
        HistogramDataPointSnapshot.builder()
            .classicHistogramBuckets(
                ClassicHistogramBuckets.of(Tally.Durations.upperBounds(), durations.counts()))
            .sum(durations.seconds())
            .build();
    metrics.add(
        HistogramSnapshot.builder().name(PREFIX + name).help(help).dataPoint(point).build());
  }

  Routes.Content text() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      new PrometheusTextFormatWriter(false).write(out, new MetricSnapshots(metrics));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return new Routes.Content(
        PrometheusTextFormatWriter.CONTENT_TYPE, out.toString(StandardCharsets.UTF_8));
  }
}
