package fixvenue.client;

import fixvenue.fix.FixMessage;
import fixvenue.fix.FixWriter;
import fixvenue.fix.MsgTypes;
import fixvenue.fix.Tags;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Sends one request, and prints its reports until the order is done or at rest. */
public final class Errand {
  private static final Duration FIRST_PAUSE = Duration.ofMillis(50);
  private static final Duration FOR_EVER = Duration.ofDays(365);

  private final FixClient client;
  private final PrintWriter out;
  private final boolean everyField;
  private @Nullable FixMessage latest;
  private boolean resting;

  public Errand(FixClient client, PrintWriter out, boolean everyField) {
    this.client = client;
    this.out = out;
    this.everyField = everyField;
  }

  /**
   * Returns whether the venue took the request.
   *
   * @param wait how long to wait for the first answer, and then for an order that is not at rest
   * @param follow whether to stay until the order is done
   * @throws IllegalStateException if no answer came, or the session ended
   */
  public boolean run(FixWriter request, Duration wait, boolean follow) {
    String clOrdId = FixMessage.parse(request.body()).text(Tags.CL_ORD_ID);
    print(List.of(ReportText.line("sent", request.toString())));
    client.send(request);
    FixMessage answer = await(clOrdId, wait, () -> latest != null);
    if (answer == null) {
      throw new IllegalStateException(
          "what became of " + clOrdId + " is unknown: " + client.trouble());
    }
    if (follow) {
      await(clOrdId, FOR_EVER, this::isDone);
    } else {
      awaitRest(clOrdId, wait);
    }
    FixMessage last = Objects.requireNonNull(latest);
    if (ReportText.isRejection(last)) {
      return false;
    }
    print(List.of(ReportText.line(isDone() ? "done" : "open", ReportText.standing(last))));
    if (!isDone() && !client.isOpen()) {
      throw new IllegalStateException(client.trouble());
    }
    return true;
  }

  /** No report says that routing is over, but the status of a resting order has its prices. */
  private void awaitRest(String clOrdId, Duration wait) {
    Duration left = wait;
    for (Duration pause = FIRST_PAUSE;
        !isDone() && !resting && !left.isZero();
        pause = pause.multipliedBy(2)) {
      Duration next = Collections.min(List.of(pause, left));
      client.send(new FixWriter(MsgTypes.STATUS_REQUEST).text(Tags.CL_ORD_ID, clOrdId));
      await(clOrdId, next, () -> isDone() || resting);
      left = left.minus(next);
    }
  }

  private @Nullable FixMessage await(
      String clOrdId, Duration wait, java.util.function.BooleanSupplier condition) {
    long deadline = System.nanoTime() + wait.toNanos();
    while (!condition.getAsBoolean()) {
      FixMessage report = client.next(Duration.ofNanos(deadline - System.nanoTime()));
      if (report == null) {
        break;
      }
      // The session may have older orders, whose reports are not this request's.
      if (report.get(Tags.CL_ORD_ID, clOrdId).equals(clOrdId)) {
        take(report);
      }
    }
    return latest;
  }

  private void take(FixMessage report) {
    latest = report;
    if (report.is(Tags.EXEC_TRANS_TYPE, '3') || report.is(Tags.EXEC_TYPE, 'I')) {
      resting = report.has(Tags.WORKING_PRICE);
    } else {
      print(ReportText.lines(report));
      print(everyField ? ReportText.fields(report) : List.of());
    }
  }

  private boolean isDone() {
    return latest != null && (ReportText.isRejection(latest) || latest.whole(Tags.LEAVES_QTY) == 0);
  }

  private void print(List<String> lines) {
    lines.forEach(out::println);
    out.flush();
  }
}
