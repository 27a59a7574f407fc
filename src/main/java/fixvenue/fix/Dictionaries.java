package fixvenue.fix;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import quickfix.ConfigError;
import quickfix.DataDictionary;

/** Our dictionaries, from the class path. */
public final class Dictionaries {
  /** The names of the files. */
  public static final List<String> FILES =
      List.of("FIX42.xml", "FIX44.xml", "FIXT11.xml", "FIX50SP2.xml");

  private static final Map<String, DataDictionary> PARSED = new ConcurrentHashMap<>();

  private Dictionaries() {}

  /** Where a file is on the class path, as a QuickFIX/J setting takes it. */
  public static String location(String file) {
    return "fixvenue/fix-dictionary/" + file;
  }

  public static InputStream open(String file) {
    return requireNonNull(
        Dictionaries.class.getResourceAsStream("/" + location(file)),
        () -> location(file) + " is not on the class path");
  }

  /** The caller's own copy, with every check on. A file is parsed only once. */
  public static DataDictionary load(String file) {
    return new DataDictionary(PARSED.computeIfAbsent(file, Dictionaries::parse));
  }

  private static DataDictionary parse(String file) {
    try (InputStream xml = open(file)) {
      return new DataDictionary(xml);
    } catch (IOException | ConfigError e) {
      throw new IllegalStateException("cannot read the dictionary " + file, e);
    }
  }
}
