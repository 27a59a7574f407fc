package fixvenue.fix;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * The names of tags and values, from our dictionaries of every version. A name is looked up without
 * regard to letter case, underscores or hyphens. Message types are the values of tag 35.
 */
public final class Glossary {
  private static final Map<Integer, String> TAG_NAMES = new TreeMap<>();
  private static final Map<String, Integer> TAGS = new HashMap<>();
  private static final Map<Integer, Map<String, String>> VALUE_NAMES = new HashMap<>();

  static {
    Dictionaries.FILES.forEach(Glossary::read);
  }

  private Glossary() {}

  /** Every tag and its name in the earliest version that has it, by number. */
  public static Map<Integer, String> tags() {
    return Collections.unmodifiableMap(TAG_NAMES);
  }

  /** The tag with this name in any version, or null. */
  public static @Nullable Integer tag(String name) {
    return TAGS.get(fold(name));
  }

  public static @Nullable String tagName(int tag) {
    return TAG_NAMES.get(tag);
  }

  /** A tag as a reject names it: {@code tag 44 (Price)}. */
  public static String cite(int tag) {
    String name = tagName(tag);
    return name == null ? "tag " + tag : "tag " + tag + " (" + name + ")";
  }

  /** A tag's values and their names, such as 5 and SellShort; empty if it takes any value. */
  public static Map<String, String> values(int tag) {
    return Collections.unmodifiableMap(VALUE_NAMES.getOrDefault(tag, Map.of()));
  }

  /** The value with this name, or null. */
  public static @Nullable String value(int tag, String name) {
    String wanted = fold(name);
    for (Map.Entry<String, String> value : values(tag).entrySet()) {
      if (fold(value.getValue()).equals(wanted)) {
        return value.getKey();
      }
    }
    return null;
  }

  public static @Nullable String valueName(int tag, String value) {
    return values(tag).get(value);
  }

  /** A message's fields in order, with their names. */
  public static List<NamedField> decode(FixMessage message) {
    List<NamedField> fields = new ArrayList<>();
    for (int i = 0; i < message.size(); i++) {
      int tag = message.tagAt(i);
      String value = tag == Tags.PASSWORD || tag == Tags.RAW_DATA ? "***" : message.valueAt(i);
      fields.add(new NamedField(tag, TAG_NAMES.getOrDefault(tag, ""), value, meaning(tag, value)));
    }
    return fields;
  }

  private static String meaning(int tag, String value) {
    Map<String, String> names = values(tag);
    if (tag != Tags.EXEC_INST) {
      return names.getOrDefault(value, "");
    }
    return Arrays.stream(value.split(" ", -1))
        .map(each -> names.getOrDefault(each, each))
        .collect(Collectors.joining(" "));
  }

  private static String fold(String name) {
    return name.toLowerCase(Locale.ROOT)
        .replace("_", "")
        .replace("-", "")
        .replace("cancelled", "canceled");
  }

  private static void read(String file) {
    try (InputStream stream = Dictionaries.open(file)) {
      XMLStreamReader xml = XMLInputFactory.newDefaultFactory().createXMLStreamReader(stream);
      int tag = 0;
      while (xml.hasNext()) {
        if (xml.next() != XMLStreamReader.START_ELEMENT) {
          continue;
        }
        String name = xml.getAttributeValue(null, "name");
        String number = xml.getAttributeValue(null, "number");
        if (number != null) {
          tag = Integer.parseInt(number);
          TAG_NAMES.putIfAbsent(tag, name);
          TAGS.put(fold(name), tag);
        } else if (xml.getLocalName().equals("message")) {
          addValue(Tags.MSG_TYPE, xml.getAttributeValue(null, "msgtype"), name);
        } else if (xml.getLocalName().equals("value")) {
          String description = xml.getAttributeValue(null, "description");
          addValue(tag, xml.getAttributeValue(null, "enum"), camelCase(description));
        }
      }
    } catch (IOException | XMLStreamException e) {
      throw new IllegalStateException("cannot read the dictionary " + file, e);
    }
  }

  private static void addValue(int tag, String value, String name) {
    VALUE_NAMES.computeIfAbsent(tag, any -> new LinkedHashMap<>()).putIfAbsent(value, name);
  }

  private static String camelCase(String description) {
    if (Set.of("GTC", "IOC", "FOK", "GTX", "GTD", "ISO").contains(description)) {
      return description;
    }
    StringBuilder name = new StringBuilder();
    for (String word : description.split("_", -1)) {
      name.append(word.charAt(0)).append(word.substring(1).toLowerCase(Locale.ROOT));
    }
    return name.toString();
  }

  /** A field for people to read. {@code name} and {@code meaning} are empty where we know none. */
  public record NamedField(int tag, String name, String value, String meaning) {}
}
