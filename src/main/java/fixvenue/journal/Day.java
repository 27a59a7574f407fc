package fixvenue.journal;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The part of the journal between two day ends. The command that ended a day belongs to it.
 *
 * @param date the trading day, or null if it has not ended
 * @param firstSegment the number of its first segment
 * @param endSegment the number after that of its last segment
 */
public record Day(@Nullable LocalDate date, long firstSegment, long endSegment) {}
