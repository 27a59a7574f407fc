package fixvenue.client;

import fixvenue.fix.FixWriter;
import fixvenue.fix.Glossary;
import fixvenue.fix.MsgTypes;
import fixvenue.fix.Tags;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** A request as it is typed in a shell: words such as "buy 100 ABC 10.00", and TAG=VALUE pairs. */
public final class TypedOrder {
  private static final String FORM = "SIDE QUANTITY SYMBOL PRICE, such as: buy 100 ABC 10.00";
  private static final Map<String, String> SIDES =
      Map.of("buy", "1", "sell", "2", "short", "5", "short-exempt", "6");
  private static final Pattern SEPARATOR = Pattern.compile("[|\\x01]|\\^A");

  /** The session sets these, so those of a message pasted from a log are dropped. */
  private static final Set<Integer> ENVELOPE = Set.of(8, 9, 10, 34, 43, 49, 52, 56, 122);

  private TypedOrder() {}

  /**
   * Pairs stand over {@code instructions}, and those over the words.
   *
   * @throws IllegalArgumentException if it cannot be made into a message
   */
  public static FixWriter read(List<String> arguments, Map<Integer, String> instructions) {
    Map<Integer, String> fields = new LinkedHashMap<>();
    fields.put(Tags.CL_ORD_ID, Long.toString(System.currentTimeMillis(), Character.MAX_RADIX));
    List<String> words =
        arguments.stream()
            .filter(word -> !word.contains("=") && !word.matches("(?i)at|@"))
            .toList();
    if (!words.isEmpty() || arguments.isEmpty()) {
      readWords(words, instructions.containsKey(Tags.ORD_TYPE), fields);
    }
    fields.putAll(instructions);
    arguments.stream()
        .filter(argument -> argument.contains("="))
        .flatMap(SEPARATOR::splitAsStream)
        .filter(pair -> !pair.isBlank())
        .forEach(pair -> readPair(pair.strip(), fields));
    fields.keySet().removeAll(ENVELOPE);

    String type = Objects.requireNonNullElse(fields.remove(Tags.MSG_TYPE), MsgTypes.NEW_ORDER);
    if (!type.matches("[DFG]")) {
      throw new IllegalArgumentException(
          "tag 35 must be D, F or G: an order, a cancel or a replace");
    }
    FixWriter message = new FixWriter(type);
    fields.forEach(
        (tag, value) -> {
          if (!value.matches("[ -~]+")) {
            throw new IllegalArgumentException(
                Glossary.cite(tag) + " needs a value, in printable ASCII");
          }
          message.text(tag, value);
        });
    return message;
  }

  private static void readWords(List<String> words, boolean pegged, Map<Integer, String> fields) {
    if (words.size() != 4 && !(pegged && words.size() == 3)) {
      throw new IllegalArgumentException("give " + FORM);
    }
    String side = SIDES.get(words.get(0).toLowerCase(Locale.ROOT));
    if (side == null) {
      throw new IllegalArgumentException(
          "'" + words.get(0) + "' is not buy, sell, short or short-exempt");
    }
    if (!words.get(1).matches("\\d+|\\d{1,3}(,\\d{3})+")) {
      throw new IllegalArgumentException("'" + words.get(1) + "' is not a quantity; give " + FORM);
    }
    fields.put(Tags.SYMBOL, words.get(2).toUpperCase(Locale.ROOT));
    fields.put(Tags.SIDE, side);
    fields.put(Tags.ORDER_QTY, words.get(1).replace(",", ""));
    boolean priced = words.size() == 4 && !words.get(3).equalsIgnoreCase("market");
    fields.put(Tags.ORD_TYPE, priced ? "2" : "1");
    if (priced) {
      fields.put(Tags.PRICE, words.get(3).replaceFirst("^@", ""));
    }
    // It changes nothing, but an order with one of the venue's tags is told where it rests.
    fields.put(Tags.DISPLAY_INDICATOR, "V");
  }

  private static void readPair(String pair, Map<Integer, String> fields) {
    String[] parts = pair.split("=", 2);
    Integer tag =
        parts[0].matches("[1-9]\\d{0,5}") ? Integer.valueOf(parts[0]) : Glossary.tag(parts[0]);
    if (tag == null || parts.length < 2) {
      throw new IllegalArgumentException(
          "'" + pair + "' is not TAG=VALUE, with a tag's number or name");
    }
    boolean literal = Glossary.values(tag).containsKey(parts[1]);
    fields.put(
        tag,
        literal ? parts[1] : Objects.requireNonNullElse(Glossary.value(tag, parts[1]), parts[1]));
  }
}
