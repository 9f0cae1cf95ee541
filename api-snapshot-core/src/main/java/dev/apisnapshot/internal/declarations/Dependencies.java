package dev.apisnapshot.internal.declarations;

import dev.apisnapshot.internal.syntax.ModuleName;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.Position;
import dev.apisnapshot.result.ApiSnapshotException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The few facts about a dependency that decide how an import of it is spelled. Its declarations are
 * never copied, so one that is not installed or cannot be read is taken as written.
 */
final class Dependencies {
  static final Dependencies UNKNOWN = new Dependencies(null);

  private final @Nullable Reader reader;

  private record Reader(ParsedFiles parsed, NameResolver resolver) {}

  private Dependencies(@Nullable Reader reader) {
    this.reader = reader;
  }

  static Dependencies of(ParsedFiles parsed, ModuleLocator followingDependencies) {
    return new Dependencies(
        new Reader(parsed, new NameResolver(followingDependencies, new Merges(), UNKNOWN)));
  }

  /** Returns the one spelling of a name in a dependency or in the global scope. */
  Name name(Place.Outside outside, List<String> path) {
    if (!(outside.root() instanceof Name.Imported it)) {
      return Name.of(outside.root(), path);
    }
    boolean viaDefault = !path.isEmpty() && path.get(0).equals("default");
    Optional<Boolean> assigns =
        path.isEmpty() || viaDefault
            ? ask(outside, (resolver, module) -> module.assignment != null)
            : Optional.empty();
    List<String> rest = viaDefault && assigns.orElse(false) ? path.subList(1, path.size()) : path;
    boolean required =
        rest.isEmpty() && assigns.orElse(it.module().mode() == ModuleName.Mode.REQUIRE);
    return imported(it.module().specifier(), required, rest, it.module().position());
  }

  /**
   * Returns a name in another module.
   *
   * @param required whether it is the whole of a module that has {@code export =}
   */
  static Name imported(String specifier, boolean required, List<String> path) {
    return imported(specifier, required, path, Position.NONE);
  }

  private static Name imported(
      String specifier, boolean required, List<String> path, Position position) {
    ModuleName.Mode mode = required ? ModuleName.Mode.REQUIRE : ModuleName.Mode.IMPLIED;
    return Name.of(new Name.Imported(new ModuleName(specifier, mode, position)), path);
  }

  boolean hasValue(Place.Outside outside, List<String> path) {
    return path.size() != 1
        || ask(
                outside,
                (resolver, module) -> {
                  ExportTables.Offer offer = table(resolver, module).named().get(path.get(0));
                  return offer == null
                      || (!resolver.settle(offer).typeOnly()
                          && resolver.hasValue(resolver.settle(offer)));
                })
            .orElse(true);
  }

  /** Returns the names that {@code export *} takes from a dependency, if all are known. */
  Optional<Set<String>> names(Place.Outside outside) {
    return ask(outside, Dependencies::table)
        .filter(table -> table.stars().isEmpty())
        .map(table -> table.named().keySet());
  }

  /** Returns which of the dependencies behind {@code export *} a name comes from. */
  Place.@Nullable Outside offering(Collection<Place.Outside> sources, String name) {
    if (sources.size() <= 1) {
      return sources.isEmpty() ? null : sources.iterator().next();
    }
    return sources.stream()
        .filter(source -> names(source).orElse(Set.of()).contains(name))
        .findFirst()
        .or(() -> sources.stream().filter(source -> names(source).isEmpty()).findFirst())
        .orElse(sources.iterator().next());
  }

  private static ExportTables.Table table(NameResolver resolver, Symbol module) {
    Symbol whole = resolver.assigned(Target.of(module)).symbol();
    return resolver.table(whole == null ? module : whole);
  }

  private <T> Optional<T> ask(Place.Outside outside, BiFunction<NameResolver, Symbol, T> question) {
    Path types = outside.types();
    if (reader == null || types == null) {
      return Optional.empty();
    }
    try {
      Symbol module = reader.parsed().get(types).module;
      return module == null
          ? Optional.empty()
          : Optional.of(question.apply(reader.resolver(), module));
    } catch (ApiSnapshotException faultOfTheDependency) {
      return Optional.empty();
    }
  }
}
