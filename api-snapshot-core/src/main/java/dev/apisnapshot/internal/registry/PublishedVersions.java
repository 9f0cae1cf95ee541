package dev.apisnapshot.internal.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.files.JsonReader;
import dev.apisnapshot.result.ApiSnapshotException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.semver4j.Semver;

/** What a registry lists for one package, which npm calls its packument. */
record PublishedVersions(Map<String, Json> byVersion, Map<String, Json> tags) {
  private static final Pattern TAG = Pattern.compile("(?!(v?\\d+|[xX])(\\.|$))[A-Za-z].*");

  /** Returns nothing for any other answer, such as a login page, which must not count as empty. */
  static Optional<PublishedVersions> read(byte[] body) {
    Json json;
    try {
      json = JsonReader.read(new String(body, UTF_8), "", "");
    } catch (ApiSnapshotException quotesTheAnswer) {
      return Optional.empty();
    }
    if (json.get("versions") instanceof Json.Fields versions) {
      return Optional.of(
          new PublishedVersions(
              versions.byName(),
              json.get("dist-tags") instanceof Json.Fields tags ? tags.byName() : Map.of()));
    }
    return json.get("time") instanceof Json.Fields time && time.get("unpublished") != null
        ? Optional.of(new PublishedVersions(Map.of(), Map.of()))
        : Optional.empty();
  }

  /** For a range npm prefers the default tag, then the highest version that is not deprecated. */
  Optional<String> pick(String wanted, String defaultTag) {
    Semver exact = Semver.parse(wanted.replaceFirst("^[=v\\s]+", ""));
    if (exact != null) {
      return Stream.of(exact.getVersion(), exact.withClearedBuild().getVersion())
          .filter(byVersion::containsKey)
          .findFirst();
    }
    if (tags.containsKey(wanted) || TAG.matcher(wanted).matches()) {
      return tagged(wanted);
    }
    boolean any = wanted.isEmpty() || wanted.matches("[xX*](\\.[xX*]){0,2}");
    Optional<String> preferred = tagged(defaultTag).filter(version -> any || fits(version, wanted));
    return preferred
        .filter(this::isCurrent)
        .or(
            () ->
                byVersion.keySet().stream()
                    .filter(version -> fits(version, any ? ">=0.0.0" : wanted))
                    .max(
                        Comparator.comparing(this::isCurrent)
                            .thenComparing(version -> new Semver(version))))
        .or(() -> preferred);
  }

  /** Returns a few words on what there is, for an error. */
  String offer() {
    List<String> versions = List.copyOf(byVersion.keySet());
    return "it lists "
        + (versions.size() > 5 ? "..., " : "")
        + String.join(", ", versions.subList(Math.max(0, versions.size() - 5), versions.size()))
        + (tags.isEmpty()
            ? ""
            : " and the tags "
                + tags.keySet().stream().limit(10).collect(Collectors.joining(", ")));
  }

  /** Returns a field of what says where a version's tarball is, and what its hash is. */
  Optional<String> dist(String version, String field) {
    return Optional.ofNullable(byVersion.get(version))
        .map(manifest -> manifest.get("dist"))
        .map(dist -> dist.text(field));
  }

  private Optional<String> tagged(String tag) {
    return tags.get(tag) instanceof Json.Text version && byVersion.containsKey(version.value())
        ? Optional.of(version.value())
        : Optional.empty();
  }

  private boolean isCurrent(String version) {
    return Optional.ofNullable(byVersion.get(version))
        .map(manifest -> manifest.text("deprecated"))
        .orElse("")
        .isEmpty();
  }

  private static boolean fits(String version, String range) {
    Semver parsed = Semver.parse(version);
    try {
      return parsed != null && parsed.satisfies(range);
    } catch (IllegalArgumentException notARange) {
      return false;
    }
  }
}
