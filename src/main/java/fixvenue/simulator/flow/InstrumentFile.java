package fixvenue.simulator.flow;

import fixvenue.core.market.AssetClass;
import fixvenue.core.market.Instrument;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Series;
import fixvenue.core.market.Ticks;
import fixvenue.text.TextFile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Reads instruments and prior closes from CSV. */
public final class InstrumentFile {
  private static final Column CLOSE =
      Column.of("prior_close", "close", "previousclose", "prevclose", "closingprice");
  private static final Column ROUND_LOT = Column.of("round_lot", "roundlotsize", "lot", "lotsize");
  private static final Column TICKS = Column.of("ticks", "ticktable");
  private static final Map<String, Ticks> OPTION_TICKS =
      Map.of("standard", Ticks.STANDARD, "penny", Ticks.PENNY, "allpenny", Ticks.ALL_PENNY);

  private static final Set<String> TOTALS = Set.of("TOTAL", "TOTALS", "SUBTOTAL");

  /** An instrument, and the line that gives it. */
  public record Line(int number, Instrument instrument) {}

  private InstrumentFile() {}

  /**
   * What a row leaves blank stays as it is listed, or else takes its default.
   *
   * @throws BadFileException at the first fault
   */
  public static List<Line> read(TextFile file, Listing listing) {
    Map<String, Line> lines = new LinkedHashMap<>();
    Sheet.of(file, List.of(Column.SYMBOL, CLOSE, ROUND_LOT, TICKS))
        .read(
            row -> {
              Instrument instrument = instrument(row, listing);
              Line earlier = lines.put(instrument.symbol(), new Line(row.line(), instrument));
              if (earlier != null) {
                throw row.fault(Column.SYMBOL, "is on line " + earlier.number() + " too");
              }
            });
    return List.copyOf(lines.values());
  }

  private static Instrument instrument(Row row, Listing listing) {
    Instrument before = listing.find(row.required(Column.SYMBOL));
    if (before == null) {
      String symbol = row.text(Column.SYMBOL).toUpperCase(Locale.ROOT);
      if (TOTALS.contains(symbol)) {
        throw row.fault(Column.SYMBOL, "looks like a row of totals; remove it");
      }
      before =
          Series.parse(symbol) == null
              ? Instrument.equity(symbol, Prices.NONE)
              : Instrument.option(symbol, Ticks.STANDARD);
    }
    return new Instrument(
        before.symbol(),
        row.has(TICKS) ? ticks(row, before.assetClass()) : before.ticks(),
        row.has(CLOSE) ? row.price(CLOSE) : before.priorClose(),
        row.has(ROUND_LOT) ? row.whole(ROUND_LOT, 999_999) : before.roundLot());
  }

  private static Ticks ticks(Row row, AssetClass assetClass) {
    String word = row.text(TICKS).toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
    if (assetClass == AssetClass.EQUITY) {
      if (!word.equals("equity")) {
        throw row.fault(TICKS, "is for an option, whose symbol is like ABC300118C00010000");
      }
      return Ticks.EQUITY;
    }
    Ticks ticks = OPTION_TICKS.get(word);
    if (ticks == null) {
      throw row.fault(TICKS, "is not one of standard, penny, all-penny");
    }
    return ticks;
  }
}
