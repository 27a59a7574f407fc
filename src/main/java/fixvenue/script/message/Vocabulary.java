package fixvenue.script.message;

import fixvenue.fix.Dictionaries;
import fixvenue.fix.FixVersion;
import fixvenue.fix.Glossary;
import fixvenue.fix.Tags;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import quickfix.FieldType;

/**
 * The words that scripts use for versions, tags and values: the dictionaries', and traders' own.
 */
public final class Vocabulary {
  private static final Map<Field, String> NICKNAMES =
      Map.ofEntries(
          nickname(Tags.TIME_IN_FORCE, "gtc", "1"),
          nickname(Tags.TIME_IN_FORCE, "goodtillcancel", "1"),
          nickname(Tags.TIME_IN_FORCE, "ioc", "3"),
          nickname(Tags.TIME_IN_FORCE, "immediateorcancel", "3"),
          nickname(Tags.TIME_IN_FORCE, "fok", "4"),
          nickname(Tags.TIME_IN_FORCE, "fillorkill", "4"),
          nickname(Tags.TIME_IN_FORCE, "gtx", "5"),
          nickname(Tags.TIME_IN_FORCE, "goodtillcrossing", "5"),
          nickname(Tags.TIME_IN_FORCE, "gtd", "6"),
          nickname(Tags.TIME_IN_FORCE, "goodtilldate", "6"),
          nickname(Tags.SIDE, "short", "5"),
          nickname(Tags.SIDE, "shortexempt", "6"),
          nickname(Tags.EXEC_INST, "iso", "f"),
          nickname(Tags.MD_ENTRY_TYPE, "ask", "1"));

  /** From here on a tag, such as 9303, may join its codes into a word. */
  private static final int FIRST_VENUE_TAG = 5000;

  private Vocabulary() {}

  /** Reads 4.2, FIX.4.4, 5.0SP2, FIXT.1.1 and the like; null for anything else. */
  public static @Nullable FixVersion version(String word) {
    return switch (word.toUpperCase(Locale.ROOT).replaceAll("^FIX|[.]", "")) {
      case "42" -> FixVersion.FIX42;
      case "44" -> FixVersion.FIX44;
      case "50", "50SP2", "T11" -> FixVersion.FIX50SP2;
      default -> null;
    };
  }

  /** The tag with this name or number, or null. */
  public static @Nullable Integer tag(String word) {
    return word.matches("\\d{1,9}") ? Integer.valueOf(word) : Glossary.tag(word);
  }

  /** The code of a tag's value with this name, or null. One character is always a code. */
  public static @Nullable String code(int tag, String name) {
    if (name.length() < 2 || Glossary.valueName(tag, name) != null) {
      return null;
    }
    String nicknamed = NICKNAMES.get(new Field(tag, name.toLowerCase(Locale.ROOT)));
    return nicknamed != null ? nicknamed : Glossary.value(tag, name);
  }

  /** Whether a word is given for a tag that takes one character, though it names no value. */
  public static boolean isMisspeltName(int tag, String word) {
    Set<String> codes = Glossary.values(tag).keySet();
    return word.matches("[A-Za-z]{3,}")
        && !codes.isEmpty()
        && codes.stream().allMatch(code -> code.length() == 1)
        && tag < FIRST_VENUE_TAG
        && code(tag, word) == null;
  }

  /** A version for people to read. */
  public static String label(FixVersion version) {
    return switch (version) {
      case FIX42 -> "FIX 4.2";
      case FIX44 -> "FIX 4.4";
      case FIX50SP2 -> "FIX 5.0 SP2";
    };
  }

  /** A tag for people to read: "LastPx(31)". */
  public static String label(int tag) {
    String name = Glossary.tagName(tag);
    return name == null ? Integer.toString(tag) : name + "(" + tag + ")";
  }

  /** A value for people to read: "1 (Buy)". */
  public static String describe(int tag, String value) {
    String meaning = Glossary.valueName(tag, value);
    return meaning == null ? value : value + " (" + meaning + ")";
  }

  /** The name of a message type, or its code if it has none. */
  public static String typeName(String type) {
    return Objects.requireNonNullElse(Glossary.valueName(Tags.MSG_TYPE, type), "35=" + type);
  }

  /** Whether a tag is known to hold something other than a number. */
  static boolean isText(int tag) {
    return TextTags.ALL.contains(tag);
  }

  private static Map.Entry<Field, String> nickname(int tag, String word, String code) {
    return Map.entry(new Field(tag, word), code);
  }

  /** Apart, so that the dictionaries are parsed only if two spellings of a number ever meet. */
  private static final class TextTags {
    static final Set<Integer> ALL =
        Dictionaries.FILES.stream()
            .map(Dictionaries::load)
            .flatMap(
                dictionary ->
                    Arrays.stream(dictionary.getOrderedFields())
                        .filter(tag -> !isNumber(dictionary.getFieldType(tag)))
                        .boxed())
            .collect(Collectors.toUnmodifiableSet());

    private static boolean isNumber(FieldType type) {
      return type == FieldType.DAYOFMONTH || Number.class.isAssignableFrom(type.getJavaType());
    }
  }
}
