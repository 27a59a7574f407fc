package fixvenue.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An order's life. The control API gives it as JSON, under these names. */
public record Explanation(
    String orderId,
    String clOrdId,
    String session,
    String symbol,
    String summary,
    List<Step> steps,
    List<RoutedChild> children) {

  /**
   * One thing that happened to the order.
   *
   * @param time business time
   * @param citation the rule's title, and the exchange's rule number where there is one
   * @param quotes the market that the step was judged on
   */
  public record Step(
      String time,
      String wallTime,
      @Nullable String rule,
      @Nullable String citation,
      String text,
      @Nullable String quotes,
      @Nullable String childId) {}

  /** A child. Its times are the wall clock's, which moves even when business time stands still. */
  public record RoutedChild(
      String childId,
      String venue,
      String price,
      int size,
      boolean iso,
      int filled,
      String state,
      String sentAt,
      @Nullable String closedAt) {}

  /** As a terminal shows it. Quotes are repeated only when they have changed. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add("%s of %s, order %s: %s".formatted(clOrdId, session, orderId, summary));
    String date = "";
    String quotes = "";
    for (Step step : steps) {
      if (date.isEmpty() || !step.time().startsWith(date)) {
        date = step.time().substring(0, step.time().indexOf('T'));
        lines.addAll(List.of("", date + ", New York time"));
      }
      String rule = Objects.requireNonNullElse(step.rule(), "");
      lines.add("%s  %-3s  %s".formatted(step.time().substring(11, 26), rule, step.text()));
      if (step.citation() != null) {
        lines.add(" ".repeat(22) + "rule:   " + step.citation());
      }
      if (step.quotes() != null && !step.quotes().equals(quotes)) {
        quotes = step.quotes();
        lines.add(" ".repeat(22) + "quotes: " + quotes);
      }
    }
    if (!children.isEmpty()) {
      lines.addAll(List.of("", "Children"));
      children.forEach(child -> lines.add(line(child)));
    }
    return lines.stream().map(Wording::printable).toList();
  }

  private static String line(RoutedChild child) {
    return "  %s  %s %d at %s%s: %d filled, %s"
        .formatted(
            child.childId(),
            child.venue(),
            child.size(),
            child.price(),
            child.iso() ? " ISO" : "",
            child.filled(),
            child.state());
  }
}
