package fixvenue.cli;

import fixvenue.config.Config;
import fixvenue.fix.Dictionaries;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes out what the jar carries for users to edit or point their FIX engine at. */
@Command(
    name = "init",
    description = "Write a commented configuration and the FIX dictionaries to a folder.",
    footer = {
      "",
      "Example:",
      "  ./venue init my-venue && ./venue serve --config my-venue/venue.yaml"
    })
final class InitCommand implements Callable<Integer> {
  @Parameters(paramLabel = "DIR", arity = "0..1", description = "Default: the current directory.")
  private Path folder = Path.of("");

  @Option(names = "--force", description = "Overwrite files that differ.")
  private boolean force;

  @Override
  public Integer call() throws IOException {
    Map<Path, byte[]> files = new LinkedHashMap<>();
    files.put(folder.resolve("venue.yaml"), Config.defaultText().getBytes(StandardCharsets.UTF_8));
    for (String name : Dictionaries.FILES) {
      try (InputStream dictionary = Dictionaries.open(name)) {
        files.put(folder.resolve("fix-dictionary").resolve(name), dictionary.readAllBytes());
      }
    }
    for (Map.Entry<Path, byte[]> file : files.entrySet()) {
      if (!force
          && Files.exists(file.getKey())
          && !Arrays.equals(Files.readAllBytes(file.getKey()), file.getValue())) {
        throw new IllegalStateException(
            file.getKey() + " is already there, so nothing was written; --force overwrites it");
      }
    }
    Files.createDirectories(folder.resolve("fix-dictionary"));
    for (Map.Entry<Path, byte[]> file : files.entrySet()) {
      System.out.println("wrote " + Files.write(file.getKey(), file.getValue()));
    }
    return 0;
  }
}
