package fixvenue.cli;

import static java.util.Objects.requireNonNull;

import fixvenue.audit.Export;
import fixvenue.audit.RecordedDay;
import fixvenue.audit.check.Audit;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Checks and exports recorded days. */
@Command(
    name = "audit",
    description = "Check the recorded days against the rules, and export orders and trades.",
    sortOptions = false,
    footer = {"", "Example:", "  ./venue audit --data data --day 2030-01-07 --csv export"})
final class AuditCommand implements Callable<Integer> {
  private static final String END_OF_ROW = "\r\n";

  @Mixin private final RecordOptions records = new RecordOptions();

  @Option(
      names = "--csv",
      paramLabel = "DIR",
      description = "Writes orders.csv and trades.csv to this folder.")
  private @Nullable Path csv;

  @Spec private @Nullable CommandSpec spec;

  @Override
  public Integer call() throws IOException {
    Logs.warningsOnly();
    PrintWriter out = requireNonNull(spec).commandLine().getOut();
    List<RecordedDay> days = records.days();
    boolean clean = true;
    for (RecordedDay day : days) {
      clean &= audit(day, out);
    }
    if (csv != null) {
      export(days, Files.createDirectories(csv));
      out.println("wrote orders.csv and trades.csv to " + csv);
      out.flush();
    }
    return clean ? 0 : 1;
  }

  private static boolean audit(RecordedDay day, PrintWriter out) {
    AtomicLong findings = new AtomicLong();
    Audit audit =
        Audit.of(
            day,
            finding -> {
              findings.incrementAndGet();
              out.println(finding.line());
            });
    out.printf(
        Locale.ROOT,
        "%s: orders %d, trades %d, findings %d%n",
        day.name(),
        audit.orders(),
        audit.trades(),
        findings.get());
    out.flush();
    return findings.get() == 0;
  }

  private static void export(List<RecordedDay> days, Path folder) throws IOException {
    try (Writer orders = Files.newBufferedWriter(folder.resolve("orders.csv"));
        Writer trades = Files.newBufferedWriter(folder.resolve("trades.csv"))) {
      write(orders, Stream.of(Export.ORDER_COLUMNS));
      write(trades, Stream.of(Export.TRADE_COLUMNS));
      for (RecordedDay day : days) {
        Export export = new Export(day);
        write(orders, export.orders());
        write(trades, export.trades());
      }
    }
  }

  private static void write(Writer file, Stream<String> rows) throws IOException {
    for (Iterator<String> each = rows.iterator(); each.hasNext(); ) {
      file.append(each.next()).append(END_OF_ROW);
    }
  }
}
