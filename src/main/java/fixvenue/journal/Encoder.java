package fixvenue.journal;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes records. A record is its line's number in the schema, a bit for each component that is not
 * zero, false or null, and those components. A record that is the very one last written of its type
 * is only that number, negated.
 */
final class Encoder {
  private final IdentityHashMap<Class<?>, Layout> layouts = new IdentityHashMap<>();
  private final IdentityHashMap<Object, Integer> constants = new IdentityHashMap<>();
  private long scope = 1;

  Encoder(Schema schema) {
    int number = 0;
    for (Class<?> type : schema.types()) {
      number++;
      if (type.isRecord()) {
        layouts.put(type, new Layout(number, type));
      } else {
        Object[] values = type.getEnumConstants();
        for (int i = 0; i < values.length; i++) {
          constants.put(values[i], i);
        }
      }
    }
  }

  /** What follows will be readable without what came before. */
  void startScope() {
    scope++;
  }

  void write(Object record, Output out) {
    Layout layout = layouts.get(record.getClass());
    if (layout == null) {
      throw new IllegalArgumentException("the journal cannot store a " + record.getClass());
    }
    if (layout.last == record && layout.lastScope == scope) {
      out.number(-layout.number);
      return;
    }
    out.number(layout.number);
    try {
      writeComponents(layout, record, out);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
    layout.last = record;
    layout.lastScope = scope;
  }

  private void writeComponents(Layout layout, Object record, Output out)
      throws IllegalAccessException {
    Field[] fields = layout.fields;
    int mask = out.size();
    out.resize(mask + (fields.length + 7) / 8);
    Arrays.fill(out.array(), mask, out.size(), (byte) 0);
    for (int i = 0; i < fields.length; i++) {
      if (writeComponent(fields[i], record, out)) {
        out.array()[mask + i / 8] |= (byte) (1 << (i % 8));
      }
    }
  }

  private boolean writeComponent(Field field, Object record, Output out)
      throws IllegalAccessException {
    Class<?> type = field.getType();
    if (type == boolean.class) {
      return field.getBoolean(record);
    }
    if (type.isPrimitive()) {
      long number = field.getLong(record);
      if (number != 0) {
        out.number(number);
      }
      return number != 0;
    }
    Object value = field.get(record);
    if (value != null) {
      writeValue(value, out);
    }
    return value != null;
  }

  private void writeValue(Object value, Output out) {
    if (value instanceof String text) {
      out.text(text);
    } else if (value instanceof Enum) {
      out.number(requireNonNull(constants.get(value)));
    } else if (value instanceof Record) {
      write(value, out);
    } else if (value instanceof Long || value instanceof Integer) {
      out.number(((Number) value).longValue());
    } else if (value instanceof Boolean flag) {
      out.number(flag ? 1 : 0);
    } else if (value instanceof LocalDate date) {
      out.number(date.toEpochDay());
    } else if (value instanceof LocalTime time) {
      out.number(time.toNanoOfDay());
    } else if (value instanceof Collection<?> elements) {
      out.number(elements.size());
      elements.forEach(element -> writeValue(element, out));
    } else if (value instanceof Map<?, ?> map) {
      out.number(map.size());
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        writeValue(entry.getKey(), out);
        writeValue(entry.getValue(), out);
      }
    } else {
      throw new IllegalArgumentException("the journal cannot store a " + value.getClass());
    }
  }

  private static final class Layout {
    final int number;
    final Field[] fields;
    @Nullable Object last;
    long lastScope;

    Layout(int number, Class<?> type) {
      this.number = number;
      fields = Arrays.stream(type.getRecordComponents()).map(Layout::field).toArray(Field[]::new);
    }

    private static Field field(RecordComponent component) {
      try {
        Field field = component.getDeclaringRecord().getDeclaredField(component.getName());
        field.setAccessible(true);
        return field;
      } catch (NoSuchFieldException e) {
        throw new IllegalStateException(e);
      }
    }
  }
}
