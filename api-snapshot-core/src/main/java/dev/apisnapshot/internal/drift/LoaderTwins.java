package dev.apisnapshot.internal.drift;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.DeclarationSurface.Export;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.result.Change;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Tells once what several loaders show of one cause. CommonJS gives a name further spellings: as a
 * member of {@code module.exports}, of the default import, or of the target of {@code export =}.
 */
final class LoaderTwins {
  private static final Pattern AFFECTED = Pattern.compile(" \\(affects [^()]*\\)$");
  private static final Pattern OF_COMMONJS = Pattern.compile("^(?:default|module\\.exports)\\.");

  /** One loader's wording of a cause. */
  private record Telling(Change change, String loader, boolean respelled) {}

  private final ComparedSurfaces before;
  private final Map<List<Object>, Telling> byCause = new HashMap<>();
  private final Map<Telling, List<Object>> causes = new HashMap<>();

  private LoaderTwins(ComparedSurfaces before) {
    this.before = before;
  }

  /** Replaces each change by the plainest one with the same cause, so that they become equal. */
  static void unify(ComparedSurfaces before, Map<Difference, List<Change>> changes) {
    LoaderTwins twins = new LoaderTwins(before);
    Map<Difference, List<Telling>> tellings = new HashMap<>();
    changes.forEach((difference, found) -> tellings.put(difference, twins.note(difference, found)));
    tellings.forEach(
        (difference, told) -> changes.put(difference, told.stream().map(twins::chosen).toList()));
  }

  private List<Telling> note(Difference difference, List<Change> found) {
    Optional<Pattern> prefix = prefixOf(difference);
    return found.stream()
        .map(
            change -> {
              String sentence = AFFECTED.matcher(change.message()).replaceFirst("");
              String plain = prefix.map(it -> it.matcher(sentence).replaceAll("")).orElse(sentence);
              Telling telling =
                  new Telling(change, difference.entry().loader(), !plain.equals(sentence));
              List<Object> cause =
                  List.of(
                      change.entry(), difference.surface(), change.bump(), change.breaks(), plain);
              causes.put(telling, cause);
              byCause.merge(cause, telling, (a, b) -> a.respelled() && !b.respelled() ? b : a);
              return telling;
            })
        .toList();
  }

  /** Within a loader, the same words are about two things, as with helper types of one name. */
  private Change chosen(Telling telling) {
    Telling twin = byCause.getOrDefault(causes.get(telling), telling);
    boolean apart =
        twin.loader().equals(telling.loader()) && twin.respelled() == telling.respelled();
    return apart ? telling.change() : twin.change();
  }

  private Optional<Pattern> prefixOf(Difference difference) {
    EntryKey entry = difference.entry();
    if (difference.surface() == Surface.TYPES) {
      return before
          .types(entry)
          .flatMap(LoaderTwins::assignedName)
          .map(name -> Pattern.compile("(?<![\\w$.])" + Pattern.quote(name + ".")));
    }
    PackageSurface manifest = before.manifest();
    boolean commonJs =
        manifest != null
            && manifest.kindsAt(entry.subpath()).get(entry.loader())
                == PackageSurface.Kind.COMMONJS;
    return commonJs ? Optional.of(OF_COMMONJS) : Optional.empty();
  }

  private static Optional<String> assignedName(DeclarationSurface surface) {
    return Optional.ofNullable(surface.exports().assignment())
        .map(Export::target)
        .map(surface::entityOf)
        .map(DeclarationSurface.Entity::name);
  }
}
