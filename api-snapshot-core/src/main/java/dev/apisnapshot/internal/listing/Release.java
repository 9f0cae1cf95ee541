package dev.apisnapshot.internal.listing;

import dev.apisnapshot.result.ReleaseListing;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What one category of releases loads. */
record Release(
    String category, String range, Map<String, String> imports, Map<String, String> requires)
    implements ReleaseListing {
  @Override
  public Map<String, List<String>> files() {
    return Collections.unmodifiableMap(
        Stream.concat(imports.entrySet().stream(), requires.entrySet().stream())
            .distinct()
            .sorted(Map.Entry.comparingByKey())
            .collect(
                Collectors.groupingBy(
                    Map.Entry::getValue,
                    TreeMap::new,
                    Collectors.mapping(Map.Entry::getKey, Collectors.toUnmodifiableList()))));
  }
}
