package fixvenue.core.market;

/**
 * Something that trades.
 *
 * @param symbol a ticker, or an option's compact OSI symbol
 * @param priorClose what H1 measures a fall from; {@link Prices#NONE} if unknown
 * @param roundLot the size that makes a quote (Q2)
 */
public record Instrument(String symbol, Ticks ticks, long priorClose, int roundLot) {
  public static Instrument equity(String symbol, long priorClose) {
    return new Instrument(symbol, Ticks.EQUITY, priorClose, 100);
  }

  public static Instrument option(String symbol, Ticks ticks) {
    return new Instrument(symbol, ticks, Prices.NONE, 1);
  }

  public AssetClass assetClass() {
    return ticks == Ticks.EQUITY ? AssetClass.EQUITY : AssetClass.OPTION;
  }

  public Instrument withPriorClose(long price) {
    return new Instrument(symbol, ticks, price, roundLot);
  }
}
