package fixvenue.script.syntax;

import fixvenue.fix.FixVersion;
import fixvenue.fix.MsgTypes;
import fixvenue.fix.Tags;
import fixvenue.script.message.FixText;
import fixvenue.script.message.Template;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the steps that start with a member's name, and bare lines from a FIX log. */
final class MemberSteps {
  /** A member's name, as two groups: quoted, or bare. */
  private static final String NAME = "(?:" + Words.QUOTED + "|([\\w.@-]*\\w))";

  private static final Pattern ARROW = Pattern.compile(NAME + "\\s*(>>|>|<\\*|<)");
  private static final Pattern VERB =
      Words.token(NAME + "\\s+(logs|drops|connects|speaks|next|ignores)");
  private static final Pattern MEMBER = Words.token(NAME);
  private static final Pattern DELIMITER = Pattern.compile("(?<!\\\\)\\||\\^A|<SOH>");
  private static final String LOGGED_VENUE = "VENUE";

  private MemberSteps() {}

  static String member(Words words) {
    return name(words.require(MEMBER, "a member"));
  }

  /** The step, or null if the line does not start with a member. */
  static @Nullable Act read(Words words, Scope scope) {
    MatchResult arrow = words.accept(ARROW);
    if (arrow != null) {
      String member = scope.cast(name(arrow));
      words.accept(Pasted.TIMESTAMP);
      return arrow.group(3).startsWith(">")
          ? send(words, scope, member, arrow.group(3).equals(">>"))
          : expect(words, member, arrow.group(3).equals("<*"));
    }
    MatchResult verb = words.accept(VERB);
    return verb == null
        ? null
        : session(words, scope.cast(name(verb)), verb.group(3).toLowerCase(Locale.ROOT));
  }

  /** A log's line, whose CompIDs say who sent it. */
  static Act logged(Words words, Scope scope) {
    Template logged = Pasted.logged(words);
    String sender = logged.literal(Tags.SENDER_COMP_ID);
    String target = logged.literal(Tags.TARGET_COMP_ID);
    if (sender.isEmpty()
        || target.isEmpty()
        || sender.equals(LOGGED_VENUE) == target.equals(LOGGED_VENUE)) {
      throw words.fault(
          "the CompIDs do not say which side is the venue; start the line with MEMBER > or MEMBER <");
    }
    if (FixText.isSessionType(logged.type())) {
      return Act.observe(stage -> {});
    }
    if (sender.equals(LOGGED_VENUE)) {
      Template report = Pasted.forScript(logged, false);
      return Act.observe(stage -> stage.party(target).expect(report, false, null));
    }
    Template request =
        new Requests(words, scope, scope.cast(sender)).complete(Pasted.forScript(logged, true));
    return Act.change(stage -> stage.party(sender).send(request, null));
  }

  private static Act send(Words words, Scope scope, String member, boolean acknowledged) {
    if (!StandardCharsets.ISO_8859_1
        .newEncoder()
        .canEncode(words.peekRest().replaceAll(Pasted.DELIMITER, ""))) {
      throw words.fault("FIX text is Latin-1, and the message has a character outside it");
    }
    if (!acknowledged && words.accept("raw")) {
      String bytes = Words.unescape(DELIMITER.matcher(words.rest()).replaceAll("\u0001"));
      return Act.change(stage -> stage.member(member).sendRaw(bytes));
    }
    Duration wait = words.within();
    Template request = new Requests(words, scope, member).read();

    Template answer = acknowledged ? Reports.acknowledgement(words, request) : null;
    return Act.change(
        stage -> {
          stage.party(member).send(request, wait);
          if (answer != null) {
            stage.party(member).expect(answer, false, null);
          }
        });
  }

  private static Act expect(Words words, String member, boolean anyOrder) {
    if (words.accept("nothing")) {
      return Act.observe(stage -> stage.party(member).expectNothing());
    }
    Duration wait = words.within();
    if (words.accept("disconnect")) {
      return Act.observe(stage -> stage.party(member).expectDisconnect(wait));
    }
    if (words.done()) {
      throw words.expected("a message, or \"nothing\"");
    }
    Template report = new Reports(words).read();
    return Act.observe(stage -> stage.party(member).expect(report, anyOrder, wait));
  }

  private static Act session(Words words, String member, String verb) {
    return switch (verb) {
      case "logs" -> logs(words, member);
      case "drops" -> Act.change(stage -> stage.member(member).drop());
      case "connects" -> Act.change(stage -> stage.member(member).connect());
      case "speaks" -> {
        FixVersion version = Scripts.version(words);
        yield Act.change(stage -> stage.member(member).speak(version));
      }
      case "next" -> {
        int number = words.count("a sequence number");
        yield Act.change(stage -> stage.member(member).setNextNumber(number));
      }
      default -> {
        Template messages = new Reports(words).read();
        yield Act.change(stage -> stage.party(member).ignore(messages));
      }
    };
  }

  private static Act logs(Words words, String member) {
    Duration wait = words.within();
    if (words.oneOf("on", "out").equals("out")) {
      return Act.change(stage -> stage.party(member).logOut(wait));
    }
    Template logon = Template.of(MsgTypes.LOGON).with(new Clauses(words, true).toEnd());
    return Act.change(stage -> stage.party(member).logOn(logon, wait));
  }

  private static String name(MatchResult match) {
    return match.group(1) == null ? match.group(2) : Words.unescape(match.group(1));
  }
}
