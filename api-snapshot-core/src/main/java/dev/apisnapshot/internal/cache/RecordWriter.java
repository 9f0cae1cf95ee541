package dev.apisnapshot.internal.cache;

import dev.apisnapshot.result.Diagnostic;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/**
 * Turns our records, and the plain values and collections in them, into bytes. Unlike a snapshot
 * these hold all that a surface has, so {@link RecordReader} gives back the very same. Java's own
 * serialization would make any class that a cache's file names.
 */
@SuppressWarnings("EnumOrdinal") // Only the same build reads the bytes.
final class RecordWriter {
  /** Bounds the memory that is spent on a value too large for the cache. */
  private static final int MAX_RECORDS = 1_000_000;

  private static final int MAX_BYTES = 32 << 20;

  private static final class Unwritable extends RuntimeException {}

  private final Map<String, Integer> strings = new HashMap<>();
  private final IdentityHashMap<Object, Integer> records = new IdentityHashMap<>();
  private byte[] bytes = new byte[256];
  private int length;

  private RecordWriter() {}

  /** Returns nothing if the value is too large, or holds something of another kind. */
  static Optional<byte[]> write(Object value) {
    RecordWriter writer = new RecordWriter();
    try {
      writer.value(value);
    } catch (Unwritable | ReflectiveOperationException | StackOverflowError notKept) {
      return Optional.empty();
    }
    return Optional.of(Arrays.copyOf(writer.bytes, writer.length));
  }

  private void value(@Nullable Object value) throws ReflectiveOperationException {
    if (value == null) {
      tag(ValueTag.NULL);
    } else if (value instanceof String text) {
      tag(ValueTag.STRING).string(text);
    } else if (value instanceof Record record) {
      record(record);
    } else if (value instanceof Boolean flag) {
      tag(flag ? ValueTag.TRUE : ValueTag.FALSE);
    } else if (value instanceof Integer number) {
      tag(ValueTag.INTEGER).number(number);
    } else if (value instanceof Enum<?> constant) {
      tag(ValueTag.ENUM).string(constant.getDeclaringClass().getName()).number(constant.ordinal());
    } else if (value instanceof List<?> list) {
      tag(ValueTag.LIST).items(list);
    } else if (value instanceof Set<?> set) {
      boolean sorted = set instanceof SortedSet<?> it && isNatural(it.comparator());
      tag(sorted ? ValueTag.SORTED_SET : ValueTag.SET).items(inOrder(set, set));
    } else if (value instanceof Map<?, ?> map) {
      boolean sorted = map instanceof SortedMap<?, ?> it && isNatural(it.comparator());
      tag(sorted ? ValueTag.SORTED_MAP : ValueTag.MAP).number(map.size());
      for (Object key : inOrder(map, map.keySet())) {
        value(key);
        value(map.get(key));
      }
    } else {
      rareValue(value);
    }
  }

  private void rareValue(Object value) throws ReflectiveOperationException {
    if (value instanceof Optional<?> optional) {
      tag(ValueTag.OPTIONAL).value(optional.orElse(null));
    } else if (value instanceof Long number) {
      tag(ValueTag.LONG).string(number.toString());
    } else if (value instanceof Double number) {
      tag(ValueTag.DOUBLE).string(number.toString());
    } else if (value instanceof Diagnostic found) {
      tag(ValueTag.DIAGNOSTIC).items(DiagnosticRow.of("", found));
    } else if (value instanceof Path path) {
      tag(ValueTag.PATH).string(path.toString());
    } else {
      throw new Unwritable();
    }
  }

  private static boolean isNatural(@Nullable Comparator<?> order) {
    if (order != null) {
      throw new Unwritable();
    }
    return true;
  }

  /** Those of {@code Set.of} and {@code Map.of} have another order in each JVM. */
  private static Collection<?> inOrder(Object holder, Set<?> keys) {
    return keys.size() > 1 && holder.getClass().getName().contains("ImmutableCollections")
        ? keys.stream().sorted(Comparator.comparing(Object::toString)).toList()
        : keys;
  }

  private void record(Record record) throws ReflectiveOperationException {
    Integer earlier = records.get(record);
    if (earlier != null) {
      tag(ValueTag.SAME_RECORD).number(earlier);
      return;
    }
    if (records.size() > MAX_RECORDS) {
      throw new Unwritable();
    }
    tag(ValueTag.RECORD).string(record.getClass().getName());
    for (Field field : RecordShape.of(record.getClass()).fields()) {
      value(field.get(record));
    }
    records.put(record, records.size());
  }

  private void items(Collection<?> items) throws ReflectiveOperationException {
    number(items.size());
    for (Object item : items) {
      value(item);
    }
  }

  /** Writes characters, not UTF-8, which has no lone surrogates. */
  private RecordWriter string(String text) {
    Integer earlier = strings.putIfAbsent(text, strings.size());
    number(earlier == null ? 0 : earlier + 1);
    if (earlier == null) {
      number(text.length());
      for (int at = 0; at < text.length(); at++) {
        number(text.charAt(at));
      }
    }
    return this;
  }

  private RecordWriter tag(ValueTag tag) {
    number(tag.ordinal());
    return this;
  }

  /** Seven bits in a byte, whose eighth says that more follow. */
  private void number(int number) {
    if (length + Long.BYTES > bytes.length) {
      if (length > MAX_BYTES) {
        throw new Unwritable();
      }
      bytes = Arrays.copyOf(bytes, 2 * bytes.length);
    }
    int rest = number;
    for (; (rest & ~0x7F) != 0; rest >>>= 7) {
      bytes[length++] = (byte) (rest | 0x80);
    }
    bytes[length++] = (byte) rest;
  }
}
