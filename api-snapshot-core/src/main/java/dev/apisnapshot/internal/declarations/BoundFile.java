package dev.apisnapshot.internal.declarations;

import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.syntax.ModuleName;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.Position;
import dev.apisnapshot.internal.syntax.SourceFile;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One declaration file's symbols, and what it says about other files. */
final class BoundFile {
  /** A module that the file names, and whether just for its effects. */
  record Request(ModuleName module, boolean effectOnly) {}

  /** A {@code declare module} block. */
  record Block(ModuleName module, Symbol symbol, DeclarationSurface.BlockKind kind) {}

  /** A name that the file takes from a module or from its own scope. */
  record Use(Name name, Scope scope) {}

  /** {@code Owner['key']}, which TypeScript allows for a private member too. */
  record IndexedMember(String owner, String key) {}

  final Path path;
  final String displayName;
  final List<SourceFile.Directive> directives;
  final List<Request> requests = new ArrayList<>();
  final List<Use> uses = new ArrayList<>();

  /** The names that it exports or aliases from its own scopes. */
  final List<Use> localUses = new ArrayList<>();

  final List<Symbol.Part> parts = new ArrayList<>();
  final List<Symbol> globalBlocks = new ArrayList<>();
  final List<Block> blocks = new ArrayList<>();
  final Set<IndexedMember> indexedMembers = new HashSet<>();
  final List<String> namespaceNames = new ArrayList<>();

  /** The file's exports; null for a script. */
  @Nullable Symbol module;

  BoundFile(Path path, String displayName, List<SourceFile.Directive> directives) {
    this.path = path;
    this.displayName = displayName;
    this.directives = directives;
  }

  /** Returns the file's exports, of which a script has none. */
  Symbol exports() {
    return module != null ? module : new Symbol(Symbol.Kind.FILE, Symbol.MODULE_NAME, this, null);
  }

  /** Returns whether the file declares anything outside its own module. */
  boolean hasEffects() {
    return !globalBlocks.isEmpty() || !blocks.isEmpty();
  }

  ApiSnapshotException error(Position position, String cause, String remedy) {
    return new ApiSnapshotException(
        Diagnostic.at(displayName, position.line(), position.column(), cause, remedy));
  }
}
