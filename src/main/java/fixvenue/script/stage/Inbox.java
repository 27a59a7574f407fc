package fixvenue.script.stage;

import fixvenue.script.message.Captures;
import fixvenue.script.message.Comparison;
import fixvenue.script.message.FixText;
import fixvenue.script.message.StepFailure;
import fixvenue.script.message.Template;
import fixvenue.script.message.Vocabulary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A member's messages that no line has taken yet. */
public final class Inbox {
  private static final int MOST_SHOWN = 5;

  private final Captures captures;
  private final List<FixText> waiting = new ArrayList<>();
  private final List<Template> ignored = new ArrayList<>();

  public Inbox(Captures captures) {
    this.captures = captures;
  }

  public void add(FixText message) {
    if (ignored.stream().noneMatch(template -> fits(template, message))) {
      waiting.add(message);
    }
  }

  public void ignore(Template template) {
    ignored.add(template);
    waiting.removeIf(message -> fits(template, message));
  }

  public boolean isEmpty() {
    return waiting.isEmpty();
  }

  /** Whether {@link #take} has all that it needs to decide. */
  public boolean canAnswer(Template template, boolean anyOrder) {
    return anyOrder ? waiting.stream().anyMatch(message -> fits(template, message)) : !isEmpty();
  }

  /** Takes the first message, or the one that fits best, and fails unless it fits. */
  public FixText take(Template template, boolean anyOrder) {
    FixText chosen =
        waiting.stream()
            .limit(anyOrder ? waiting.size() : 1)
            .min(Comparator.comparing(m -> new Comparison(template, m, captures).differences()))
            .orElseThrow();
    Comparison comparison = new Comparison(template, chosen, captures);
    if (!comparison.holds()) {
      String verdict =
          anyOrder ? "no waiting message fits; the nearest:" : "the next message differs:";
      throw new StepFailure(verdict + "\n" + comparison.table());
    }
    comparison.capture();
    waiting.remove(chosen);
    return chosen;
  }

  /** Fails if a message is waiting. {@code whose} starts the complaint: "BROKER got". */
  public void requireEmpty(String whose) {
    if (!isEmpty()) {
      throw new StepFailure(whose + " what no line expects:" + listing());
    }
  }

  /** The waiting messages, each on a new line. */
  public String listing() {
    StringBuilder text = new StringBuilder();
    waiting.stream()
        .limit(MOST_SHOWN)
        .forEach(
            m -> text.append('\n').append(Vocabulary.typeName(m.type())).append(' ').append(m));
    if (waiting.size() > MOST_SHOWN) {
      text.append("\nand ").append(waiting.size() - MOST_SHOWN).append(" more");
    }
    return text.toString();
  }

  private boolean fits(Template template, FixText message) {
    return new Comparison(template, message, captures).holds();
  }
}
