package fixvenue.simulator.flow;

import fixvenue.core.market.AssetClass;
import fixvenue.core.market.Instrument;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * What a flow may move.
 *
 * @param instruments by symbol
 * @param venues each market's simulated venues
 */
public record Listing(
    SortedMap<String, Instrument> instruments, Map<AssetClass, List<String>> venues) {

  /** The instrument with this symbol, or else with this symbol in capitals. */
  public @Nullable Instrument find(String symbol) {
    Instrument exact = instruments.get(symbol);
    return exact != null ? exact : instruments.get(symbol.toUpperCase(Locale.ROOT));
  }

  /** The simulated venues that trade an instrument. */
  public List<String> venuesOf(Instrument instrument) {
    return venues.getOrDefault(instrument.assetClass(), List.of());
  }
}
