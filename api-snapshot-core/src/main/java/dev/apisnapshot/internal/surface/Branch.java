package dev.apisnapshot.internal.surface;

import dev.apisnapshot.config.Surface;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A loader that is recorded only where it gets something other than a standard one: a bundler for
 * browsers that sets a further condition, or some other releases of TypeScript.
 *
 * @param standard the name of the loader that it varies
 * @param releases of TypeScript, in a row; empty for a bundler
 */
public record Branch(String standard, String name, List<String> releases) {
  public static final Branch BROWSER_MODULE = new Branch("browser", "browser-module", List.of());
  public static final Branch BROWSER_REQUIRE = new Branch("browser", "browser-require", List.of());

  /** The releases of TypeScript, from the first that read {@code typesVersions}. */
  public static final List<String> RELEASES =
      Stream.concat(
              IntStream.rangeClosed(31, 60).mapToObj(tenths -> tenths / 10 + "." + tenths % 10),
              Stream.of("7.0"))
          .toList();

  private static final Pattern OF_TYPESCRIPT =
      Pattern.compile("(import|require)-ts([\\d.]+)(?:-([\\d.]+))?");

  public Branch {
    releases = List.copyOf(releases);
  }

  /** Returns one with a name such as {@code import-ts4.7-5.0}. */
  public static Branch ofTypeScript(String standard, List<String> releases) {
    String last = releases.size() == 1 ? "" : "-" + releases.get(releases.size() - 1);
    return new Branch(standard, standard + "-ts" + releases.get(0) + last, releases);
  }

  /** Returns nothing for the name of any other loader. */
  public static Optional<Branch> named(String loader) {
    Matcher name = OF_TYPESCRIPT.matcher(loader);
    if (!name.matches()) {
      return Stream.of(BROWSER_MODULE, BROWSER_REQUIRE)
          .filter(it -> it.name.equals(loader))
          .findFirst();
    }
    int first = RELEASES.indexOf(name.group(2));
    int last = name.group(3) == null ? first : RELEASES.indexOf(name.group(3));
    return first < 0 || last < first
        ? Optional.empty()
        : Optional.of(ofTypeScript(name.group(1), RELEASES.subList(first, last + 1)));
  }

  /**
   * Returns a branch for each release, as two versions of a package may divide them differently.
   */
  public List<Branch> parts() {
    return releases.isEmpty()
        ? List.of(this)
        : releases.stream().map(release -> ofTypeScript(standard, List.of(release))).toList();
  }

  /** Returns the parts of all the loaders that are branches. */
  public static List<Branch> partsOf(Collection<String> loaders) {
    return loaders.stream()
        .flatMap(loader -> named(loader).stream())
        .flatMap(it -> it.parts().stream())
        .toList();
  }

  /** Returns the key of the fact that lists the branches which get no such surface. */
  public Fact.Key keyOfBroken(String subpath, Surface surface) {
    FactTopic topic = surface == Surface.TYPES ? FactTopic.NO_TYPES_FOR : FactTopic.NO_SCRIPT_FOR;
    return new Fact.Key(topic, subpath, standard);
  }
}
