package fixvenue.gateway;

import fixvenue.fix.Dictionaries;
import fixvenue.fix.FixMessage;
import fixvenue.fix.FixVersion;
import fixvenue.fix.FixWriter;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import quickfix.ConfigError;
import quickfix.DataDictionary;
import quickfix.Message;

/** FIX text for tests, and what a validating client would make of it. */
final class Wire {
  private static final Map<String, DataDictionary> LOADED = new ConcurrentHashMap<>();

  private Wire() {}

  /** Reads fields separated by bars. */
  static FixMessage message(String fields) {
    return FixMessage.parse(fields.replace('|', FixMessage.SOH));
  }

  /** The named tags of a message, in the order named; one that is absent is left out. */
  static String pick(FixMessage message, int... tags) {
    return Arrays.stream(tags)
        .filter(message::has)
        .mapToObj(tag -> tag + "=" + message.get(tag, ""))
        .collect(Collectors.joining("|"));
  }

  /** Checks a message against our dictionary and, if it has none of our dialect, the stock one. */
  static FixMessage validated(FixVersion version, FixWriter written) {
    String body =
        "35=%s\00149=VENUE\00156=M\00134=2\00152=20300107-14:30:00\001%s"
            .formatted(written.type(), written.body());
    String head = "8=" + version.beginString() + "\0019=" + body.length() + "\001" + body;
    String text = head + "10=%03d\001".formatted(head.chars().sum() % 256);
    FixMessage fields = FixMessage.parse("35=" + written.type() + "\001" + written.body());
    validate(
        text,
        Dictionaries.location(version.transportFile()),
        Dictionaries.location(version.applicationFile()));
    if (!hasDialect(fields, version)) {
      validate(text, version.transportFile(), version.applicationFile());
    }
    return fields;
  }

  static boolean hasDialect(FixMessage message, FixVersion version) {
    String execInst = message.get(18, "");
    return IntStream.range(0, message.size()).anyMatch(i -> message.tagAt(i) > 5000)
        || execInst.contains("s")
        || (execInst.contains("f") && version != FixVersion.FIX50SP2);
  }

  private static void validate(String text, String transport, String application) {
    try {
      Message message = new Message();
      message.fromString(text, dictionary(transport), dictionary(application), true);
      dictionary(application).validate(message, !transport.equals(application));
    } catch (Exception e) {
      throw new AssertionError(application + " refuses " + text.replace('\001', '|'), e);
    }
  }

  private static DataDictionary dictionary(String resource) {
    return LOADED.computeIfAbsent(
        resource,
        name -> {
          try (InputStream xml = Wire.class.getResourceAsStream("/" + name)) {
            return new DataDictionary(xml);
          } catch (ConfigError | IOException e) {
            throw new IllegalStateException(e);
          }
        });
  }
}
