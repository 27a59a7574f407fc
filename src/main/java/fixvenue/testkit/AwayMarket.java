package fixvenue.testkit;

import fixvenue.script.stage.ControlClient;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** One simulated away venue. */
public final class AwayMarket {
  /** What it does with a child order. */
  public enum Conduct {
    NORMAL,
    /** Keeps children unprocessed until its conduct changes. */
    HOLD,
    REJECT,
    /** Empties that side of its book as a child arrives. */
    FADE,
    /** Drops its session. */
    OFFLINE,
    /** Trades, but says nothing until its conduct changes. */
    SILENT,
    /** Trades the next child, and goes offline before reporting it. */
    DROP
  }

  /** A child order as the away venue received it. {@code side} is FIX's tag 54. */
  public record ChildOrder(char side, int size, BigDecimal price, boolean iso, int filled) {}

  private final Calls calls;
  private final String path;

  AwayMarket(Calls calls, String path) {
    this.calls = calls;
    this.path = path;
  }

  /** Replaces its book in a symbol. With no quotes, empties it. */
  public void quote(String symbol, AwayQuote... quotes) {
    calls.put(
        path + "/books/" + ControlClient.encode(symbol),
        Map.of("bids", side(quotes, true), "asks", side(quotes, false)));
  }

  /** Prints a trade on its tape. */
  public void trade(String symbol, int size, String price) {
    calls.post(path + "/trades", Map.of("symbol", symbol, "size", size, "price", price));
  }

  public void behave(Conduct conduct) {
    behave(conduct, Duration.ZERO);
  }

  /** As {@link #behave(Conduct)}, with a wait before each child. */
  public void behave(Conduct conduct, Duration delay) {
    calls.put(path + "/behavior", Map.of("mode", Calls.word(conduct), "delayMs", delay.toMillis()));
  }

  public void declareSelfHelp(boolean active) {
    calls.put(path + "/self-help", Map.of("active", active));
  }

  /** The children that it has received in a symbol, oldest first, once the venue has settled. */
  public List<ChildOrder> received(String symbol) {
    calls.post("settle", Map.of());
    return Calls.rows(
        calls.get(path + "/orders?symbol=" + ControlClient.encode(symbol)),
        row ->
            new ChildOrder(
                row.path("side").asText().charAt(0),
                row.path("size").asInt(),
                Calls.price(row.path("price")),
                row.path("iso").asBoolean(),
                row.path("filled").asInt()));
  }

  private static List<Map<String, Object>> side(AwayQuote[] quotes, boolean bids) {
    return Arrays.stream(quotes)
        .filter(quote -> quote.isBid() == bids)
        .map(
            quote ->
                Map.<String, Object>of(
                    "price", quote.price(), "size", quote.size(), "hidden", quote.hidden()))
        .toList();
  }
}
