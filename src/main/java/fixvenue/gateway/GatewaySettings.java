package fixvenue.gateway;

import java.util.Map;

/**
 * How members' sessions are treated.
 *
 * @param defaults for a session that is not listed
 * @param sessions by SenderCompID
 * @param maxSubscriptions the most market data and status subscriptions of one session, counting
 *     each symbol of a request
 */
public record GatewaySettings(
    MemberSettings defaults, Map<String, MemberSettings> sessions, int maxSubscriptions) {

  public static final GatewaySettings DEFAULT =
      new GatewaySettings(MemberSettings.DEFAULT, Map.of(), 50_000);

  public MemberSettings of(String compId) {
    return sessions.getOrDefault(compId, defaults);
  }
}
