package fixvenue.core.market;

/**
 * Another exchange.
 *
 * @param up whether its FIX session is logged on
 * @param selfHelp whether the operator has declared self-help against it (Q3)
 */
public record AwayVenue(String name, AssetClass assetClass, boolean up, boolean selfHelp) {}
