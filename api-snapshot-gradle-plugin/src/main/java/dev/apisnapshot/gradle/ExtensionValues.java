package dev.apisnapshot.gradle;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.provider.Provider;

/** Reads the extension's properties by their names, so that a new option needs only its getter. */
final class ExtensionValues {
  private final Map<String, Provider<?>> byOption = new TreeMap<>();

  ExtensionValues(ApiSnapshotExtension extension) {
    getters()
        .forEach(
            (option, getter) -> {
              if (valueOf(getter, extension) instanceof Provider<?> property) {
                byOption.put(option, property);
              }
            });
  }

  /** Returns the extension's getters by the names of their options. */
  static Map<String, Method> getters() {
    Map<String, Method> getters = new TreeMap<>();
    for (Method getter : ApiSnapshotExtension.class.getDeclaredMethods()) {
      String name = getter.getName().substring("get".length());
      getters.put(Character.toLowerCase(name.charAt(0)) + name.substring(1), getter);
    }
    return getters;
  }

  private static Object valueOf(Method getter, ApiSnapshotExtension extension) {
    try {
      return getter.invoke(extension);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("The extension has no " + getter, e);
    }
  }

  /** Gradle starts lists and maps empty, but an empty one undoes that of api-snapshot.yaml. */
  void startWithoutValues(Provider<Object> none) {
    for (Provider<?> property : byOption.values()) {
      if (property instanceof ListProperty<?> list) {
        startWithoutValue(list, none);
      } else if (property instanceof MapProperty<?, ?> map) {
        startWithoutValue(map, none);
      }
    }
  }

  private static <T> void startWithoutValue(ListProperty<T> list, Provider<Object> none) {
    list.convention(none.map(never -> List.of()));
  }

  private static <K, V> void startWithoutValue(MapProperty<K, V> map, Provider<Object> none) {
    map.convention(none.map(never -> Map.of()));
  }

  /** Adds each property that turns out to be set, and with it the task that gives its value. */
  void addTo(MapProperty<String, Object> options) {
    byOption.forEach(
        (option, property) ->
            options.putAll(
                property.map(value -> plainMap(Map.of(option, value))).orElse(plainMap(Map.of()))));
  }

  /**
   * A file or a Groovy string becomes its text. Collections are mutable ones, since the
   * configuration cache of Gradle 8 cannot restore those of {@code List.of} and {@code Map.of}.
   */
  private static Object plain(Object value) {
    if (value instanceof Collection<?> items) {
      return new ArrayList<>(items.stream().map(ExtensionValues::plain).toList());
    }
    return value instanceof Map<?, ?> map ? plainMap(map) : value.toString();
  }

  private static Map<String, Object> plainMap(Map<?, ?> map) {
    Map<String, Object> fields = new LinkedHashMap<>();
    map.forEach((key, field) -> fields.put(key.toString(), plain(field)));
    return fields;
  }
}
