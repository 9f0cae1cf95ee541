package dev.apisnapshot.internal.declarations;

import dev.apisnapshot.internal.syntax.ModuleName;
import dev.apisnapshot.internal.syntax.SourceFile;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** The files that TypeScript would load for an entry, and the outside that they bring in. */
final class Closure {
  /** In TypeScript's order, which decides the order of merged overloads: each after its imports. */
  final Set<BoundFile> files = new LinkedHashSet<>();

  final Set<String> dependencies = new HashSet<>();
  final SortedSet<String> effectImports = new TreeSet<>();
  final SortedSet<String> types = new TreeSet<>();
  final SortedSet<String> libs = new TreeSet<>();

  private final Set<BoundFile> visited = new HashSet<>();
  private final ModuleLocator locator;

  Closure(BoundFile entry, ModuleLocator locator) {
    this.locator = locator;
    visit(entry);
  }

  private void visit(BoundFile file) {
    if (!visited.add(file)) {
      return;
    }
    file.directives.forEach(directive -> follow(directive, file));
    for (BoundFile.Request request : file.requests) {
      // What is unreadable here may still be an ambient module, so the program reports it.
      ModuleLocator.Location location = locator.locate(request.module(), file);
      if (location instanceof ModuleLocator.Inside it) {
        visit(it.file());
      } else if (location instanceof ModuleLocator.Foreign it) {
        dependencies.add(it.specifier());
        if (request.effectOnly()) {
          effectImports.add(it.specifier());
        }
      }
    }
    files.add(file);
  }

  private void follow(SourceFile.Directive directive, BoundFile file) {
    ModuleName target = directive.target();
    if (directive.kind() == SourceFile.Kind.LIB) {
      libs.add(target.specifier().toLowerCase(Locale.ROOT));
      return;
    }
    ModuleLocator.Location location =
        directive.kind() == SourceFile.Kind.PATH
            ? locator.locatePath(target.specifier(), file)
            : locator.locate(target, file);
    if (location instanceof ModuleLocator.Inside it) {
      visit(it.file());
    } else if (location instanceof ModuleLocator.Unreadable it) {
      throw file.error(target.position(), it.cause(), it.remedy());
    } else {
      types.add(target.specifier());
    }
  }
}
