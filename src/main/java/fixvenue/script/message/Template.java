package fixvenue.script.message;

import fixvenue.fix.Tags;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A message as a script writes it: something to send, or a pattern to compare with. */
public record Template(List<Clause> clauses) {
  public static final Template ANY = new Template(List.of());

  /** The tags that a request about an order repeats from it: its instrument and its side. */
  public static final Set<Integer> ORDER_IDENTITY =
      Set.of(
          Tags.SYMBOL,
          Tags.SYMBOL_SFX,
          Tags.SECURITY_TYPE,
          Tags.MATURITY_MONTH_YEAR,
          Tags.MATURITY_DAY,
          Tags.MATURITY_DATE,
          Tags.PUT_OR_CALL,
          Tags.STRIKE_PRICE,
          Tags.SIDE);

  public static Template of(String type, Clause... clauses) {
    List<Clause> all = new ArrayList<>(List.of(clauses));
    all.add(0, Clause.is(Tags.MSG_TYPE, type));
    return new Template(all);
  }

  /** The first clause about a tag, or null. */
  public @Nullable Clause find(int tag) {
    for (Clause clause : clauses) {
      if (clause.tag() == tag) {
        return clause;
      }
    }
    return null;
  }

  /** The value that a tag is said to equal, or the empty string. */
  public String literal(int tag) {
    Clause clause = find(tag);
    return clause != null && clause.kind() == Clause.Kind.EQUALS ? clause.value() : "";
  }

  public String type() {
    return literal(Tags.MSG_TYPE);
  }

  /** These clauses after the present ones, replacing those about the same tags. */
  public Template with(List<Clause> overrides) {
    List<Clause> all = new ArrayList<>(clauses);
    overrides.forEach(override -> all.removeIf(clause -> clause.tag() == override.tag()));
    all.addAll(overrides);
    return new Template(all);
  }

  public Template with(Clause... overrides) {
    return with(List.of(overrides));
  }

  /** Adds a value to send for a tag that nothing is said of. */
  public Template withDefault(int tag, String value) {
    return find(tag) == null ? with(new Clause(tag, Clause.Kind.DEFAULT, value)) : this;
  }

  public Template without(Set<Integer> tags) {
    return new Template(clauses.stream().filter(clause -> !tags.contains(clause.tag())).toList());
  }

  /** The fields to send. */
  public FixText fill(Captures captures) {
    List<Field> fields = new ArrayList<>();
    for (Clause clause : clauses) {
      switch (clause.kind()) {
        case ABSENT -> {}
        case CAPTURE -> fields.add(new Field(clause.tag(), captures.get(clause.value())));
        case GROUP -> {
          fields.add(new Field(clause.tag(), Integer.toString(clause.entries().size())));
          clause.entries().forEach(entry -> fields.addAll(entry.fill(captures).fields()));
        }
        case EQUALS, EQUALS_OR_ABSENT, DEFAULT ->
            fields.add(new Field(clause.tag(), clause.value()));
        default -> throw new StepFailure(Vocabulary.label(clause.tag()) + " needs a value to send");
      }
    }
    return new FixText(fields);
  }
}
