package dev.apisnapshot.internal.declarations;

import dev.apisnapshot.internal.syntax.Meanings;
import dev.apisnapshot.internal.syntax.Name;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An entry whose files are all read and whose imports all resolve. */
final class BoundEntry {
  /** The order in which entries get to be a declaration's home. */
  static final Comparator<BoundEntry> HOME_ORDER =
      Comparator.<BoundEntry>comparingInt(entry -> entry.specifier.length())
          .thenComparing(entry -> entry.specifier);

  final String specifier;
  final BoundFile file;
  final Closure closure;
  final Program program;

  /** Null where the file is a script that does not declare the entry's module. */
  final @Nullable Symbol module;

  final Set<BoundFile> filesWithEffects;

  private @Nullable Map<String, String> newNames;

  /**
   * @param specifier empty for a file that is no package's entry
   * @param programs gives the program for the entry's files that have effects
   */
  BoundEntry(
      String specifier,
      BoundFile file,
      ModuleLocator locator,
      Function<List<BoundFile>, Program> programs) {
    this.specifier = specifier;
    this.file = file;
    this.closure = new Closure(file, locator);
    List<BoundFile> effects = closure.files.stream().filter(BoundFile::hasEffects).toList();
    this.filesWithEffects = new LinkedHashSet<>(effects);
    this.program = programs.apply(effects);
    closure.files.forEach(program::verify);
    BoundFile.Block ambient = specifier.isEmpty() ? null : program.merges.ambient.get(specifier);
    this.module = file.module != null ? file.module : ambient == null ? null : ambient.symbol();
  }

  /** Records only the exports that get a new name, which may be the old one. */
  BoundEntry renaming(Function<Set<String>, Map<String, String>> renaming) {
    if (module != null && module.assignment == null) {
      Set<String> names = program.resolver.table(module).named().keySet();
      Map<String, String> answer = renaming.apply(names);
      newNames = names.stream().allMatch(name -> name.equals(answer.get(name))) ? null : answer;
    }
    return this;
  }

  boolean hasRenamedExports() {
    return newNames != null;
  }

  /** Returns what a module or namespace offers; for the entry's own, under the recorded names. */
  Map<String, ExportTables.Offer> offersOf(Symbol holder) {
    Map<String, ExportTables.Offer> offers = program.resolver.table(holder).named();
    if (newNames == null || holder != module) {
      return offers;
    }
    Map<String, ExportTables.Offer> renamed = new HashMap<>();
    newNames.forEach((name, newName) -> renamed.put(newName, offers.get(name)));
    return renamed;
  }

  /** Follows a global that {@code export as namespace} declares into its module, if it is one. */
  @Nullable Target throughNamespaceName(Target global, Meanings meaning) {
    if (global.place() instanceof Place.Outside outside
        && outside.root() instanceof Name.Global name) {
      for (BoundFile declaring : closure.files) {
        if (declaring.namespaceNames.contains(name.text())) {
          return program.resolver.below(declaring.exports(), global.path(), meaning);
        }
      }
    }
    return null;
  }
}
