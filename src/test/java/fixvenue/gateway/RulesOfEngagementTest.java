package fixvenue.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import fixvenue.fix.Dictionaries;
import fixvenue.fix.FixVersion;
import fixvenue.fix.Glossary;
import fixvenue.fix.Tags;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import quickfix.DataDictionary;

/** The manual, the dictionaries and the code agree on every tag. */
class RulesOfEngagementTest {
  private static final Pattern MESSAGE = Pattern.compile("### (\\w+) \\((\\w+)\\)");
  private static final Pattern ROW = Pattern.compile("\\| (\\d[\\d, ]*) \\| ([^|]+) \\|(.*)");
  private static final Pattern VALUE = Pattern.compile("`(\\w{1,2})`");

  /**
   * Their pages list what is read. The dictionaries also allow the order's terms to be repeated.
   */
  private static final Set<String> REPEAT_THE_ORDER = Set.of("F", "G", "H", "q", "g");

  private static final List<Row> ROWS = new ArrayList<>();

  @BeforeAll
  static void readTheManual() throws IOException {
    for (String page : List.of("docs/fix.md", "docs/market-data.md")) {
      String section = "";
      for (String line : Files.readAllLines(Path.of(page))) {
        Matcher row = ROW.matcher(line);
        section = line.startsWith("#") ? line : section;
        if (row.matches()) {
          List<Integer> tags =
              Arrays.stream(row.group(1).split(", ", -1)).map(Integer::valueOf).toList();
          ROWS.add(new Row(section, tags, List.of(row.group(2).split(", ", -1)), row.group(3)));
        }
      }
    }
  }

  @Test
  void theCodeHasTheDictionariesTags() throws IllegalAccessException {
    Set<Integer> numbers = new TreeSet<>();
    for (Field constant : Tags.class.getFields()) {
      numbers.add(constant.getInt(null));
      assertThat(Glossary.tag(constant.getName()))
          .as(constant.getName())
          .isEqualTo(constant.getInt(null));
    }
    assertThat(numbers).isEqualTo(Glossary.tags().keySet());
  }

  @Test
  void theManualHasTheDictionariesTags() {
    assertThat(tagsOf(any -> true)).isEqualTo(Glossary.tags().keySet());
    ROWS.forEach(
        row -> assertThat(row.names()).map(Glossary::tag).as("%s", row).isEqualTo(row.tags()));
  }

  @Test
  void theManualHasEachMessagesTags() {
    Set<Integer> instrument = tagsOf("## Instruments"::equals);
    Set<String> types = new HashSet<>(Set.of("0", "1", "2", "3", "4", "5", "A"));
    for (String section : ROWS.stream().map(Row::section).distinct().toList()) {
      Matcher heading = MESSAGE.matcher(section);
      if (!heading.matches()) {
        continue;
      }
      String type = heading.group(2);
      types.add(type);
      assertThat(Glossary.value(Tags.MSG_TYPE, heading.group(1))).isEqualTo(type);
      Set<Integer> documented = tagsOf(section::equals);
      if (documented.contains(Tags.SYMBOL)) {
        documented.addAll(instrument);
        if (!Dictionaries.load(FixVersion.FIX42.applicationFile()).isMsgType(type)) {
          documented.remove(Tags.MATURITY_DAY);
        }
      }
      if (REPEAT_THE_ORDER.contains(type)) {
        assertThat(tagsOfMessage(type)).as(section).containsAll(documented);
      } else {
        assertThat(tagsOfMessage(type)).as(section).containsExactlyInAnyOrderElementsOf(documented);
      }
    }
    assertThat(types).isEqualTo(Glossary.values(Tags.MSG_TYPE).keySet());
  }

  @Test
  void theManualAndTheCodeHaveTheDictionariesValues() {
    for (Row row : ROWS) {
      int tag = row.tags().get(0);
      if (row.tags().size() == 1 && !Glossary.values(tag).isEmpty()) {
        List<String> named =
            VALUE.matcher(row.notes()).results().map(value -> value.group(1)).toList();
        assertThat(Glossary.values(tag).keySet()).as("%s", row).containsAll(named);
      }
    }
    for (Codes<?> codes :
        List.of(Codes.TIME_IN_FORCE, Codes.BALANCE, Codes.LIQUIDITY, Codes.STANDARD_LIQUIDITY)) {
      assertThat(String.join("", Glossary.values(codes.tag()).keySet())).isEqualTo(codes.codes());
    }
  }

  @Test
  void theManualHasEverySettingAndItsDefault() throws IOException {
    String page = Files.readString(Path.of("docs/fix.md"));
    MemberSettings.DEFAULT
        .toMap()
        .forEach(
            (key, value) ->
                assertThat(page)
                    .contains("| `" + key + "` |" + (value.isEmpty() ? "" : " `" + value + "` |")));
  }

  private static Set<Integer> tagsOf(Predicate<String> section) {
    return ROWS.stream()
        .filter(row -> section.test(row.section()))
        .flatMap(row -> row.tags().stream())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static Set<Integer> tagsOfMessage(String type) {
    Set<Integer> tags = new TreeSet<>();
    for (FixVersion version : FixVersion.values()) {
      DataDictionary dictionary = Dictionaries.load(version.applicationFile());
      for (int tag : Glossary.tags().keySet()) {
        if (dictionary.isMsgField(type, tag)) {
          tags.add(tag);
        }
        if (dictionary.isGroup(type, tag)) {
          Arrays.stream(dictionary.getGroup(type, tag).getDataDictionary().getOrderedFields())
              .forEach(tags::add);
        }
      }
    }
    return tags;
  }

  private record Row(String section, List<Integer> tags, List<String> names, String notes) {}
}
