package fixvenue.street;

import fixvenue.away.AwaySettings;
import fixvenue.away.Peer;
import fixvenue.core.market.AssetClass;
import fixvenue.simulator.SimulatedBook;
import fixvenue.simulator.SimulatorSettings;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The away venues of one running venue.
 *
 * @param compId our CompID toward the simulated venues
 */
public record StreetSettings(String compId, List<Venue> venues, AwaySettings links) {

  /**
   * An away venue.
   *
   * @param peer where it listens, or null to simulate it in this process
   * @param books by symbol, what its simulator starts with in a fresh data folder
   */
  public record Venue(
      String name, AssetClass assetClass, @Nullable Peer peer, Map<String, SimulatedBook> books) {}

  /** The simulators of the venues that {@code chosen} accepts, on a port or 0 for any. */
  public SimulatorSettings simulators(int port, Predicate<Venue> chosen) {
    return new SimulatorSettings(
        port,
        compId,
        venues.stream()
            .filter(chosen)
            .map(venue -> new SimulatorSettings.Venue(venue.name(), venue.books()))
            .toList());
  }
}
