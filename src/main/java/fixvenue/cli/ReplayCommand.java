package fixvenue.cli;

import static java.util.Objects.requireNonNull;

import fixvenue.audit.RecordedDay;
import fixvenue.audit.Replay;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Runs the recorded commands again. */
@Command(
    name = "replay",
    description = "Run the recorded commands again, and show the first difference, if any.",
    footer = {"", "Example:", "  ./venue replay --data data"})
final class ReplayCommand implements Callable<Integer> {
  @Mixin private final RecordOptions records = new RecordOptions();
  @Spec private @Nullable CommandSpec spec;

  @Override
  public Integer call() {
    Logs.warningsOnly();
    PrintWriter out = requireNonNull(spec).commandLine().getOut();
    for (RecordedDay day : records.days()) {
      Replay replay = Replay.of(day);
      out.print(day.name() + ": ");
      if (!replay.difference().isEmpty()) {
        replay.difference().forEach(out::println);
        out.flush();
        return 1;
      }
      out.println(replay.commands() + " commands, no difference");
      out.flush();
    }
    return 0;
  }
}
