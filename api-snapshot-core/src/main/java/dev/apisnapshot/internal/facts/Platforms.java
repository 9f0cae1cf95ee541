package dev.apisnapshot.internal.facts;

import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.surface.Fact;
import dev.apisnapshot.internal.surface.FactTopic;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The fields {@code os}, {@code cpu} and {@code libc}, outside which npm refuses to install a
 * package.
 */
public final class Platforms {
  private Platforms() {}

  public static List<Fact> of(PackageJson manifest) {
    return Stream.of(FactTopic.OS, FactTopic.CPU, FactTopic.LIBC)
        .map(topic -> Fact.names(Fact.Key.ofPackage(topic), plain(manifest.field(topic.label()))))
        .toList();
  }

  /** Beside a name that is allowed, a {@code !name} only takes that name away. */
  private static List<String> plain(@Nullable Json field) {
    List<String> listed =
        (field instanceof Json.Items items ? items.values().stream() : Stream.ofNullable(field))
            .flatMap(item -> item instanceof Json.Text text ? Stream.of(text.value()) : Stream.of())
            .toList();
    if (listed.equals(List.of("any"))) {
      return List.of();
    }
    List<String> allowed =
        listed.stream()
            .filter(name -> !name.startsWith("!") && !listed.contains("!" + name))
            .toList();
    return allowed.isEmpty() ? listed : allowed;
  }
}
