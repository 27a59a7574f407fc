package fixvenue.core.message;

import fixvenue.core.market.AssetClass;
import fixvenue.core.market.Schedule;
import fixvenue.core.order.Liquidity;
import fixvenue.core.order.Strategy;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The part of the configuration that decisions depend on.
 *
 * @param venues the away venues
 * @param tables the routing tables; a strategy without one uses every venue of its market, in order
 */
public record Rulebook(
    Schedule schedule, Fees equityFees, Fees optionFees, List<Venue> venues, List<Table> tables) {

  public static final Rulebook EMPTY =
      new Rulebook(Schedule.DEFAULT, Fees.NONE, Fees.NONE, List.of(), List.of());

  public Fees fees(AssetClass assetClass) {
    return assetClass == AssetClass.EQUITY ? equityFees : optionFees;
  }

  /** The table as it is given, or null if it is left to be every venue. */
  public @Nullable Table table(AssetClass assetClass, Strategy strategy) {
    return tables.stream()
        .filter(table -> table.assetClass() == assetClass && table.strategy() == strategy)
        .findFirst()
        .orElse(null);
  }

  public Table tableInForce(AssetClass assetClass, Strategy strategy) {
    List<String> everyVenue =
        venues.stream().filter(venue -> venue.assetClass() == assetClass).map(Venue::name).toList();
    Table given = table(assetClass, strategy);
    return given != null ? given : new Table(assetClass, strategy, everyVenue);
  }

  /** An away venue and its market. */
  public record Venue(String name, AssetClass assetClass) {}

  /** R2: the venues that a strategy routes to, in order. */
  public record Table(AssetClass assetClass, Strategy strategy, List<String> venues) {}

  /** Fees a share or contract, in the unit of prices; negative for a rebate. */
  public record Fees(long added, long removed, long routed) {
    public static final Fees NONE = new Fees(0, 0, 0);

    public long of(Liquidity liquidity, int size) {
      return size
          * switch (liquidity) {
            case ADDED -> added;
            case REMOVED -> removed;
            case ROUTED -> routed;
          };
    }
  }
}
