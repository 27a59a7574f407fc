package fixvenue.journal;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads what an {@link Encoder} wrote under any release's schema into this release's records. */
final class Decoder {
  private static final int MAX_DEPTH = 32;

  private final String text;
  private final Schema local;
  private final List<List<String>> lines;
  private final @Nullable StoredRecord[] records;
  private int depth;
  private long recordsRead;

  /** Reads one stored value. */
  interface Reader {
    Object read(Input in);
  }

  Decoder(String storedSchema, Schema local) {
    this.text = storedSchema;
    this.local = local;
    lines = storedSchema.lines().map(line -> List.of(line.split(" ", -1))).toList();
    records = new StoredRecord[lines.size()];
  }

  boolean reads(String storedSchema) {
    return text.equals(storedSchema);
  }

  <T> T read(Class<T> type, Input in) {
    depth = 0;
    Object value = record(in);
    if (!type.isInstance(value)) {
      throw new IllegalArgumentException("this release knows no such " + type.getSimpleName());
    }
    return type.cast(value);
  }

  long recordsRead() {
    return recordsRead;
  }

  private Object record(Input in) {
    recordsRead++;
    int number = in.integer();
    int line = Math.abs(number) - 1;
    StoredRecord stored = records[line];
    if (stored == null) {
      List<String> words = lines.get(line);
      stored = new StoredRecord(local.type(words.get(1)), words.subList(2, words.size()), this);
      records[line] = stored;
    }
    if (++depth > MAX_DEPTH) {
      throw new IllegalArgumentException("records are nested too deeply");
    }
    Object value = number < 0 ? stored.last() : stored.read(in);
    depth--;
    return value;
  }

  Reader reader(String type) {
    int open = type.indexOf('<');
    if (open > 0) {
      return collection(type.substring(0, open), type.substring(open + 1, type.length() - 1));
    }
    return switch (type) {
      case "long", "Long" -> Input::number;
      case "int", "Integer" -> Input::integer;
      case "char" -> in -> (char) in.number();
      case "boolean" -> in -> true;
      case "Boolean" -> in -> in.number() != 0;
      case "String" -> Input::text;
      case "LocalDate" -> in -> LocalDate.ofEpochDay(in.number());
      case "LocalTime" -> in -> LocalTime.ofNanoOfDay(in.number());
      default ->
          lines.stream()
              .filter(words -> words.get(0).equals("enum") && words.get(1).equals(type))
              .findFirst()
              .map(words -> constants(type, words.subList(2, words.size())))
              .orElse(this::record);
    };
  }

  private Reader collection(String kind, String arguments) {
    if (kind.equals("Map")) {
      int comma = arguments.indexOf(',');
      Reader keys = reader(arguments.substring(0, comma));
      Reader values = reader(arguments.substring(comma + 1));
      return in -> {
        Map<Object, Object> map = new LinkedHashMap<>();
        for (int left = in.count(); left > 0; left--) {
          map.put(keys.read(in), values.read(in));
        }
        return Collections.unmodifiableMap(map);
      };
    }
    Reader element = reader(arguments);
    return in -> {
      Object[] elements = new Object[in.count()];
      Arrays.setAll(elements, i -> element.read(in));
      List<Object> list = List.of(elements);
      return kind.equals("Set") ? Collections.unmodifiableSet(new LinkedHashSet<>(list)) : list;
    };
  }

  private Reader constants(String type, List<String> names) {
    Class<?> known = local.type(type);
    if (known == null) {
      return Input::number;
    }
    @Nullable Object[] constants = new Object[names.size()];
    for (Object constant : known.getEnumConstants()) {
      int stored = names.indexOf(((Enum<?>) constant).name());
      if (stored >= 0) {
        constants[stored] = constant;
      }
    }
    return in -> {
      int stored = in.integer();
      Object constant = constants[stored];
      if (constant == null) {
        throw new IllegalArgumentException(
            "this release knows no " + type + " " + names.get(stored));
      }
      return constant;
    };
  }
}
