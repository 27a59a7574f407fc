package fixvenue.core.market;

/**
 * An instrument and its standing.
 *
 * @param restrictedDays H1: how many more day ends the short sale restriction lasts until
 * @param lastTrade today's last trade in regular hours, or {@link Prices#NONE}
 */
public record InstrumentState(
    Instrument instrument, boolean halted, int restrictedDays, long lastTrade) {
  public boolean restricted() {
    return restrictedDays > 0;
  }
}
