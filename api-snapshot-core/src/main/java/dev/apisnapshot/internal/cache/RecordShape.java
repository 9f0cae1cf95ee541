package dev.apisnapshot.internal.cache;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** How a record is taken apart and made again. */
record RecordShape(List<Field> fields, Constructor<?> constructor) {
  private static final Map<Class<?>, RecordShape> KNOWN = new ConcurrentHashMap<>();

  static RecordShape of(Class<?> type) throws ReflectiveOperationException {
    RecordShape shape = KNOWN.get(type);
    if (shape == null) {
      List<Field> fields = new ArrayList<>();
      for (RecordComponent component : type.getRecordComponents()) {
        Field field = type.getDeclaredField(component.getName());
        field.setAccessible(true);
        fields.add(field);
      }
      Constructor<?> constructor =
          type.getDeclaredConstructor(fields.stream().map(Field::getType).toArray(Class<?>[]::new));
      constructor.setAccessible(true);
      shape = new RecordShape(fields, constructor);
      KNOWN.put(type, shape);
    }
    return shape;
  }
}
