package fixvenue.bench;

/** How far a load has come, {@code seconds} after its first request. */
public record Progress(long seconds, long sent, long answered) {}
