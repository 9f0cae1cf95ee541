package dev.apisnapshot.internal.cache;

import dev.apisnapshot.config.Hooks;
import dev.apisnapshot.config.ImportMode;
import dev.apisnapshot.config.Option;
import dev.apisnapshot.config.Options;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Spells out the options that affect what is extracted. */
final class OptionsKey {
  /** Code has no key, so there is none where one of these is in use. */
  private static final Set<Option<?>> CODE = Set.of(Option.HOOKS, Option.RESOLVE_SOURCE_PATH);

  private boolean anyUnknown;

  private OptionsKey() {}

  /** Returns nothing if an option holds code, or another value that cannot be compared. */
  static Optional<String> of(Options options) {
    if (!options.hooks().equals(Hooks.NONE) || options.importMode() == ImportMode.SRC) {
      return Optional.empty();
    }
    OptionsKey key = new OptionsKey();
    String text = key.spell(valuesOf(options));
    return key.anyUnknown ? Optional.empty() : Optional.of(text);
  }

  static Map<String, Object> valuesOf(Options options) {
    Map<String, Object> values = new TreeMap<>();
    values.put("cwd", options.cwd());
    for (Option<?> option : Option.all()) {
      if (option.affectsExtraction() && !CODE.contains(option)) {
        values.put(option.name(), options.get(option));
      }
    }
    return values;
  }

  private String spell(Object value) {
    if (value instanceof Optional<?> optional) {
      return spell(optional.isPresent() ? List.of(optional.get()) : List.of());
    }
    if (value instanceof Map<?, ?> map) {
      return spell(map.entrySet());
    }
    if (value instanceof Map.Entry<?, ?> entry) {
      return spell(entry.getKey()) + "=" + spell(entry.getValue());
    }
    if (value instanceof Collection<?> items) {
      List<String> parts = new ArrayList<>();
      items.forEach(item -> parts.add(spell(item)));
      if (items instanceof Set) {
        parts.sort(null);
      }
      return parts.toString();
    }
    anyUnknown |= !isPlain(value);
    String text = String.valueOf(value);
    return text.length() + ":" + text;
  }

  private static boolean isPlain(Object value) {
    return value instanceof String
        || value instanceof Number
        || value instanceof Boolean
        || value instanceof Enum
        || value instanceof Path
        || value instanceof Duration;
  }
}
