package fixvenue.simulator;

import java.util.List;
import java.util.Map;

/**
 * The simulated venues of one process. They share a loopback port, and each has a session whose
 * CompID is its name.
 *
 * @param port 0 for any free port
 * @param routerCompId the CompID that logs on to them
 */
public record SimulatorSettings(int port, String routerCompId, List<Venue> venues) {

  /** A venue, and the books by symbol that it starts with when it has no saved state. */
  public record Venue(String name, Map<String, SimulatedBook> books) {}
}
