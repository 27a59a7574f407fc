package fixvenue.script.syntax;

import com.fasterxml.jackson.databind.JsonNode;
import fixvenue.script.message.StepFailure;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads the step that sets the business clock. */
final class ClockStep {
  private static final ZoneId NEW_YORK = ZoneId.of("America/New_York");
  private static final LocalDate FIRST_DAY = LocalDate.of(2030, 1, 7);
  private static final Pattern MOMENT =
      Words.token(
          "(?:(\\d{4}-\\d\\d-\\d\\d)(?:T|\\s+))?(\\d?\\d):(\\d\\d(?::\\d\\d(?:\\.\\d{1,6})?)?)(Z|[+-]\\d\\d:\\d\\d)?");

  private ClockStep() {}

  static Act read(Words words) {
    if (words.accept('+')) {
      Duration ahead = words.duration();
      return set(clock -> time(clock).plus(ahead));
    }
    MatchResult moment = words.require(MOMENT, "a time such as 2030-01-07 09:30, 16:00 or +90s");
    try {
      String hour = moment.group(2);
      LocalTime time =
          LocalTime.parse((hour.length() < 2 ? "0" : "") + hour + ":" + moment.group(3));
      LocalDate date = moment.group(1) == null ? null : LocalDate.parse(moment.group(1));
      ZoneId zone = moment.group(4) == null ? NEW_YORK : ZoneOffset.of(moment.group(4));
      return set(clock -> time.atDate(date == null ? today(clock) : date).atZone(zone));
    } catch (DateTimeException e) {
      throw words.fault("there is no such time as " + moment.group());
    }
  }

  private static Act set(Function<JsonNode, ZonedDateTime> choice) {
    return Act.change(
        stage -> {
          ZonedDateTime time = choice.apply(stage.api().get("clock"));
          stage
              .api()
              .put("clock", Map.of("time", DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time)));
        });
  }

  private static LocalDate today(JsonNode clock) {
    return clock.path("manual").asBoolean() ? time(clock).toLocalDate() : FIRST_DAY;
  }

  private static ZonedDateTime time(JsonNode clock) {
    if (!clock.path("manual").asBoolean()) {
      throw new StepFailure("set the clock to a time before moving it on");
    }
    return OffsetDateTime.parse(clock.path("time").asText()).atZoneSameInstant(NEW_YORK);
  }
}
