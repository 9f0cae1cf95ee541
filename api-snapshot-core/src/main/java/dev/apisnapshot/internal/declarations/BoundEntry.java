package dev.apisnapshot.internal.declarations;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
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

  /**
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
    BoundFile.Block ambient = program.merges.ambient.get(specifier);
    this.module = file.module != null ? file.module : ambient == null ? null : ambient.symbol();
  }
}
