package fixvenue.journal;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One record type as a file has it, matched by name to this release's. A component that was since
 * removed is skipped. One that was since added is zero, false, null if it may be, and otherwise
 * empty or its enum's first constant.
 */
final class StoredRecord {
  /** Stands for a record of a type that no longer exists. */
  private static final Object RETIRED = new Object();

  private final @Nullable Constructor<?> constructor;
  private final Decoder.Reader[] readers;
  private final int[] slots;
  private final @Nullable Object[] defaults;
  private final Decoder decoder;
  private byte @Nullable [] lastBytes;
  private @Nullable Object last;

  StoredRecord(@Nullable Class<?> type, List<String> stored, Decoder decoder) {
    this.decoder = decoder;
    List<RecordComponent> components = type == null ? List.of() : components(type);
    List<String> names = components.stream().map(RecordComponent::getName).toList();
    constructor = type == null ? null : constructor(type);
    defaults = components.stream().map(StoredRecord::fallback).toArray();
    readers = new Decoder.Reader[stored.size()];
    slots = new int[stored.size()];
    for (int i = 0; i < slots.length; i++) {
      String[] nameAndType = stored.get(i).split(":", 2);
      int slot = names.indexOf(nameAndType[0]);
      slots[i] = slot;
      readers[i] = decoder.reader(nameAndType[1]);
      if (slot >= 0 && !components.get(slot).getType().isPrimitive()) {
        defaults[slot] = null;
      }
    }
  }

  Object last() {
    return requireNonNull(last, "a record repeats one that was never written");
  }

  /** A record that has no other inside it is all in its bytes, and most repeat the one before. */
  Object read(Input in) {
    if (lastBytes != null && in.skipIfNext(lastBytes)) {
      return last();
    }
    int start = in.position();
    long recordsBefore = decoder.recordsRead();
    Object record = decode(in);
    lastBytes = decoder.recordsRead() == recordsBefore ? in.since(start) : null;
    return record;
  }

  private Object decode(Input in) {
    long present = 0;
    for (int bit = 0; bit < slots.length; bit += 8) {
      present |= (long) in.unsignedByte() << bit;
    }
    @Nullable Object[] arguments = defaults.clone();
    for (; present != 0; present &= present - 1) {
      int i = Long.numberOfTrailingZeros(present);
      Object value = readers[i].read(in);
      if (slots[i] >= 0) {
        arguments[slots[i]] = value;
      }
    }
    Object record = constructor == null ? RETIRED : create(constructor, arguments);
    last = record instanceof FlatOrderState flat ? flat.upgrade() : record;
    return last;
  }

  private static @Nullable Object fallback(RecordComponent component) {
    Class<?> type = component.getType();
    if (type.isPrimitive()) {
      return Array.get(Array.newInstance(type, 1), 0);
    }
    if (component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
      return null;
    }
    if (type.isEnum()) {
      return type.getEnumConstants()[0];
    }
    return Stream.of("", List.of(), Set.of(), Map.of())
        .filter(type::isInstance)
        .findFirst()
        .orElse(null);
  }

  private static List<RecordComponent> components(Class<?> type) {
    return List.of(type.getRecordComponents());
  }

  private static Constructor<?> constructor(Class<?> type) {
    try {
      Constructor<?> canonical =
          type.getDeclaredConstructor(
              components(type).stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
      canonical.setAccessible(true);
      return canonical;
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Object create(Constructor<?> constructor, @Nullable Object[] arguments) {
    try {
      return constructor.newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("a " + constructor.getName() + " is not valid", e);
    }
  }
}
