package fixvenue.cli;

import static java.util.Objects.requireNonNull;

import fixvenue.audit.Choice;
import fixvenue.audit.Explainer;
import fixvenue.audit.Wording;
import java.io.PrintWriter;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Tells an order's life. */
@Command(
    name = "explain",
    description = "Tell an order's life, step by step, with each rule and the quotes at the time.",
    sortOptions = false,
    footer = {"", "Example:", "  ./venue explain order-17 --data data --session BROKER"})
final class ExplainCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "CLORDID",
      description = "The ClOrdID of the order, or of a cancel or replace of it.")
  private String clOrdId = "";

  @Mixin private final RecordOptions records = new RecordOptions();

  @Option(names = "--session", paramLabel = "COMPID", description = "Only this member's orders.")
  private @Nullable String session;

  @Option(names = "--order-id", paramLabel = "N", description = "Only the order with this OrderID.")
  private long orderId;

  @Spec private @Nullable CommandSpec spec;

  @Override
  public Integer call() {
    Logs.warningsOnly();
    Explainer explainer = new Explainer(records.days());
    List<Choice> choices = explainer.all(clOrdId, session, orderId);
    if (choices.size() != 1) {
      throw new IllegalArgumentException(choices.isEmpty() ? unknown() : ambiguous(choices));
    }
    PrintWriter out = requireNonNull(spec).commandLine().getOut();
    explainer.explain(choices.get(0)).lines().forEach(out::println);
    out.flush();
    return 0;
  }

  private String unknown() {
    return "the records have no order with ClOrdID '"
        + clOrdId
        + (session == null ? "'" : "' from " + session)
        + (orderId == 0 ? "" : " and OrderID " + orderId);
  }

  private String ambiguous(List<Choice> choices) {
    StringJoiner text = new StringJoiner(System.lineSeparator());
    text.add("'" + clOrdId + "' names " + choices.size() + " orders. Add one of these:");
    for (Choice choice : choices) {
      text.add(
          Wording.printable(
              "  --order-id %s  %s  %s  %s"
                  .formatted(choice.orderId(), choice.time(), choice.session(), choice.summary())));
    }
    return text.toString();
  }
}
