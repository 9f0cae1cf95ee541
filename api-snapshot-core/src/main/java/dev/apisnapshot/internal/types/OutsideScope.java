package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.types.InstalledTypes.Installed;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** What a package uses and does not declare: the library's globals, and its dependencies. */
final class OutsideScope implements NameScope {
  private final LibraryScope library;
  private final InstalledTypes installed;
  private final IdentityHashMap<Installed, EntryScope> modules;
  private final Set<Name> underway = new HashSet<>();

  OutsideScope(LibraryScope library, InstalledTypes installed) {
    this(library, installed, new IdentityHashMap<>());
  }

  private OutsideScope(
      LibraryScope library,
      InstalledTypes installed,
      IdentityHashMap<Installed, EntryScope> modules) {
    this.library = library;
    this.installed = installed;
    this.modules = modules;
  }

  /** A name that leads nowhere is given back as it is. */
  @Override
  public Location locate(Name name, boolean isValue) {
    if (!underway.add(name)) {
      return new Beyond(this, name);
    }
    try {
      return find(name, isValue).orElseGet(() -> new Beyond(this, name));
    } finally {
      underway.remove(name);
    }
  }

  private Optional<Location> find(Name name, boolean isValue) {
    Optional<Location> found = Optional.empty();
    if (name.root() instanceof Name.Global it) {
      found =
          Optional.ofNullable(library.global(it.text()))
              .map(global -> global.below(name.path(), isValue));
    } else if (name.root() instanceof Name.Imported it) {
      found =
          installed
              .module(it.module())
              .map(this::scopeOf)
              .map(module -> module.export(module.surface().exports(), name.path(), isValue));
    }
    return found.or(
        () ->
            installed.ambient().stream()
                .map(installed::module)
                .flatMap(Optional::stream)
                .map(module -> scopeOf(module).ambient(name, isValue))
                .filter(Objects::nonNull)
                .findFirst());
  }

  private EntryScope scopeOf(Installed module) {
    return modules.computeIfAbsent(
        module,
        unused ->
            new EntryScope(
                module.surface(),
                Definition.Provider.DEPENDENCY,
                Map.of(),
                new OutsideScope(library, module.imports(), modules)));
  }
}
