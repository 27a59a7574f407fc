package fixvenue.script.syntax;

import fixvenue.fix.Tags;
import fixvenue.script.message.Template;
import fixvenue.script.message.Vocabulary;
import java.util.regex.Pattern;

/** Reads a message that is written out in full: by name and fields, or pasted. */
final class Messages {
  private static final Pattern NAME = Words.token("[A-Za-z_]+");

  private Messages() {}

  static Template read(Words words, boolean sending) {
    if (Pasted.sees(words)) {
      return Pasted.read(words, sending);
    }
    Template typed = words.sees(NAME) ? Template.of(type(words, words.word(""))) : Template.ANY;
    return typed.with(new Clauses(words, sending).toEnd());
  }

  static String type(Words words, String name) {
    String type = Vocabulary.code(Tags.MSG_TYPE, name);
    if (type == null) {
      throw words.fault("there is no message named " + name + "; write 35= and its type");
    }
    return type;
  }
}
