package fixvenue.simulator.flow;

import static fixvenue.simulator.Books.price;

import fixvenue.core.market.AssetClass;
import fixvenue.core.market.Instrument;
import fixvenue.core.market.Ticks;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The market that these tests move. */
final class Listings {
  static final String OPTION = "ABC300118C00010000";
  static final Listing SAMPLE =
      of(
          Instrument.equity("ABC", price("10.00")),
          Instrument.equity("EDGE", price("1.11")),
          Instrument.equity("PENNY", price("0.25")),
          Instrument.equity("BIG", price("1500")),
          Instrument.option(OPTION, Ticks.STANDARD));

  private Listings() {}

  static Listing of(Instrument... instruments) {
    SortedMap<String, Instrument> listed = new TreeMap<>();
    Arrays.stream(instruments).forEach(each -> listed.put(each.symbol(), each));
    return new Listing(
        listed,
        Map.of(
            AssetClass.EQUITY, List.of("INET", "ARCA", "NYSE"),
            AssetClass.OPTION, List.of("CBOE", "ISE")));
  }
}
