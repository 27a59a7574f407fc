package fixvenue.config;

import fixvenue.text.BadFileException;
import java.util.Locale;

/**
 * Where a value stands.
 *
 * @param line 0 in an HTTP request
 * @param path such as {@code away.venues[1].name}; empty for the whole document
 */
record Place(String file, int line, String path) {
  static final Place REQUEST = new Place("request", 0, "");

  Place key(String key, int at) {
    return new Place(file, at, (path.isEmpty() ? "" : path + ".") + Value.shortened(key));
  }

  Place item(int index, int at) {
    return new Place(file, at, path + "[" + index + "]");
  }

  BadFileException fault(String problem) {
    return new BadFileException(file, line, path.isEmpty() ? problem : path + ": " + problem);
  }

  /**
   * What a key is compared by. People type files, so their keys are forgiven; programs' are not.
   */
  String spelling(String key) {
    return line == 0 ? key : folded(key);
  }

  static String folded(String word) {
    return word.replace("-", "").replace("_", "").toLowerCase(Locale.ROOT);
  }
}
