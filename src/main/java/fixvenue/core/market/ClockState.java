package fixvenue.core.market;

/**
 * Where the business clock stands.
 *
 * @param manual whether the operator has taken over from the real clock
 */
public record ClockState(long time, boolean manual, Phase phase) {}
