package fixvenue.journal;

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
  private long scope = 1;

  Encoder(Schema schema) {
    int number = 0;
    for (Class<?> type : schema.types()) {
      number++;
      if (type.isRecord()) {
        layouts.put(type, new Layout(number, type));
      }
    }
    for (Layout layout : layouts.values()) {
      RecordComponent[] declared = layout.type.getRecordComponents();
      Arrays.setAll(layout.components, i -> component(declared[i]));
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
    write(layout, record, out);
  }

  private void write(Layout layout, Object record, Output out) {
    boolean again = layout.last == record;
    if (again && layout.lastScope == scope) {
      out.number(-layout.number);
    } else if (again && layout.lastBytes != null) {
      out.bytes(layout.lastBytes);
    } else {
      int start = out.size();
      writeWhole(layout, record, out);
      // Orders share their instructions, owner and quotes, so copying saves much reflection.
      layout.lastBytes =
          again && layout.flat ? Arrays.copyOfRange(out.array(), start, out.size()) : null;
    }
    layout.last = record;
    layout.lastScope = scope;
  }

  private void writeWhole(Layout layout, Object record, Output out) {
    out.number(layout.number);
    Component[] components = layout.components;
    int mask = out.size();
    int maskBytes = (components.length + 7) / 8;
    out.resize(mask + maskBytes);
    long present = 0;
    try {
      for (int i = 0; i < components.length; i++) {
        present |= write(components[i], record, out) ? 1L << i : 0;
      }
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
    for (int i = 0; i < maskBytes; i++) {
      out.array()[mask + i] = (byte) (present >>> (8 * i));
    }
  }

  private boolean write(Component component, Object record, Output out)
      throws IllegalAccessException {
    Field field = component.field;
    if (component.kind == Kind.FLAG) {
      return field.getBoolean(record);
    }
    if (component.kind == Kind.NUMBER) {
      long number = field.getLong(record);
      if (number != 0) {
        out.number(number);
      }
      return number != 0;
    }
    Object value = field.get(record);
    if (value == null) {
      return false;
    }
    if (component.layout != null) {
      write(component.layout, value, out);
    } else {
      writeValue(value, out);
    }
    return true;
  }

  private void writeValue(Object value, Output out) {
    if (value instanceof String text) {
      out.text(text);
    } else if (value instanceof Enum<?> constant) {
      out.number(position(constant));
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

  /** A file's schema lists an enum's constants in this order, so the position names one. */
  @SuppressWarnings("EnumOrdinal")
  private static int position(Enum<?> constant) {
    return constant.ordinal();
  }

  private Component component(RecordComponent declared) {
    Class<?> type = declared.getType();
    try {
      Field field = declared.getDeclaringRecord().getDeclaredField(declared.getName());
      field.setAccessible(true);
      Kind kind =
          type == boolean.class ? Kind.FLAG : type.isPrimitive() ? Kind.NUMBER : Kind.OBJECT;
      return new Component(field, kind, layouts.get(type));
    } catch (NoSuchFieldException e) {
      throw new IllegalStateException(e);
    }
  }

  private enum Kind {
    FLAG,
    NUMBER,
    OBJECT
  }

  /** {@code layout} is null unless the component is a record. */
  private record Component(Field field, Kind kind, @Nullable Layout layout) {}

  private static final class Layout {
    final int number;
    final Class<?> type;
    final Component[] components;

    /** It holds no record and nothing mutable, so its bytes are the same wherever they stand. */
    final boolean flat;

    @Nullable Object last;
    byte @Nullable [] lastBytes;
    long lastScope;

    Layout(int number, Class<?> type) {
      this.number = number;
      this.type = type;
      RecordComponent[] declared = type.getRecordComponents();
      components = new Component[declared.length];
      flat =
          Arrays.stream(declared)
              .map(RecordComponent::getType)
              .allMatch(part -> part.isPrimitive() || part.isEnum() || part == String.class);
    }
  }
}
