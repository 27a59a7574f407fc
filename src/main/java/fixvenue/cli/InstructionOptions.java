package fixvenue.cli;

import fixvenue.fix.Tags;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Option;

/** An order's instructions as flags, and the tags that they stand for. */
final class InstructionOptions {
  private static final String TIMES = "day=0 gtc=1 ioc=3 fok=4 gtx=5";
  private static final String HANDLINGS = "routable=R book-only=B post-only=P partial-post-only=Q";
  private static final String STRATEGIES = "cycle=C parallel-d=D parallel-2d=2 parallel-t=T";
  private static final String RECYCLES = "never=N locked=L crossed=C";
  private static final String BALANCES = "post=P repeat=R repeat-then-post=T no-rescrape=N";
  private static final String DISPLAYS =
      "slide=S opt-out=R cancel-cross=L hidden=I hidden-opt-out=r";
  private static final String PEGS = "primary=R market=P midpoint=M";

  @Option(
      names = "--id",
      paramLabel = "ID",
      description = "The ClOrdID. Default: one made from the time.")
  private String id = "";

  @Option(names = "--tif", paramLabel = "WORD", description = "day, gtc, ioc, fok or gtx.")
  private String timeInForce = "";

  @Option(
      names = "--handling",
      paramLabel = "WORD",
      description = "routable, book-only, post-only or partial-post-only.")
  private String handling = "";

  @Option(
      names = "--to",
      paramLabel = "LETTER",
      description = "Directs it to an away venue, such as A for ARCA.")
  private String destination = "";

  @Option(
      names = "--strategy",
      paramLabel = "WORD",
      description = "cycle, parallel-d, parallel-2d or parallel-t.")
  private String strategy = "";

  @Option(names = "--recycle", paramLabel = "WORD", description = "never, locked or crossed.")
  private String recycle = "";

  @Option(
      names = "--balance",
      paramLabel = "WORD",
      description = "post, repeat, repeat-then-post or no-rescrape.")
  private String balance = "";

  @Option(names = "--iso", description = "An intermarket sweep order.")
  private boolean iso;

  @Option(names = "--modified-iso", description = "With --to: a Modified Directed ISO.")
  private boolean modifiedIso;

  @Option(
      names = "--display",
      paramLabel = "WORD",
      description = "slide, opt-out, cancel-cross, hidden or hidden-opt-out.")
  private String display = "";

  @Option(
      names = "--peg",
      paramLabel = "WORD",
      description = "primary, market or midpoint. PRICE is then an optional cap.")
  private String peg = "";

  @Option(
      names = "--max-floor",
      paramLabel = "N",
      description = "The size to display of a reserve order.")
  private String maxFloor = "";

  @Option(names = "--max-remove", paramLabel = "PERCENT", description = "For partial-post-only.")
  private String maxRemove = "";

  /** Throws IllegalArgumentException for a word that is not on offer. */
  Map<Integer, String> tags() {
    Map<Integer, String> tags = new LinkedHashMap<>();
    tags.put(Tags.CL_ORD_ID, id);
    tags.put(Tags.ORD_TYPE, peg.isEmpty() ? "" : "P");
    tags.put(Tags.TIME_IN_FORCE, code("--tif", timeInForce, TIMES));
    tags.put(
        Tags.EXEC_INST,
        (code("--peg", peg, PEGS) + (iso ? " f" : "") + (modifiedIso ? " s" : "")).strip());
    tags.put(Tags.ROUTING_INST, routing());
    tags.put(Tags.ROUTE_BALANCE, code("--balance", balance, BALANCES));
    tags.put(Tags.DISPLAY_INDICATOR, code("--display", display, DISPLAYS));
    tags.put(Tags.MAX_FLOOR, maxFloor);
    tags.put(Tags.MAX_REMOVE_PCT, maxRemove);
    tags.values().removeIf(String::isEmpty);
    return tags;
  }

  private String routing() {
    if (!destination.isEmpty() && (!handling.isEmpty() || !destination.matches("[A-Za-z]"))) {
      throw new IllegalArgumentException(
          "--to takes an away venue's one letter, and no --handling");
    }
    String first = code("--handling", handling, HANDLINGS) + destination.toUpperCase(Locale.ROOT);
    if (strategy.isEmpty() && recycle.isEmpty()) {
      return first;
    }
    if (!first.matches("R?")) {
      throw new IllegalArgumentException("--strategy and --recycle are for routable orders");
    }
    return "R"
        + code("--recycle", recycle.isEmpty() ? "never" : recycle, RECYCLES)
        + code("--strategy", strategy, STRATEGIES);
  }

  private static String code(String flag, String word, String table) {
    Map<String, String> codes = new LinkedHashMap<>();
    Arrays.stream(table.split(" ", -1))
        .map(pair -> pair.split("=", 2))
        .forEach(pair -> codes.put(pair[0], pair[1]));
    String code = word.isEmpty() ? "" : codes.get(word.toLowerCase(Locale.ROOT));
    if (code == null) {
      throw new IllegalArgumentException(
          flag + " takes " + String.join(", ", codes.keySet()) + "; not '" + word + "'");
    }
    return code;
  }
}
