package fixvenue.journal;

import fixvenue.core.message.Command;
import fixvenue.core.message.Event;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The records and enums that can be stored, found by walking from the roots. Its text heads every
 * file, a line to a type, so that a later release reads the file by name and not by position:
 *
 * <pre>
 * record Level price:long size:int
 * enum Side BUY SELL
 * </pre>
 */
final class Schema {
  static final Schema CORE = new Schema(Command.class, Event.class);

  private final Map<String, Class<?>> types = new LinkedHashMap<>();
  private final String text;

  Schema(Class<?>... roots) {
    Arrays.stream(roots).forEach(this::collect);
    text = types.values().stream().map(Schema::line).collect(Collectors.joining("\n"));
  }

  String text() {
    return text;
  }

  /** In the order of the text's lines. */
  List<Class<?>> types() {
    return List.copyOf(types.values());
  }

  @Nullable Class<?> type(String name) {
    return name.equals(FlatOrderState.STORED_NAME) ? FlatOrderState.class : types.get(name);
  }

  private void collect(Type type) {
    if (type instanceof ParameterizedType generic) {
      Arrays.stream(generic.getActualTypeArguments()).forEach(this::collect);
      return;
    }
    Class<?> plain = (Class<?>) type;
    if (plain.isInterface() && plain.isSealed()) {
      Arrays.stream(plain.getPermittedSubclasses()).forEach(this::collect);
    } else if (plain.isRecord() || plain.isEnum()) {
      Class<?> known = types.putIfAbsent(name(plain), plain);
      if (known == null && plain.isRecord()) {
        Arrays.stream(plain.getRecordComponents()).forEach(c -> collect(c.getGenericType()));
      } else if (known != null && !known.equals(plain)) {
        throw new IllegalStateException(plain + " and " + known + " share a stored name");
      }
    }
  }

  private static String line(Class<?> type) {
    StringJoiner line = new StringJoiner(" ");
    line.add(type.isEnum() ? "enum" : "record").add(name(type));
    if (type.isEnum()) {
      Arrays.stream(type.getEnumConstants()).forEach(value -> line.add(((Enum<?>) value).name()));
    } else {
      for (RecordComponent component : type.getRecordComponents()) {
        line.add(component.getName() + ":" + name(component.getGenericType()));
      }
    }
    return line.toString();
  }

  /** Without its package, so that a type may move. */
  static String name(Type type) {
    if (type instanceof ParameterizedType generic) {
      return Arrays.stream(generic.getActualTypeArguments())
          .map(Schema::name)
          .collect(Collectors.joining(",", name(generic.getRawType()) + "<", ">"));
    }
    String full = ((Class<?>) type).getName();
    return full.substring(full.lastIndexOf('.') + 1);
  }
}
