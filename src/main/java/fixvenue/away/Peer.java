package fixvenue.away;

/** Where an away venue listens, and the CompIDs of our session with it. */
public record Peer(String host, int port, String senderCompId, String targetCompId) {}
