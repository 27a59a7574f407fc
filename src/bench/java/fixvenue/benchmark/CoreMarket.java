package fixvenue.benchmark;

import fixvenue.core.Exchange;
import fixvenue.core.market.AssetClass;
import fixvenue.core.market.Instrument;
import fixvenue.core.market.Level;
import fixvenue.core.market.Marking;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Schedule;
import fixvenue.core.market.Side;
import fixvenue.core.market.Times;
import fixvenue.core.message.Command;
import fixvenue.core.message.Rulebook;
import fixvenue.core.message.Selection;
import fixvenue.core.order.Caps;
import fixvenue.core.order.Instructions;
import fixvenue.core.order.Owner;
import fixvenue.core.order.Request;
import fixvenue.core.order.TimeInForce;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;

/** A core with one equity and four away venues that quote it, with no engine around it. */
final class CoreMarket {
  static final String SYMBOL = "ABC";

  /** One that is listed only to be cancelled in, beside the deep book. */
  static final String SIDE_SYMBOL = "XYZ";

  static final long MIDDLE = 100 * Prices.DOLLAR;
  static final long WALL = Times.of(Instant.parse("2030-01-07T15:00:00Z"));
  static final Instructions DAY = Instructions.builder().build();
  static final Instructions IOC = Instructions.builder().timeInForce(TimeInForce.IOC).build();

  /** A system property: if true, ClOrdIDs are in no order, as UUIDs would be. */
  static final String SCATTERED_IDS = "scatteredIds";

  private static final boolean SCATTERS = Boolean.getBoolean(SCATTERED_IDS);
  private static final Owner OWNER = new Owner("FIX.4.2:BENCH", "BENCH");
  private static final List<String> VENUES = List.of("INET", "ARCA", "NYSE", "EDGX");

  private CoreMarket() {}

  /** The away quotes are {@code ticks} either side of the middle. */
  static Exchange open(int ticks) {
    Exchange exchange = new Exchange();
    List<Rulebook.Venue> venues =
        VENUES.stream().map(name -> new Rulebook.Venue(name, AssetClass.EQUITY)).toList();
    Rulebook.Fees fees = new Rulebook.Fees(-2_400, 2_500, 2_900);
    exchange.process(
        WALL, new Command.Configure(new Rulebook(Schedule.DEFAULT, fees, fees, venues, List.of())));
    exchange.process(WALL, new Command.Define(Instrument.equity(SYMBOL, MIDDLE), false));
    for (String venue : VENUES) {
      exchange.process(WALL, new Command.AwayLink(venue, true));
      exchange.process(WALL, quote(venue, ticks, ticks));
    }
    return exchange;
  }

  static Command quote(String venue, int bidTicks, int offerTicks) {
    return new Command.AwayQuote(
        venue,
        SYMBOL,
        List.of(new Level(price(Side.BUY, -bidTicks), 1000)),
        List.of(new Level(price(Side.SELL, -offerTicks), 1000)));
  }

  /** For a buy, {@code ticks} above the middle. */
  static long price(Side side, int ticks) {
    return side.beyond(MIDDLE, ticks * Prices.CENT);
  }

  static Command.NewOrder order(
      long id, Side side, int size, long limit, Instructions instructions) {
    return new Command.NewOrder(
        request(id),
        SYMBOL,
        side == Side.BUY ? Marking.BUY : Marking.SELL,
        size,
        limit,
        instructions,
        Caps.NONE);
  }

  static Command cancel(long id, long original) {
    return new Command.Cancel(request(id), clOrdId(original));
  }

  static Command sideBid(long id) {
    return new Command.NewOrder(request(id), SIDE_SYMBOL, Marking.BUY, 100, MIDDLE, DAY, Caps.NONE);
  }

  static Command sideMassCancel(long id) {
    return new Command.MassCancel(request(id), new Selection(SIDE_SYMBOL, null));
  }

  private static Request request(long id) {
    return new Request(OWNER, clOrdId(id), "", false);
  }

  private static String clOrdId(long id) {
    // Multiplying by an odd number scatters the IDs, and keeps them distinct.
    return SCATTERS
        ? HexFormat.of().toHexDigits(id * 0x9E3779B97F4A7C15L)
        : "ORDER-" + (1_000_000_000L + id);
  }
}
