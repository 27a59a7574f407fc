package fixvenue.config;

import fixvenue.config.Value.Kind;
import fixvenue.text.BadFileException;
import fixvenue.text.TextFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/**
 * Reads a YAML file. Scalars stay text, so that the ticker ON is no boolean and 09:30 no number.
 */
final class Yaml {
  private static final int DEEPEST = 12;
  private static final int MOST_VALUES = 2_000_000;
  private static final List<Integer> TAB_WIDTHS = List.of(2, 4, 8);
  private static final Pattern INDENTING_TAB = Pattern.compile("^ *\t\\s*[^\\s#]");

  private int values;

  private Yaml() {}

  /**
   * What {@code reader} makes of a file. YAML has no tabs in its indentation, but editors put them
   * there: such a file is accepted if every usual tab width that makes sense of it agrees.
   */
  static <T> T read(TextFile file, Function<Value, T> reader) {
    List<String> lines = file.lines();
    OptionalInt tabbed =
        IntStream.range(0, lines.size())
            .filter(i -> INDENTING_TAB.matcher(lines.get(i)).find())
            .findFirst();
    List<T> readings = new ArrayList<>();
    List<BadFileException> faults = new ArrayList<>();
    for (int width : tabbed.isPresent() ? TAB_WIDTHS : TAB_WIDTHS.subList(0, 1)) {
      try {
        readings.add(
            reader.apply(parse(file.name(), file.text().replace("\t", " ".repeat(width)))));
      } catch (BadFileException fault) {
        faults.add(fault);
      }
    }
    // No set: hashing a whole configuration slows every start, and most files have one reading.
    if (readings.stream().skip(1).anyMatch(other -> !other.equals(readings.get(0)))) {
      throw file.fault(
          tabbed.orElse(0) + 1, "the meaning depends on how wide a tab is; indent with spaces");
    }
    if (readings.isEmpty()) {
      throw Collections.max(faults, Comparator.comparingInt(BadFileException::line));
    }
    return readings.get(0);
  }

  static Value parse(String name, String text) {
    Place top = new Place(name, 1, "");
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    options.setMaxAliasesForCollections(MOST_VALUES);
    try {
      Node root =
          new Composer(new ParserImpl(new StreamReader(text), options), new Resolver(), options)
              .getSingleNode();
      return root == null ? Value.scalar(top, Kind.ABSENT, "") : new Yaml().value(root, top, 0);
    } catch (MarkedYAMLException malformed) {
      String context = malformed.getContext() == null ? "" : malformed.getContext() + ", ";
      Mark opened = malformed.getContextMark();
      boolean unfinished = opened != null && !context.contains("block");
      Mark mark = unfinished ? opened : malformed.getProblemMark();
      throw new BadFileException(
          name, mark.getLine() + 1, "not YAML: " + context + malformed.getProblem());
    } catch (ReaderException unprintable) {
      String before = text.substring(0, text.indexOf(unprintable.getCodePoint()) + 1);
      throw new BadFileException(
          name, (int) before.lines().count(), "not YAML: a control character");
    } catch (YAMLException malformed) {
      throw new BadFileException(name, 0, "not YAML: " + malformed.getMessage());
    }
  }

  private Value value(Node node, Place place, int depth) {
    if (depth > DEEPEST || ++values > MOST_VALUES) {
      throw place.fault("the file nests too deeply, or its aliases repeat too much");
    }
    if (node instanceof MappingNode mapping) {
      return mapping(mapping, place, depth);
    }
    if (node instanceof SequenceNode sequence) {
      List<Value> items = new ArrayList<>();
      for (Node item : sequence.getValue()) {
        items.add(value(item, place.item(items.size(), line(item)), depth + 1));
      }
      return Value.list(place, items);
    }
    String text = ((ScalarNode) node).getValue();
    boolean blank = node.getTag().equals(Tag.NULL) && !text.equals("NULL");
    return Value.scalar(place, blank ? Kind.BLANK : Kind.PLAIN, text);
  }

  private Value mapping(MappingNode mapping, Place place, int depth) {
    Map<String, Value> entries = new LinkedHashMap<>();
    for (NodeTuple entry : mapping.getValue()) {
      if (!(entry.getKeyNode() instanceof ScalarNode key)) {
        throw place.key("?", line(entry.getKeyNode())).fault("a key must be a word");
      }
      Value value = value(entry.getValueNode(), place.key(key.getValue(), line(key)), depth + 1);
      if (entries.put(place.spelling(key.getValue()), value) != null) {
        throw value.fault("the key is given twice");
      }
    }
    return Value.mapping(place, entries);
  }

  private static int line(Node node) {
    return node.getStartMark().getLine() + 1;
  }
}
