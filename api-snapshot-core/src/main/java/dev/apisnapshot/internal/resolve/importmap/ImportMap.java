package dev.apisnapshot.internal.resolve.importmap;

import dev.apisnapshot.internal.resolve.url.Url;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An import map of the HTML standard, with its keys normalised. */
public record ImportMap(Map<String, Entry> imports, Map<String, Map<String, Entry>> scopes) {
  static final ImportMap EMPTY = new ImportMap(Map.of(), Map.of());

  /**
   * What a key leads to.
   *
   * @param address null where the key blocks its specifiers
   */
  public record Entry(@Nullable Url address, int line) {}

  /**
   * What the entry that matches a specifier makes of it.
   *
   * @param url null where the import must fail
   */
  public record Answer(@Nullable Url url, String key, Entry entry) {}

  /** Returns the URL that a browser loads for a specifier in a module, or null if it throws. */
  public @Nullable Url resolve(String specifier, Url importer) {
    Answer answer = match(specifier, importer);
    return answer != null ? answer.url() : asUrl(specifier, importer);
  }

  /** Returns the answer of the narrowest scope that has one, or null if no entry matches. */
  @Nullable Answer match(String specifier, Url importer) {
    Url asUrl = asUrl(specifier, importer);
    String normalized = asUrl == null ? specifier : asUrl.toString();
    List<Map<String, Entry>> maps = new ArrayList<>();
    keysFor(importer.toString(), scopes).forEach(scope -> maps.add(scopes.get(scope)));
    maps.add(imports);
    for (Map<String, Entry> map : maps) {
      for (String key : keysFor(normalized, map)) {
        Entry entry = map.get(key);
        if (entry != null && (key.equals(normalized) || asUrl == null || asUrl.isSpecial())) {
          return new Answer(below(entry.address(), normalized.substring(key.length())), key, entry);
        }
      }
    }
    return null;
  }

  /** Returns this map with those entries of a later one whose keys are new. */
  ImportMap followedBy(ImportMap later) {
    Map<String, Map<String, Entry>> allScopes = new HashMap<>(scopes);
    later.scopes.forEach((scope, entries) -> allScopes.merge(scope, entries, ImportMap::union));
    return new ImportMap(union(imports, later.imports), allScopes);
  }

  /** Returns a specifier as a URL, or null if it is bare. */
  static @Nullable Url asUrl(String specifier, Url base) {
    return specifier.startsWith("/") || specifier.startsWith("./") || specifier.startsWith("../")
        ? base.resolve(specifier)
        : Url.parse(specifier);
  }

  /** Returns the keys that are the text itself or a folder above it, longest first. */
  private static List<String> keysFor(String text, Map<String, ?> map) {
    return map.keySet().stream()
        .filter(key -> key.endsWith("/") ? text.startsWith(key) : text.equals(key))
        .sorted(Comparator.reverseOrder())
        .toList();
  }

  private static @Nullable Url below(@Nullable Url address, String rest) {
    if (address == null || rest.isEmpty()) {
      return address;
    }
    Url url = address.resolve(rest);
    return url != null && url.toString().startsWith(address.toString()) ? url : null;
  }

  private static Map<String, Entry> union(Map<String, Entry> first, Map<String, Entry> later) {
    Map<String, Entry> both = new HashMap<>(later);
    both.putAll(first);
    return both;
  }
}
