package fixvenue.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fixvenue.core.message.Event;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CodecTest {
  private static final class Before {
    enum Colour {
      RED,
      GREEN,
      GONE
    }

    record Retired(String text, long number) {}

    record Thing(
        long id, Retired retired, Before.Colour colour, int size, List<Before.Colour> others) {}
  }

  private static final class After {
    enum Colour {
      BLUE,
      GREEN,
      RED
    }

    record Thing(
        After.Colour colour,
        long size,
        long id,
        List<After.Colour> others,
        String text,
        @Nullable String maybe,
        List<String> list,
        After.Colour added,
        boolean flag,
        int count) {}
  }

  record Everything(
      long big,
      int small,
      boolean flag,
      char letter,
      String text,
      @Nullable Long boxed,
      @Nullable Integer absent,
      LocalDate date,
      LocalTime time,
      Map<String, Long> map,
      Set<String> set,
      List<Before.Retired> list) {}

  record Holder(Before.Retired held) {}

  record Bag(List<Before.Retired> held) {}

  @ParameterizedTest
  @ValueSource(longs = {0, 1, -1, 63, 64, -65, Long.MAX_VALUE, Long.MIN_VALUE})
  void everyKindOfValueComesBack(long number) {
    Before.Retired shared = new Before.Retired("", number);
    Everything value =
        new Everything(
            number,
            (int) number,
            number > 0,
            'x',
            number > 0 ? "caf\u00e9\001" : "\u20ac\ud800",
            number,
            null,
            LocalDate.of(2030, 1, 7),
            LocalTime.of(9, 30),
            Map.of("a", number),
            Set.of("s"),
            List.of(shared, shared, new Before.Retired("other", 0), shared));
    Schema schema = new Schema(Everything.class);

    assertThat(new Decoder(schema.text(), schema).read(Everything.class, encode(schema, value)))
        .isEqualTo(value);
  }

  @Test
  void eachScopeReadsAloneHoweverOftenItsRecordsWereWrittenBefore() {
    Before.Retired one = new Before.Retired("one", 1);
    Before.Retired two = new Before.Retired("two", 2);
    List<Object> shared = List.of(one, two, new Holder(one), new Bag(List.of(one, two, one)));
    Schema schema = new Schema(Holder.class, Bag.class);
    Encoder encoder = new Encoder(schema);
    Output out = new Output();
    Random random = new Random(1);

    for (int scope = 0; scope < 500; scope++) {
      List<Object> written = random.ints(3, 0, shared.size()).mapToObj(shared::get).toList();
      out.resize(0);
      encoder.startScope();
      written.forEach(record -> encoder.write(record, out));

      Decoder decoder = new Decoder(schema.text(), schema);
      Input in = input(out);
      assertThat(Stream.generate(() -> decoder.read(Object.class, in)).limit(written.size()))
          .containsExactlyElementsOf(written);
    }
  }

  @Test
  void aLaterReleaseMatchesComponentsAndConstantsByName() {
    assertThat(upgrade(Before.Colour.RED))
        .isEqualTo(
            new After.Thing(
                After.Colour.RED,
                300,
                7,
                List.of(After.Colour.GREEN),
                "",
                null,
                List.of(),
                After.Colour.BLUE,
                false,
                0));
  }

  @Test
  void aConstantThatNoLongerExistsIsNamed() {
    assertThatThrownBy(() -> upgrade(Before.Colour.GONE)).hasMessageEndingWith("Colour GONE");
  }

  @Test
  void everyComponentOfTheCoreHasAStoredForm() {
    Set<String> known =
        new HashSet<>(
            List.of(
                "long int char boolean Long Integer Boolean String LocalDate LocalTime List Set Map"
                    .split(" ", -1)));
    for (Class<?> type : Schema.CORE.types()) {
      known.add(Schema.name(type));
      Stream.of(type.getInterfaces())
          .filter(Class::isSealed)
          .forEach(family -> known.add(Schema.name(family)));
    }
    for (Class<?> type : Schema.CORE.types().stream().filter(Class::isRecord).toList()) {
      assertThat(type.getRecordComponents()).hasSizeLessThanOrEqualTo(Long.SIZE);
      for (var component : type.getRecordComponents()) {
        assertThat(Schema.name(component.getGenericType()).split("[<,>]+", 0))
            .as("%s of %s", component, type)
            .isSubsetOf(known);
      }
    }
  }

  @Test
  void randomBytesGiveAValueOrAnExceptionAndNeverAnError() {
    Random random = new Random(4);
    Decoder decoder = new Decoder(Schema.CORE.text(), Schema.CORE);
    Input in = new Input();
    int refused = 0;
    for (int i = 0; i < 20_000; i++) {
      byte[] bytes = new byte[random.nextInt(80)];
      random.nextBytes(bytes);
      in.wrap(bytes, 0, bytes.length);
      try {
        assertThat(decoder.read(Event.class, in)).isNotNull();
      } catch (RuntimeException e) {
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(19_000);
  }

  private static After.Thing upgrade(Before.Colour colour) {
    Schema before = new Schema(Before.Thing.class);
    Before.Thing old =
        new Before.Thing(7, new Before.Retired("x", 1), colour, 300, List.of(Before.Colour.GREEN));
    return new Decoder(before.text().replace("$Before$", "$After$"), new Schema(After.Thing.class))
        .read(After.Thing.class, encode(before, old));
  }

  private static Input encode(Schema schema, Object value) {
    Output out = new Output();
    new Encoder(schema).write(value, out);
    return input(out);
  }

  private static Input input(Output out) {
    Input in = new Input();
    in.wrap(out.array(), 0, out.size());
    return in;
  }
}
