package dev.apisnapshot.internal.declarations;

import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Doc;
import dev.apisnapshot.internal.syntax.ModuleName;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.Tags;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that one file declares under one name in one scope; or a file or block itself. {@link
 * FileBinder} fills it, and nothing changes it afterwards: merging across files is the {@link
 * Program}'s.
 */
final class Symbol implements Place {
  /** What a snapshot calls a module, whose file name it may not hold. */
  static final String MODULE_NAME = "Module";

  enum Kind {
    NAMED,
    FILE,
    GLOBAL_BLOCK,
    MODULE_BLOCK
  }

  /** A declaration, with the scope in which its names are looked up. */
  record Part(Declaration declaration, Scope scope) {}

  /** What an import or export makes the symbol stand for. */
  record Link(Name target, Scope scope, boolean typeOnly, Tags tags) {}

  record Star(ModuleName from, boolean typeOnly) {}

  final Kind kind;
  final String name;
  final BoundFile file;

  /** The namespace or block that exports this symbol by declaring it. */
  final @Nullable Symbol container;

  final List<Part> parts = new ArrayList<>(1);
  final List<Link> links = new ArrayList<>(0);
  final Map<String, Symbol> members = new LinkedHashMap<>();
  final List<Star> stars = new ArrayList<>(0);
  @Nullable Symbol assignment;
  boolean isNamespace;
  final List<Tags> namespaceTags = new ArrayList<>();

  /** The first JSDoc on a {@code namespace} statement of this name. */
  Doc namespaceDoc = Doc.NONE;

  /** False for a name that only an export list gives, which the file itself cannot use. */
  boolean inScope;

  Symbol(Kind kind, String name, BoundFile file, @Nullable Symbol container) {
    this.kind = kind;
    this.name = name;
    this.file = file;
    this.container = container;
    this.isNamespace = kind != Kind.NAMED;
  }

  /** Returns whether the symbol only passes on what is declared elsewhere. */
  boolean onlyPassesOn() {
    return parts.isEmpty() && !isNamespace && !links.isEmpty();
  }

  /** Returns whether the symbol is another name for one thing. */
  boolean isAlias() {
    return onlyPassesOn() && links.size() == 1;
  }

  /** Returns the file, block or unexported symbol at the top of this symbol's containers. */
  Symbol outermost() {
    return container == null ? this : container.outermost();
  }

  /** Returns a block that holds nothing but this symbol, at the given path. */
  Symbol wrapped(List<String> path) {
    if (path.isEmpty()) {
      return this;
    }
    Symbol block = new Symbol(Kind.MODULE_BLOCK, name, file, null);
    block.members.put(path.get(0), wrapped(path.subList(1, path.size())));
    return block;
  }

  /** Returns the names that lead from {@link #outermost} to this symbol. */
  List<String> path() {
    List<String> path = container == null ? new ArrayList<>() : container.path();
    if (container != null) {
      path.add(name);
    }
    return path;
  }
}
