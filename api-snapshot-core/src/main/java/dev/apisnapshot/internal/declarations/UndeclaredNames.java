package dev.apisnapshot.internal.declarations;

import dev.apisnapshot.internal.surface.FactTopic;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.LibraryGlobals;
import dev.apisnapshot.internal.syntax.Meanings;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.Position;
import dev.apisnapshot.result.ApiSnapshotException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the names that a file uses, and that neither the package, TypeScript's library nor Node.js
 * declares. The compiler checks all of a file, so what no export reaches counts too.
 */
final class UndeclaredNames {
  /** What {@code @types/node} adds to the globals of TypeScript's library. */
  private static final Set<String> NODE_GLOBALS =
      Set.of(
          """
          AllowSharedBuffer Buffer BufferConstructor BufferEncoding NodeJS NodeModule NodeRequire
          NonSharedBuffer QuotaExceededError QuotaExceededErrorOptions RequireResolve WebSocketInit
          __dirname __filename clearImmediate exports gc global module process require setImmediate
          """
              .strip()
              .split("\\s+"));

  /** Words that the parser reads as names. */
  private static final Set<String> KEYWORDS = Set.of("null", "intrinsic");

  private final Program program;
  private final List<Flaw> found = new ArrayList<>();

  private UndeclaredNames(Program program) {
    this.program = program;
  }

  static List<Flaw> in(BoundFile file, Program program) {
    UndeclaredNames names = new UndeclaredNames(program);
    for (Symbol.Part part : file.parts) {
      new ReferenceBinder(
              (name, meaning) -> names.check(name, part.scope(), meaning),
              /* omitArgumentNames= */ false,
              key -> true)
          .declaration(part.declaration());
    }
    file.localUses.forEach(use -> names.check(use.name(), use.scope(), Meanings.ALL));
    return names.found;
  }

  private Name check(Name name, Scope scope, Meanings meaning) {
    if (name.root() instanceof Name.Identifier root
        && name.position().checking() == Position.Checking.ON) {
      try {
        Target target = program.resolver.resolve(name, scope, meaning);
        if (target.place() instanceof Place.Outside outside
            && outside.root() instanceof Name.Global global
            && !isKnown(global.text())
            && !mayHaveUnseenNames(scope)) {
          add(global.text(), name);
        } else if (meaning.equals(Meanings.TYPE) && isMissingMember(target)) {
          add(dotted(root, name), name);
        }
      } catch (ApiSnapshotException notExported) {
        // Where an export reaches the name, this has already failed the entry.
        add(dotted(root, name), name);
      }
    }
    return name;
  }

  private static boolean isKnown(String global) {
    return LibraryGlobals.has(global) || NODE_GLOBALS.contains(global) || KEYWORDS.contains(global);
  }

  /** A block that adds to a module or a namespace from elsewhere sees the names of that one. */
  private boolean mayHaveUnseenNames(Scope innermost) {
    for (Scope scope = innermost; scope != null; scope = scope.outer) {
      Symbol holder = scope.container.container;
      if (program.foreignBlocks.containsKey(scope.container)
          || (holder != null
              && holder.kind == Symbol.Kind.GLOBAL_BLOCK
              && (holder.file.module != null || isKnown(scope.container.name)))) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether it is {@code A.B}, and the package's own namespace has no such type. */
  private boolean isMissingMember(Target target) {
    if (!(target.place() instanceof Symbol owner) || target.path().isEmpty()) {
      return false;
    }
    Symbol.Kind top = owner.outermost().kind;
    return (top == Symbol.Kind.FILE || top == Symbol.Kind.NAMED)
        && owner.links.isEmpty()
        && program.merges.group(owner).stream()
            .flatMap(symbol -> symbol.parts.stream())
            .noneMatch(part -> part.declaration() instanceof Declaration.Enumeration);
  }

  private static String dotted(Name.Identifier root, Name name) {
    return Stream.concat(Stream.of(root.text()), name.path().stream())
        .collect(Collectors.joining("."));
  }

  private void add(String text, Name name) {
    found.add(new Flaw(FactTopic.UNDECLARED_NAMES, text, text, name.position().line()));
  }
}
