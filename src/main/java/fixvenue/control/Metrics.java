package fixvenue.control;

import fixvenue.away.LinkStatistics;
import fixvenue.config.Value;
import fixvenue.core.ExchangeView;
import fixvenue.core.order.Liquidity;
import fixvenue.core.order.Reason;
import fixvenue.engine.EngineStats;
import fixvenue.session.FixSession;
import fixvenue.session.SessionStatus;
import io.prometheus.metrics.model.snapshots.Labels;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Answers /metrics. Counters run from the start of the process, and a reset leaves them alone. */
final class Metrics {
  private final Desk desk;
  private final Parts parts;
  private final Tally tally = new Tally();

  Metrics(Desk desk, Parts parts) {
    this.desk = desk;
    this.parts = parts;
    parts.engine().addListener(tally);
  }

  void addTo(Routes routes) {
    routes.get("/metrics", call -> scrape());
  }

  private Object scrape() {
    Exposition out = new Exposition();
    addProcess(out);
    if (parts.engine().running()) {
      addAwayVenues(out, parts.street().statistics());
      desk.read(
          view -> {
            addOrders(out);
            addSessions(out, view);
            return out;
          });
    }
    return out.text();
  }

  private void addProcess(Exposition out) {
    EngineStats engine = parts.engine().stats();
    Runtime runtime = Runtime.getRuntime();
    out.gauge(
        "trading",
        "1 while the venue trades; 0 once it has stopped.",
        parts.engine().running() ? 1 : 0);
    out.gauge("engine_queue_depth", "Inputs that await the engine.", engine.queueDepth());
    out.counter("commands", "Commands that the core has processed.", (double) engine.commands());
    out.counter("journal_bytes", "Bytes written to the journal.", (double) engine.journalBytes());
    out.gauge(
        "heap_used_bytes",
        "The JVM's heap in use.",
        (double) (runtime.totalMemory() - runtime.freeMemory()));
  }

  private void addOrders(Exposition out) {
    out.counter("orders", "Orders accepted.", (double) tally.orders);
    out.counter("replaces", "Replaces accepted.", (double) tally.replaces);
    out.counter("rejects", "Orders rejected.", byReason(tally.rejects));
    out.counter("cancels", "Orders cancelled.", byReason(tally.cancels));
    out.counter(
        "cancel_rejects", "Cancels and replaces rejected.", (double) tally.amendmentRejects);
    out.counter("fills", "Fills reported to members.", byLiquidity(tally.fills));
    out.counter("filled_shares", "Shares and contracts in those fills.", byLiquidity(tally.shares));
    out.counter("error_fills", "Fills that the error account took.", (double) tally.errorFills);
    out.histogram(
        "latency_seconds",
        "For each command, from its batch's first input to the release of its reports.",
        tally.latency);
    out.histogram("journal_sync_seconds", "The time to write and sync a batch.", tally.sync);
  }

  private void addSessions(Exposition out, ExchangeView view) {
    List<SessionStatus> all =
        parts.gateway().acceptor().all().stream().map(FixSession::status).toList();
    out.gauge(
        "sessions_logged_on",
        "Members' sessions that are logged on.",
        (double) all.stream().filter(SessionStatus::loggedOn).count());
    out.gauge(
        "outbound_queue_bytes",
        "Bytes that wait for members to read them.",
        (double) all.stream().mapToLong(SessionStatus::backlogBytes).sum());
    out.gauge(
        "open_orders",
        "Members' open orders.",
        all.stream().mapToInt(session -> view.openOrders(session.name())).sum());
  }

  private static void addAwayVenues(Exposition out, List<LinkStatistics> links) {
    out.gauge(
        "away_up", "1 while the session is logged on.", byVenue(links, link -> link.up() ? 1 : 0));
    out.counter("away_children", "Children sent.", byVenue(links, LinkStatistics::children));
    out.gauge(
        "away_children_out",
        "Children not yet answered.",
        byVenue(links, LinkStatistics::outstanding));
    out.counter(
        "away_sent_shares",
        "Shares and contracts sent.",
        byVenue(links, LinkStatistics::sharesSent));
    out.counter(
        "away_filled_shares",
        "Shares and contracts filled.",
        byVenue(links, LinkStatistics::sharesFilled));
    out.gauge(
        "away_fill_rate",
        "Filled over sent, from 0 to 1.",
        byVenue(links, LinkStatistics::fillRate));
    out.counter(
        "away_status_requests",
        "Times that a child was asked after.",
        byVenue(links, LinkStatistics::statusRequests));
    out.summary(
        "away_latency_seconds",
        "From sending a child to its last report.",
        byVenue(links, LinkStatistics::answered),
        byVenue(links, link -> link.latencyNanos() / Tally.Durations.NANOS_A_SECOND));
  }

  private static Map<Labels, Double> byVenue(
      List<LinkStatistics> links, ToDoubleFunction<LinkStatistics> figure) {
    return links.stream()
        .collect(Collectors.toMap(link -> Labels.of("venue", link.venue()), figure::applyAsDouble));
  }

  private static Map<Labels, Double> byReason(long[] counts) {
    return labelled(
        counts,
        Reason.values(),
        reason ->
            Labels.of("reason", Value.word(reason), "letter", String.valueOf(reason.letter())));
  }

  private static Map<Labels, Double> byLiquidity(long[] counts) {
    return labelled(
        counts, Liquidity.values(), liquidity -> Labels.of("liquidity", Value.word(liquidity)));
  }

  private static <E> Map<Labels, Double> labelled(
      long[] counts, E[] kinds, Function<E, Labels> labels) {
    return IntStream.range(0, kinds.length)
        .filter(i -> counts[i] > 0)
        .boxed()
        .collect(Collectors.toMap(i -> labels.apply(kinds[i]), i -> (double) counts[i]));
  }
}
