package fixvenue.cli;

import fixvenue.config.Config;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of every command that starts a venue. */
final class VenueOptions {
  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "A YAML file of what differs from the built-in default.")
  private @Nullable Path file;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description =
          "The folder for all state and the FIX logs. Default: 'data' in the current directory.")
  private @Nullable Path data;

  @Option(
      names = "--fix-port",
      paramLabel = "N",
      converter = Port.class,
      description = "Default: 9878. 0 is any free port.")
  private @Nullable Integer fixPort;

  @Option(
      names = "--http-port",
      paramLabel = "N",
      converter = Port.class,
      description = "Default: 8080. 0 is any free port.")
  private @Nullable Integer httpPort;

  @Option(
      names = "--max-config-bytes",
      paramLabel = "N",
      description = "The largest FILE that is read. Default: 16 MiB.")
  private int maxBytes = Config.MAX_BYTES;

  /** The configuration, with the options laid over it. */
  Config config() {
    Config read = file == null ? Config.defaults() : Config.read(file, Math.max(0, maxBytes));
    Config config =
        read.withPorts(
            fixPort == null ? read.fix().port() : fixPort,
            httpPort == null ? read.http().port() : httpPort);
    return data == null ? config : config.withData(data);
  }

  /** As {@link #config}, but in memory unless --data is given. */
  Config inMemoryByDefault() {
    return data == null ? config().inMemory() : config();
  }

  /** Reads a port number. */
  static final class Port implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      if (!text.matches("\\d{1,5}") || Integer.parseInt(text) > 65_535) {
        throw new TypeConversionException("'" + text + "' is not a port from 0 to 65535");
      }
      return Integer.valueOf(text);
    }
  }
}
