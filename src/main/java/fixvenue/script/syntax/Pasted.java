package fixvenue.script.syntax;

import fixvenue.fix.Tags;
import fixvenue.script.message.Clause;
import fixvenue.script.message.Template;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a message that was pasted from a log or a ticket. */
final class Pasted {
  /** The ways that logs and terminals show SOH. */
  static final String DELIMITER = "(?:[|\u0001\u2401\u263a]|\\^A|<SOH>|\\\\001|\\\\x01|\\\\u0001)";

  /** The time that a log puts before a line. */
  static final Pattern TIMESTAMP =
      Pattern.compile(
          "\\[?(?:\\d{4}-?\\d\\d-?\\d\\d[-T ])?\\d\\d:\\d\\d:\\d\\d(?:[.,]\\d+)?Z?]?\\s*[:|-]?");

  private static final Pattern PUNCTUATED = Pattern.compile("35=\\w{1,2}\\s?([;,^])\\s?\\d+=");
  private static final Pattern LOGGED =
      Pattern.compile("(?<![\\w=])8=FIXT?\\.\\d\\.\\d(" + DELIMITER + "|[;,^]|\\s(?=9=\\d))");
  private static final Pattern TYPED =
      Pattern.compile("(?:([A-Za-z]+)\\s+)?(?=\\w+=[^\\s\"]*? ?" + DELIMITER + ")");
  private static final Pattern ANY_DELIMITER = Pattern.compile(DELIMITER);
  private static final Pattern FIELD = Pattern.compile("\\s*(\\w+)=(.*)", Pattern.DOTALL);
  private static final Pattern TRAILER = Pattern.compile("\\s*10=\\d{3}\\b");
  private static final Set<Integer> SESSION_TAGS =
      Set.of(
          Tags.BEGIN_STRING,
          Tags.BODY_LENGTH,
          Tags.CHECK_SUM,
          Tags.MSG_SEQ_NUM,
          Tags.SENDER_COMP_ID,
          Tags.TARGET_COMP_ID,
          Tags.SENDING_TIME,
          Tags.ORIG_SENDING_TIME,
          Tags.APPL_VER_ID);
  private static final Set<Integer> NEVER_THE_SAME =
      Set.of(Tags.TRANSACT_TIME, Tags.ORDER_ID, Tags.EXEC_ID, Tags.EXEC_REF_ID, Tags.TRD_MATCH_ID);

  private Pasted() {}

  /** Whether the rest of the line holds a whole message from a log. */
  static boolean seesLogged(Words words) {
    String rest = words.peekRest();
    Matcher logged = LOGGED.matcher(rest);
    return logged.find() && !rest.substring(0, logged.start()).contains("=\"");
  }

  /** Whether the rest of the line is delimited fields, with or without a header. */
  static boolean sees(Words words) {
    return words.sees(TYPED) || words.sees(PUNCTUATED) || seesLogged(words);
  }

  static Template read(Words words, boolean sending) {
    if (seesLogged(words)) {
      return forScript(logged(words), sending);
    }
    Matcher punctuated = PUNCTUATED.matcher(words.peekRest());
    if (punctuated.lookingAt()) {
      return split(
          words, words.rest(), Pattern.compile(Pattern.quote(punctuated.group(1))), sending);
    }
    String name = words.require(TYPED, "a message").group(1);
    Template fields = split(words, words.rest(), ANY_DELIMITER, sending);
    return name == null ? fields : Template.of(Messages.type(words, name)).with(fields.clauses());
  }

  /** The whole of a logged message, header and all. */
  static Template logged(Words words) {
    String rest = words.rest();
    Matcher start = LOGGED.matcher(rest);
    if (!start.find()) {
      throw words.fault("expected a message that starts 8=FIX");
    }
    Pattern delimiter = Pattern.compile(Pattern.quote(start.group(1)));
    return split(words, rest.substring(start.start()), delimiter, true);
  }

  /** A logged message without what belonged to its own session and day. */
  static Template forScript(Template logged, boolean sending) {
    Template body = logged.without(SESSION_TAGS);
    return sending ? body : body.without(NEVER_THE_SAME);
  }

  private static Template split(Words words, String text, Pattern delimiter, boolean sending) {
    Clauses reader = new Clauses(words, sending);
    List<Clause> clauses = new ArrayList<>();
    List<String> pieces = List.of(delimiter.split(text, -1));
    for (int i = 0; i < pieces.size(); i++) {
      String piece = pieces.get(i);
      Matcher field = FIELD.matcher(piece);
      if (i > 0 && text.startsWith("8=FIX") && TRAILER.matcher(piece).lookingAt()) {
        if (pieces.subList(i, pieces.size()).stream().anyMatch(later -> later.contains("8=FIX"))) {
          throw words.fault("the line holds more than one message; give each a line");
        }
        break;
      }
      if (field.matches()) {
        clauses.add(reader.unquoted(reader.tag(field.group(1)), field.group(2).strip()));
      } else if (!piece.isBlank()) {
        throw words.fault("\"" + piece + "\" in the pasted message is not TAG=VALUE");
      }
    }
    return new Template(clauses);
  }
}
