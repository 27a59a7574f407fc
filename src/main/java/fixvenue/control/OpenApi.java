package fixvenue.control;

import static java.util.Objects.requireNonNull;

import fixvenue.config.Release;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;

/** The API's description. It is written in YAML, and served as JSON. */
final class OpenApi {
  private OpenApi() {}

  static Object description() {
    LoaderOptions options = new LoaderOptions();
    options.setMaxAliasesForCollections(Integer.MAX_VALUE);
    try (InputStream in = OpenApi.class.getResourceAsStream("openapi.yaml")) {
      String text = new String(requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
      return new Yaml(new SafeConstructor(options)).load(text.replace("$VERSION", Release.VERSION));
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
