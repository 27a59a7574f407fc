package fixvenue.cli;

import fixvenue.audit.RecordedDay;
import fixvenue.journal.JournalReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which records a command reads. */
final class RecordOptions {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The data folder of a running or a stopped venue. Default: 'data'.")
  private Path data = Path.of("data");

  @Option(
      names = "--day",
      paramLabel = "DAY",
      description = "Only this trading day: a date such as 2030-01-07, or 'current'.")
  private @Nullable String day;

  /** The chosen days, oldest first. There is at least one. */
  List<RecordedDay> days() {
    if (!Files.isDirectory(data)) {
      throw new IllegalArgumentException(
          data + " is not a venue's data folder; name one with --data");
    }
    List<RecordedDay> all = RecordedDay.allIn(JournalReader.of(data));
    List<RecordedDay> chosen =
        all.stream().filter(each -> day == null || each.name().equalsIgnoreCase(day)).toList();
    if (chosen.isEmpty()) {
      String names = all.stream().map(RecordedDay::name).collect(Collectors.joining(", "));
      throw new IllegalArgumentException(data + " has no day '" + day + "'; it has " + names);
    }
    return chosen;
  }
}
