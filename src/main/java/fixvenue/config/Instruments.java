package fixvenue.config;

import fixvenue.core.market.AssetClass;
import fixvenue.core.market.Instrument;
import fixvenue.core.market.Prices;
import fixvenue.core.market.Series;
import fixvenue.core.market.Ticks;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An instrument, which the configuration and the control API spell alike. */
public final class Instruments {
  private static final Pattern SYMBOL = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._/+-]{0,23}");
  private static final int LARGEST_LOT = 999_999;
  private static final Map<String, Ticks> OPTION_TICKS =
      new TreeMap<>(
          Map.of("standard", Ticks.STANDARD, "penny", Ticks.PENNY, "all-penny", Ticks.ALL_PENNY));

  private Instruments() {}

  static Instrument read(Value symbol, Function<String, Value> values) {
    return read(symbol, values, null);
  }

  /** What {@code values} leave out stays as it is in {@code listed}, if that is not null. */
  public static Instrument read(
      Value symbol, Function<String, Value> values, @Nullable Instrument listed) {
    String name =
        symbol.text(SYMBOL, "up to 24 letters, digits and . _ / + -, from a letter or digit");
    boolean option = Series.parse(name) != null;
    Instrument base =
        listed != null
            ? listed
            : option
                ? Instrument.option(name, Ticks.STANDARD)
                : Instrument.equity(name, Prices.NONE);
    Value type = values.apply("type");
    if (type.present() && type.choice(AssetClass.class) != base.assetClass()) {
      throw type.fault(
          name
              + (option ? " is" : " is not")
              + " an option's compact OSI symbol, such as ABC300118C00010000");
    }
    return new Instrument(
        name,
        values
            .apply("ticks")
            .or(
                base.ticks(),
                ticks -> ticks.choice(option ? OPTION_TICKS : Map.of("equity", Ticks.EQUITY))),
        values.apply("priorClose").or(base.priorClose(), Value::price),
        values.apply("roundLot").or(base.roundLot(), lot -> lot.integer(1, LARGEST_LOT)));
  }
}
