package fixvenue.script.syntax;

import fixvenue.fix.MsgTypes;
import fixvenue.fix.Tags;
import fixvenue.script.message.Clause;
import fixvenue.script.message.Template;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the lines of a scenario so far tell the next one. */
final class Scope {
  private static final Pattern SYMBOL = Words.token("[A-Za-z][\\w./-]*");
  private static final Pattern PATH = Pattern.compile(Words.QUOTED + "|(\\S+)");

  private final Path folder;
  private final Map<List<String>, Template> orders = new HashMap<>();
  private final Set<String> listed = new HashSet<>();
  private final Set<String> members = new HashSet<>();
  private @Nullable String symbol;

  Scope(Path folder) {
    this.folder = folder;
  }

  /** Makes a symbol the latest. False if it had been listed before. */
  boolean list(String latest) {
    symbol = latest;
    return listed.add(latest);
  }

  /** Notes a member that has a part, and gives its name back. */
  String cast(String member) {
    members.add(member);
    return member;
  }

  Set<String> members() {
    return Set.copyOf(members);
  }

  boolean hasListed() {
    return symbol != null;
  }

  /** Takes a symbol if one comes next, and not one of the keywords; else gives the latest. */
  String symbol(Words words, String... keywords) {
    if (words.sees(SYMBOL) && !List.of(keywords).contains(words.peek())) {
      return words.word("a symbol");
    }
    if (symbol == null) {
      throw words.fault("name a symbol here, or put an \"instrument\" line above");
    }
    return symbol;
  }

  /** Takes the name of a file, relative to the script. */
  Path file(Words words) {
    MatchResult name = words.require(PATH, "the name of a file");
    String written = Objects.requireNonNullElse(name.group(1), name.group());
    try {
      Path file = folder.resolve(written.replace('\\', '/')).normalize();
      if (!Files.isRegularFile(file)) {
        throw words.fault("there is no file " + file);
      }
      return file;
    } catch (InvalidPathException e) {
      throw words.fault(written + " is not the name of a file");
    }
  }

  /**
   * Notes an order's terms, for a later cancel or replace to repeat. The first use of an ID counts.
   */
  void remember(String member, Template request) {
    Clause id = request.find(Tags.CL_ORD_ID);
    if (id != null
        && (request.type().equals(MsgTypes.NEW_ORDER) || request.type().equals(MsgTypes.REPLACE))) {
      orders.putIfAbsent(List.of(member, id.value()), request);
    }
  }

  @Nullable Template order(String member, Clause id) {
    return orders.get(List.of(member, id.value()));
  }
}
