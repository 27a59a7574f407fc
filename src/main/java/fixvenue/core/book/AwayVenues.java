package fixvenue.core.book;

import static java.util.Objects.requireNonNull;

import fixvenue.core.market.AssetClass;
import fixvenue.core.market.AwayVenue;
import fixvenue.core.message.Rulebook;
import fixvenue.core.order.Strategy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The away venues, their standing, and the routing tables over them (R2). */
public final class AwayVenues {
  private final Map<String, AwayVenue> venues = new LinkedHashMap<>();
  private final Map<String, Long> changedAt = new HashMap<>();
  private final List<Rulebook.Table> changedTables = new ArrayList<>();
  private List<Rulebook.Table> configuredTables = List.of();

  AwayVenues() {
    configure(Rulebook.EMPTY);
  }

  public List<AwayVenue> all() {
    return List.copyOf(venues.values());
  }

  public @Nullable AwayVenue find(String name) {
    return venues.get(name);
  }

  public boolean isUp(String name) {
    AwayVenue venue = venues.get(name);
    return venue != null && venue.up();
  }

  public boolean isProtected(String name) {
    AwayVenue venue = venues.get(name);
    return venue != null && venue.up() && !venue.selfHelp();
  }

  /** The number of the event that last changed a venue's link or self-help, or 0. */
  public long changedAt(String name) {
    return changedAt.getOrDefault(name, 0L);
  }

  public List<String> table(AssetClass assetClass, Strategy strategy) {
    Rulebook.Table changed = select(changedTables, assetClass, strategy);
    return requireNonNull(
            changed != null ? changed : select(configuredTables, assetClass, strategy))
        .venues();
  }

  /** The tables that the operator has changed. */
  public List<Rulebook.Table> changedTables() {
    return List.copyOf(changedTables);
  }

  void change(AwayVenue venue, long number) {
    venues.put(venue.name(), venue);
    changedAt.put(venue.name(), number);
  }

  void put(Rulebook.Table table) {
    changedTables.remove(select(changedTables, table.assetClass(), table.strategy()));
    changedTables.add(table);
  }

  void configure(Rulebook rulebook) {
    Map<String, AwayVenue> before = Map.copyOf(venues);
    venues.clear();
    for (Rulebook.Venue venue : rulebook.venues()) {
      AwayVenue known = before.get(venue.name());
      boolean same = known != null && known.assetClass() == venue.assetClass();
      venues.put(
          venue.name(),
          same
              ? requireNonNull(known)
              : new AwayVenue(venue.name(), venue.assetClass(), false, false));
    }
    List<Rulebook.Table> tables = everyTable(rulebook);
    changedTables.removeIf(
        table -> !tables.contains(select(configuredTables, table.assetClass(), table.strategy())));
    configuredTables = tables;
  }

  void reset() {
    changedTables.clear();
    venues.replaceAll((name, venue) -> new AwayVenue(name, venue.assetClass(), venue.up(), false));
  }

  private static List<Rulebook.Table> everyTable(Rulebook rulebook) {
    List<Rulebook.Table> tables = new ArrayList<>();
    for (AssetClass assetClass : AssetClass.values()) {
      for (Strategy strategy : Strategy.values()) {
        tables.add(rulebook.tableInForce(assetClass, strategy));
      }
    }
    return tables;
  }

  private static Rulebook.@Nullable Table select(
      List<Rulebook.Table> tables, AssetClass assetClass, Strategy strategy) {
    for (Rulebook.Table table : tables) {
      if (table.assetClass() == assetClass && table.strategy() == strategy) {
        return table;
      }
    }
    return null;
  }
}
