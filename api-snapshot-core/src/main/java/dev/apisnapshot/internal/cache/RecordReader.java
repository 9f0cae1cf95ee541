package dev.apisnapshot.internal.cache;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Reads what {@link RecordWriter} wrote. It makes no records and enums but our own. */
final class RecordReader {
  private static final ValueTag[] TAGS = ValueTag.values();

  private final List<String> strings = new ArrayList<>();
  private final List<Object> records = new ArrayList<>();
  private final Map<String, Class<?>> types = new HashMap<>();
  private final byte[] bytes;
  private int at;

  private RecordReader(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Returns nothing if the bytes do not make a value of that type. */
  static <T> Optional<T> read(byte[] bytes, Class<T> type) {
    try {
      return Optional.ofNullable(type.cast(new RecordReader(bytes).value()));
    } catch (ReflectiveOperationException
        | IllegalArgumentException
        | IndexOutOfBoundsException
        | ClassCastException
        | StackOverflowError unreadable) {
      return Optional.empty();
    }
  }

  private @Nullable Object value() throws ReflectiveOperationException {
    return switch (TAGS[number()]) {
      case NULL -> null;
      case TRUE -> true;
      case FALSE -> false;
      case STRING -> string();
      case INTEGER -> number();
      case LONG -> Long.valueOf(string());
      case DOUBLE -> Double.valueOf(string());
      case ENUM -> type().getEnumConstants()[number()];
      case RECORD -> record();
      case SAME_RECORD -> records.get(number());
      case LIST -> items(new ArrayList<>());
      case SET -> items(new LinkedHashSet<>());
      case SORTED_SET -> items(new TreeSet<>());
      case MAP -> pairs(new LinkedHashMap<>());
      case SORTED_MAP -> pairs(new TreeMap<>());
      case OPTIONAL -> Optional.ofNullable(value());
      case DIAGNOSTIC ->
          DiagnosticRow.read(items(new ArrayList<>()).stream().map(String::valueOf).toList());
      case PATH -> throw new IllegalArgumentException("A path is only for keys");
    };
  }

  private Object record() throws ReflectiveOperationException {
    RecordShape shape = RecordShape.of(type());
    @Nullable Object[] components = new Object[shape.fields().size()];
    for (int index = 0; index < components.length; index++) {
      components[index] = value();
    }
    Object record = shape.constructor().newInstance(components);
    records.add(record);
    return record;
  }

  private Class<?> type() throws ClassNotFoundException {
    String name = string();
    Class<?> type = types.get(name);
    if (type == null) {
      type = Class.forName(name, /* initialize= */ false, RecordReader.class.getClassLoader());
      if (!name.startsWith("dev.apisnapshot.") || !(type.isRecord() || type.isEnum())) {
        throw new ClassNotFoundException(name);
      }
      types.put(name, type);
    }
    return type;
  }

  private Collection<@Nullable Object> items(Collection<@Nullable Object> items)
      throws ReflectiveOperationException {
    for (int left = number(); left > 0; left--) {
      items.add(value());
    }
    return items;
  }

  private Object pairs(Map<@Nullable Object, @Nullable Object> map)
      throws ReflectiveOperationException {
    for (int left = number(); left > 0; left--) {
      map.put(value(), value());
    }
    return map;
  }

  private String string() {
    int earlier = number();
    if (earlier > 0) {
      return strings.get(earlier - 1);
    }
    StringBuilder text = new StringBuilder();
    for (int left = number(); left > 0; left--) {
      text.append((char) number());
    }
    strings.add(text.toString());
    return strings.get(strings.size() - 1);
  }

  private int number() {
    int number = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes[at++];
      number |= (next & 0x7F) << shift;
      if (next >= 0) {
        return number;
      }
    }
  }
}
