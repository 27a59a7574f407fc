package fixvenue.certify;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import fixvenue.fix.FixVersion;
import fixvenue.script.Performance;
import fixvenue.script.Result;
import fixvenue.script.message.FixText;
import fixvenue.script.message.Vocabulary;
import fixvenue.script.stage.ControlClient;
import fixvenue.script.stage.Deadline;
import fixvenue.script.stage.Stage;
import fixvenue.script.stage.Target;
import fixvenue.script.syntax.Act;
import fixvenue.script.syntax.Scenario;
import fixvenue.script.syntax.Step;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One walk through a checklist. It runs on the thread that calls {@link #run}. */
public final class Certification {

  /**
   * How to certify.
   *
   * @param session the OMS's SenderCompID, or null for the first to log on
   * @param skips items whose name or file contains one of these are skipped
   * @param logonWait how long the OMS has to log on for the first time
   */
  public record Terms(@Nullable String session, List<String> skips, Duration logonWait) {}

  private final Target venue;
  private final ControlClient api;
  private final List<Scenario> items;
  private final Terms terms;
  private final PrintWriter out;
  private final Board board;
  private final List<Result> results = new ArrayList<>();
  private @Nullable String oms;

  /** {@code venue} must have a control API. Its patience is how long the OMS has for a message. */
  public Certification(Target venue, List<Scenario> items, Terms terms, PrintWriter out) {
    this.venue = venue;
    this.api = requireNonNull(venue.api());
    this.items = items;
    this.terms = terms;
    this.out = out;
    this.board = new Board(items);
    items.forEach(item -> results.add(Result.skipped(item, FixVersion.FIX42, "not reached")));
  }

  public Board board() {
    return board;
  }

  /**
   * Walks the items, telling of all results so far after each, so that an interrupted run has its
   * report.
   */
  public List<Result> run(Consumer<List<Result>> soFar) {
    try {
      soFar.accept(List.copyOf(results));
      reset(items.get(0));
      say("Log on to " + venue.door().compId() + " at port " + venue.door().port() + ".");
      if (!Deadline.in(terms.logonWait()).await(() -> loggedOnSession() != null)) {
        results.set(
            0, Result.failed(items.get(0), FixVersion.FIX42, "timed out: no OMS logged on"));
        out.println(results.get(0).detail());
        soFar.accept(List.copyOf(results));
        return List.copyOf(results);
      }
      walk(new Tap(api, requireNonNull(oms)), soFar);
      return List.copyOf(results);
    } finally {
      board.close();
      out.flush();
    }
  }

  private @Nullable String loggedOnSession() {
    for (JsonNode row : api.get("sessions")) {
      String name = row.path("session").asText();
      if (oms == null
          && row.path("loggedOn").asBoolean()
          && (terms.session() == null || name.equals(terms.session()))) {
        oms = name;
      }
    }
    return oms;
  }

  private void walk(Tap tap, Consumer<List<Result>> soFar) {
    FixVersion version = tap.version();
    board.meet(tap.session());
    out.println(
        FixText.printable(tap.session())
            + " has logged on, with "
            + Vocabulary.label(version)
            + ".");
    results.replaceAll(waiting -> Result.skipped(waiting.scenario(), version, waiting.detail()));
    for (int i = 0; i < items.size(); i++) {
      Scenario item = items.get(i);
      out.printf("%n[%d/%d] %s%n", i + 1, items.size(), item.name());
      board.start(i);
      Result result = judge(item, i == 0, tap, version);
      results.set(i, result);
      board.finish(i, result);
      out.println("  " + result.verdict().word().toUpperCase(Locale.ROOT));
      out.print(result.detail().indent(4));
      out.flush();
      soFar.accept(List.copyOf(results));
    }
  }

  private Result judge(Scenario item, boolean first, Tap tap, FixVersion version) {
    if (terms.skips().stream().anyMatch(item::isCalled)) {
      return Result.skipped(item, version, "skipped with --skip");
    }
    if (!item.versions().contains(version)) {
      return Result.skipped(item, version, "does not apply to " + Vocabulary.label(version));
    }
    if (item.config() != null) {
      out.println(
          "  Its config line has no effect: all steps share the venue that --config sets up.");
    }
    if (!tap.isLoggedOn()) {
      say("Log on again.");
      if (!Deadline.in(venue.patience()).await(() -> board.isSkipAsked() || tap.isLoggedOn())) {
        return Result.failed(item, version, "timed out: the OMS is not logged on");
      }
    }
    if (!first) {
      tap.poll();
      reset(item);
    }
    Stage stage = new Stage(venue.shared(Map.of(Oms.NAME, tap.session())), version);
    stage.seat(Oms.NAME, new Oms(tap, stage, board));
    Result result = new Performance(item, stage).run(this::announce);
    clearUp(stage.sessionPath(Oms.NAME), tap.session());
    return result;
  }

  private void reset(Scenario item) {
    api.post("reset", Map.of("empty", item.listsInstruments()));
  }

  /** Cancels with reports, so that the OMS is not left holding orders that the reset forgets. */
  private void clearUp(String sessionPath, String session) {
    api.put(sessionPath + "/disabled", Map.of("active", false));
    for (JsonNode child : api.get("children?state=out")) {
      api.request("POST", "children/" + child.path("childId").asText() + "/write-off", "{}");
    }
    api.post("orders/cancel", Map.of("session", session));
  }

  private void announce(Step step) {
    if (step.act().role() == Act.Role.SAY) {
      say(step.saying());
    }
  }

  private void say(String instruction) {
    board.say(instruction);
    out.println("  " + instruction);
    out.flush();
  }
}
