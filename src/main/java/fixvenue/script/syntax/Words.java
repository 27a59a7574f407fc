package fixvenue.script.syntax;

import fixvenue.script.message.FixText;
import fixvenue.text.BadFileException;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A cursor over one line of a script. Keywords match in any letter case. */
final class Words {
  /** The inside of a quoted string, as a group. */
  static final String QUOTED = "\"((?:[^\"\\\\]++|\\\\.)*+)\"";

  static final String PRICE = "(\\d{1,12}(?:\\.\\d{0,12})?|\\.\\d{1,12})";

  private static final Pattern WORD = token("[^\\s,]+");
  private static final Pattern A_PRICE = token(PRICE);
  private static final Pattern COUNT = token("\\d{1,9}");
  private static final String SPAN = "(\\d{1,6}) ?(ms|s|m|h|d)";
  private static final Pattern DURATION = token("\\+?" + SPAN);
  private static final Pattern WITHIN =
      Pattern.compile("\\swithin\\s+" + SPAN + "$", Pattern.CASE_INSENSITIVE);
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:x(\\p{XDigit}{2})|([\"\\\\|]))");
  private static final int LONGEST_QUOTATION = 60;

  private final String file;
  private final int line;
  private String text;
  private int at;

  Words(String file, int line, String text) {
    this.file = file;
    this.line = line;
    this.text = text;
    skipSpace();
  }

  /** A pattern that must end where a word does. */
  static Pattern token(String regex) {
    return Pattern.compile("(?:" + regex + ")(?=[\\s,}]|$)", Pattern.CASE_INSENSITIVE);
  }

  static String unescape(String quoted) {
    return ESCAPE
        .matcher(quoted)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    escape.group(1) == null
                        ? escape.group(2)
                        : Character.toString(Integer.parseInt(escape.group(1), 16))));
  }

  boolean done() {
    return at == text.length();
  }

  /** Whether the pattern comes next. */
  boolean sees(Pattern pattern) {
    return pattern.matcher(text).region(at, text.length()).lookingAt();
  }

  /** Takes the pattern if it comes next. */
  @Nullable MatchResult accept(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    at = matcher.end();
    skipSpace();
    return matcher;
  }

  MatchResult require(Pattern pattern, String what) {
    MatchResult found = accept(pattern);
    if (found == null) {
      throw expected(what);
    }
    return found;
  }

  /** The next word in lower case, without taking it. */
  String peek() {
    Matcher word = WORD.matcher(text).region(at, text.length());
    return word.lookingAt() ? word.group().toLowerCase(Locale.ROOT) : "";
  }

  boolean accept(String keyword) {
    return peek().equals(keyword) && accept(WORD) != null;
  }

  /** Takes a punctuation mark if it comes next. */
  boolean accept(char mark) {
    if (done() || text.charAt(at) != mark) {
      return false;
    }
    at++;
    skipSpace();
    return true;
  }

  /** Takes one of the keywords, and returns it. */
  String oneOf(String... keywords) {
    for (String keyword : keywords) {
      if (accept(keyword)) {
        return keyword;
      }
    }
    throw expected("\"" + String.join("\" or \"", keywords) + "\"");
  }

  String word(String what) {
    return require(WORD, what).group();
  }

  String price() {
    return require(A_PRICE, "a price such as 10.01").group();
  }

  int count(String what) {
    return Integer.parseInt(require(COUNT, what).group());
  }

  Duration duration() {
    return duration(require(DURATION, "a time such as 50ms or 5s"));
  }

  /** Cuts a closing "within 5s" off the line, and returns its wait. */
  @Nullable Duration within() {
    Matcher within = WITHIN.matcher(text);
    if (!within.find() || within.start() < at) {
      return null;
    }
    Duration wait = duration(within);
    text = text.substring(0, within.start());
    return wait;
  }

  String peekRest() {
    return text.substring(at);
  }

  String rest() {
    String rest = peekRest();
    at = text.length();
    return rest;
  }

  void end() {
    if (!done()) {
      throw expected("the end of the line");
    }
  }

  BadFileException expected(String what) {
    String rest = FixText.printable(peekRest());
    String found =
        rest.length() > LONGEST_QUOTATION ? rest.substring(0, LONGEST_QUOTATION) + "..." : rest;
    return fault(
        "expected " + what + (done() ? " at the end of the line" : " at \"" + found + "\""));
  }

  BadFileException fault(String problem) {
    return new BadFileException(file, line, FixText.printable(problem));
  }

  private static Duration duration(MatchResult span) {
    long amount = Long.parseLong(span.group(1));
    return switch (span.group(2).toLowerCase(Locale.ROOT)) {
      case "ms" -> Duration.ofMillis(amount);
      case "s" -> Duration.ofSeconds(amount);
      case "m" -> Duration.ofMinutes(amount);
      case "h" -> Duration.ofHours(amount);
      default -> Duration.ofDays(amount);
    };
  }

  private void skipSpace() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
  }
}
