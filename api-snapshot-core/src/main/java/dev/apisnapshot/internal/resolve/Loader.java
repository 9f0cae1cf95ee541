package dev.apisnapshot.internal.resolve;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A kind of consumer, which decides what a subpath leads to.
 *
 * @param conditions those that it matches in an entry's {@code exports}, beside {@code default}
 * @param typeScript the release of TypeScript that looks for its declarations, such as 5.9
 */
public record Loader(String name, Set<String> conditions, String typeScript) {
  /** An ES module in Node.js 24. */
  public static final Loader IMPORT =
      new Loader("import", Set.of("import", "node", "node-addons", "module-sync"));

  /** A CommonJS module in Node.js 24. */
  public static final Loader REQUIRE =
      new Loader("require", Set.of("require", "node", "node-addons", "module-sync"));

  /** A bundler that builds for browsers. */
  public static final Loader BROWSER = new Loader("browser", Set.of("browser", "import"));

  /** A bundler that prefers ES modules. */
  public static final Loader MODULE = new Loader("module", Set.of("module", "import"));

  /** The loaders that need no option, in the order in which snapshots list them. */
  public static final List<Loader> STANDARD = List.of(IMPORT, REQUIRE, BROWSER, MODULE);

  /** Copies the conditions. */
  public Loader {
    conditions = Set.copyOf(conditions);
  }

  /** Creates a loader that has the release of TypeScript whose view of a package is recorded. */
  public Loader(String name, Set<String> conditions) {
    this(name, conditions, TypeScriptVersion.RECORDED);
  }

  /** Returns {@link #IMPORT} with one more condition, or the standard loader of that name. */
  public static Loader custom(String condition) {
    for (Loader loader : STANDARD) {
      if (loader.name.equals(condition)) {
        return loader;
      }
    }
    Set<String> conditions = new HashSet<>(IMPORT.conditions);
    conditions.add(condition);
    return new Loader(condition, conditions);
  }

  /** Returns how this loader asks for an entry. */
  public Request request() {
    return conditions.contains("require") ? Request.REQUIRE : Request.IMPORT;
  }

  /** Returns whether it resolves as bundlers do, and not as Node.js does. */
  public boolean isBundler() {
    return !conditions.contains("node");
  }

  /** Returns whether it builds for browsers, and so reads the {@code browser} field. */
  public boolean isBrowser() {
    return conditions.contains("browser");
  }

  /** Returns whether its TypeScript is in a range of {@code typesVersions} or {@code types@}. */
  public boolean hasTypeScriptIn(String range) {
    return TypeScriptVersion.isIn(typeScript, range);
  }

  /** Returns the loader that resolves the imports of declarations alike, as their form decides. */
  public Loader insideDeclarations() {
    return conditions.equals(REQUIRE.conditions) || conditions.equals(IMPORT.conditions)
        ? new Loader(IMPORT.name, IMPORT.conditions, typeScript)
        : this;
  }

  /** Returns whether a condition holds for a request anywhere below an entry of this loader. */
  public boolean matches(String condition, Request request) {
    return switch (condition) {
      case "default" -> true;
      case "import" -> request == Request.IMPORT;
      case "require" -> request == Request.REQUIRE;
      default -> conditions.contains(condition);
    };
  }

  // Written out: linking a record's own methods takes a tenth of a run from the cache.
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Loader that
            && name.equals(that.name)
            && conditions.equals(that.conditions)
            && typeScript.equals(that.typeScript));
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
