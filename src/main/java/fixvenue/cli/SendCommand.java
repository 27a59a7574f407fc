package fixvenue.cli;

import fixvenue.client.Errand;
import fixvenue.client.FixClient;
import fixvenue.client.Login;
import fixvenue.client.TypedOrder;
import fixvenue.fix.FixVersion;
import fixvenue.fix.FixWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Sends one order from the shell. */
@Command(
    name = "send",
    description = {
      "Send one order over FIX, and print its reports.",
      "It ends once the order is done or rests on the book. The exit code is 0 if the venue took it, 3 if it was rejected, and 1 if there was no answer. A password is taken from VENUE_PASSWORD."
    },
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = {
      "",
      "Example:",
      "  ./venue send buy 600 ABC 10.02 --strategy cycle",
      "  ./venue send sell 100 ABC 10.05 --id a1 Account=X",
      "  ./venue send '35=F|41=a1'"
    })
final class SendCommand implements Callable<Integer> {
  private static final int REJECTED = 3;
  private static final Map<String, FixVersion> VERSIONS =
      Map.of("4.2", FixVersion.FIX42, "4.4", FixVersion.FIX44, "5.0", FixVersion.FIX50SP2);

  @Parameters(
      paramLabel = "ORDER",
      description =
          "SIDE QUANTITY SYMBOL PRICE, or TAG=VALUE pairs, or both. SIDE is buy, sell, short or short-exempt, and PRICE may be 'market'. A tag or a value may be given by name.")
  private List<String> order = new ArrayList<>();

  @Mixin private InstructionOptions instructions = new InstructionOptions();

  @Option(
      names = "--connect",
      paramLabel = "[HOST:]PORT",
      description = "The venue's FIX port. Default: 9878.")
  private String address = "9878";

  @Option(
      names = "--sender",
      paramLabel = "ID",
      description = "The SenderCompID, whose sequence numbers are reset. Default: SHELL.")
  private String sender = "SHELL";

  @Option(
      names = "--comp-id",
      paramLabel = "ID",
      description = "The venue's CompID. Default: VENUE.")
  private String compId = "VENUE";

  @Option(names = "--fix", paramLabel = "VERSION", description = "4.2, 4.4 or 5.0. Default: 4.2.")
  private String version = "4.2";

  @Option(
      names = "--wait",
      paramLabel = "TIME",
      converter = Wait.class,
      description = "The longest wait for an answer, and then for routing to end. Default: 3s.")
  private Duration wait = Duration.ofSeconds(3);

  @Option(names = "--follow", description = "Stays until the order is filled or cancelled.")
  private boolean follow;

  @Option(names = "--fields", description = "Prints every field of each report, with its name.")
  private boolean fields;

  @Spec private @Nullable CommandSpec spec;

  @Override
  public Integer call() {
    CommandLine command = Objects.requireNonNull(spec).commandLine();
    FixWriter request;
    Login login;
    try {
      request = TypedOrder.read(order, instructions.tags());
      login = login();
    } catch (IllegalArgumentException mistake) {
      throw new ParameterException(command, mistake.getMessage(), mistake);
    }
    try (FixClient client = FixClient.logOn(login)) {
      return new Errand(client, command.getOut(), fields).run(request, wait, follow) ? 0 : REJECTED;
    }
  }

  private Login login() {
    int colon = address.lastIndexOf(':');
    String port = address.substring(colon + 1);
    if (!port.matches("\\d{1,5}") || Integer.parseInt(port) > 65_535) {
      throw new IllegalArgumentException(
          "--connect takes PORT or HOST:PORT, not '" + address + "'");
    }
    FixVersion spoken = VERSIONS.get(version);
    if (spoken == null) {
      throw new IllegalArgumentException("--fix takes 4.2, 4.4 or 5.0, not '" + version + "'");
    }
    if (!sender.matches("[ -~]+") || !compId.matches("[ -~]+")) {
      throw new IllegalArgumentException("--sender and --comp-id take printable ASCII");
    }
    return new Login(
        colon < 0 ? "127.0.0.1" : address.substring(0, colon),
        Integer.parseInt(port),
        spoken,
        sender,
        compId,
        Secrets.password());
  }
}
