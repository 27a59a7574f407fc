package fixvenue.cli;

import fixvenue.config.Release;
import fixvenue.server.Venue;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. A command reports a failure by throwing: its message is what the user sees. */
@Command(
    name = "venue",
    description = "A US stock and options exchange to test FIX order flow against.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    usageHelpWidth = 100,
    footer = {"", "Example:", "  ./venue serve"})
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          ServeCommand.class,
          DemoCommand.class,
          SendCommand.class,
          AwayCommand.class,
          MarketCommand.class,
          TestCommand.class,
          CertifyCommand.class,
          ExplainCommand.class,
          AuditCommand.class,
          ReplayCommand.class,
          RecordCommand.class,
          BenchCommand.class,
          InitCommand.class,
          HashPasswordCommand.class);

  private Main() {}

  public static void main(String[] args) {
    CompletableFuture<Void> logging = new CompletableFuture<>();
    Thread early = new Thread(() -> prepare(args, logging), "start-up");
    early.setDaemon(true);
    early.start();
    CommandLine line = commandLine(args);
    logging.join();
    int exit = line.execute(args);
    if (StandardOutput.isIncomplete()) {
      System.err.println("error: cannot write to standard output, so the output is incomplete");
      exit = Math.max(exit, CommandLine.ExitCode.SOFTWARE);
    }
    System.exit(exit);
  }

  /** Reading the command's options is slow, so another core loads what comes after it. */
  private static void prepare(String[] args, CompletableFuture<Void> logging) {
    try {
      Logs.toStandardError();
    } finally {
      logging.complete(null);
    }
    if (args.length > 0 && args[0].equals("serve")) {
      Venue.preload();
    }
  }

  /** The parser for {@code args}. Reading a command's options is slow, so only one is read. */
  static CommandLine commandLine(String... args) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(
                type -> args.length > 0 && type.getAnnotation(Command.class).name().equals(args[0]))
            .toList();
    CommandLine line = new CommandLine(new Main());
    (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
    return line.setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((mistake, given) -> misused(mistake))
        .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure, command));
  }

  private static int misused(ParameterException mistake) {
    CommandLine command = mistake.getCommandLine();
    PrintWriter err = command.getErr();
    err.println("error: " + mistake.getMessage());
    if (command.getSubcommands().isEmpty()) {
      UnmatchedArgumentException.printSuggestions(mistake, err);
      err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    } else if (!UnmatchedArgumentException.printSuggestions(mistake, err)) {
      command.usage(err);
    }
    err.flush();
    return CommandLine.ExitCode.USAGE;
  }

  private static int failed(Exception failure, CommandLine command) {
    LoggerFactory.getLogger(Main.class).debug("the command failed", failure);
    command.getErr().println("error: " + describe(failure));
    command.getErr().flush();
    return CommandLine.ExitCode.SOFTWARE;
  }

  /** The JDK's file errors have only a path for a message, and its wrappers only a class name. */
  private static String describe(Throwable failure) {
    String message = failure.getMessage();
    Throwable cause = failure.getCause();
    if (cause != null && (message == null || message.equals(cause.toString()))) {
      return describe(cause);
    }
    if (failure instanceof NoSuchFileException) {
      return message + ": no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return message + ": permission denied";
    }
    if (failure instanceof FileAlreadyExistsException || failure instanceof NotDirectoryException) {
      return message + ": a file is in the way";
    }
    return message == null ? failure.toString() : message;
  }

  /** Answers {@code --version}. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"fixvenue " + Release.VERSION};
    }
  }
}
