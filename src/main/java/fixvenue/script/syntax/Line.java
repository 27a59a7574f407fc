package fixvenue.script.syntax;

import fixvenue.text.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A line that says something: without its comment, and joined with the lines that continue it. */
record Line(int number, String text) {
  private static final Pattern MORE_FIELDS = Pattern.compile(Pasted.DELIMITER + "\\d+=");

  /** The checksum of a logged message whose fields end in commas. */
  private static final Pattern LOGGED_END = Pattern.compile(",10=\\d{3},$");

  static List<Line> of(TextFile file) {
    List<Line> lines = new ArrayList<>();
    StringBuilder joined = new StringBuilder();
    int number = 0;
    int first = 0;
    for (String raw : file.lines()) {
      number++;
      String text = withoutComment(raw.replace('“', '"').replace('”', '"')).strip();
      if (text.isEmpty()) {
        continue;
      }
      first = joined.length() == 0 ? number : first;
      boolean prose = joined.length() == 0 && isProse(text);
      if (text.endsWith("\\") && !text.endsWith("\\\\")) {
        joined.append(text.substring(0, text.length() - 1).strip()).append(' ');
      } else if (text.endsWith(",") && !prose && !LOGGED_END.matcher(text).find()) {
        joined.append(text).append(' ');
      } else {
        lines.add(new Line(first, joined.append(text).toString().strip()));
        joined.setLength(0);
      }
    }
    if (joined.length() > 0) {
      throw file.fault(first, "the line ends in a comma or a backslash, but nothing follows");
    }
    return lines;
  }

  private static boolean isProse(String text) {
    return new Words("", 0, text).peek().matches("scenario|say");
  }

  /** A # starts a comment, unless it is in a word, in quotes or inside a pasted message. */
  private static String withoutComment(String text) {
    int lastField = -1;
    int firstField = text.length();
    for (Matcher field = MORE_FIELDS.matcher(text); field.find(); ) {
      firstField = Math.min(firstField, field.start());
      lastField = field.start();
    }
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean startsWord = i == 0 || Character.isWhitespace(text.charAt(i - 1));
      if (c == '"' && (i == 0 || text.charAt(i - 1) != '\\')) {
        quoted = !quoted;
      } else if (c == '#' && startsWord && !quoted && !(firstField < i && i < lastField)) {
        return text.substring(0, i);
      }
    }
    return text;
  }
}
