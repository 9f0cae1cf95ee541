package dev.apisnapshot.internal.surface;

import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Meanings;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.Tags;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one entry declares, free of files and of local names. Every {@link Name} in it is bound: to
 * an entity of this surface, a type parameter, a global, a dependency or another entry.
 *
 * @param entities all that the exports, globals and module blocks reach, by {@link Name.Declared}
 *     index
 * @param script whether the entry's file is no module; it decides how the surface is printed
 */
public record DeclarationSurface(
    List<Entity> entities, Exports exports, Effects effects, boolean script) {

  /** Returns whether no consumer can tell the two apart, whatever their order and local names. */
  public boolean sameApi(DeclarationSurface other) {
    return ApiFingerprint.match(this, other).filter(labels -> !labels.anyMoved()).isPresent();
  }

  /** Returns whether the two have the same types, and record the same names for parameters. */
  public boolean sameLabels(DeclarationSurface other) {
    return ApiFingerprint.match(this, other).filter(LabelComparison::allEqual).isPresent();
  }

  /**
   * Returns the specifier by which consumers import an entry: {@code @types/a__b} is {@code @a/b}.
   */
  public static String specifier(String packageName, String subpath) {
    String name = packageName;
    if (name.startsWith("@types/")) {
      name = name.substring("@types/".length());
      name = name.contains("__") ? "@" + name.replaceFirst("__", "/") : name;
    }
    return name + subpath.substring(1);
  }

  /** Returns the exports, the globals and what the module blocks export. */
  Stream<Export> offered() {
    return Stream.concat(
        effects.globals().values().stream(),
        Stream.concat(
                Stream.of(exports), effects.modules().values().stream().map(ModuleBlock::exports))
            .flatMap(
                it ->
                    Stream.concat(
                        it.named().values().stream(), Stream.ofNullable(it.assignment()))));
  }

  /** Returns the entity that a name stands for, if it is a whole entity of this surface. */
  public @Nullable Entity entityOf(Name name) {
    return name.root() instanceof Name.Declared it && name.path().isEmpty()
        ? entities.get(it.index())
        : null;
  }

  /** Returns whether an entity is more than a type, or a namespace of types. */
  public boolean holdsValue(int entity) {
    return holdsValue(entity, new HashSet<>());
  }

  private boolean holdsValue(int index, Set<Integer> seen) {
    Entity entity = entities.get(index);
    return seen.add(index)
        && (entity.imported() != null
            || entity.parts().stream().anyMatch(part -> Meanings.of(part).value())
            || entity.members().values().stream()
                .anyMatch(
                    it -> !it.typeOnly() && (it.entity() < 0 || holdsValue(it.entity(), seen))));
  }

  /**
   * All the declarations that share one name.
   *
   * @param name what the author called it, without a bundler's suffix
   * @param namespace its members, if it is a namespace too
   * @param imported a dependency's export that supplies the meanings which the parts lack
   */
  public record Entity(
      String name,
      List<Declaration> parts,
      @Nullable Namespace namespace,
      @Nullable Name imported) {
    /** Returns the tags of the name as a whole. */
    public Tags tags() {
      return Tags.merged(
          Stream.concat(
                  parts.stream().map(part -> part.doc().tags()),
                  Stream.ofNullable(namespace).map(Namespace::tags))
              .toList());
    }

    /** Returns the members of its namespace, if it has one. */
    SortedMap<String, Export> members() {
      return namespace == null ? Collections.emptySortedMap() : namespace.members();
    }

    /** Returns the parts of one kind. */
    public <T extends Declaration> List<T> parts(Class<T> kind) {
      return parts.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
  }

  /** The members of a namespace, or of a module that is used as one. */
  public record Namespace(Tags tags, SortedMap<String, Export> members) {}

  /**
   * What a module offers.
   *
   * @param stars the dependencies passed on whole, each with whether only as types
   * @param assignment the target of {@code export =}
   */
  public record Exports(
      SortedMap<String, Export> named,
      SortedMap<String, Boolean> stars,
      @Nullable Export assignment) {
    public static final Exports NONE =
        new Exports(Collections.emptySortedMap(), Collections.emptySortedMap(), null);
  }

  /**
   * One exported name.
   *
   * @param typeOnly for an entity, that its value is held back; for another module's export, that
   *     no value is passed on
   */
  public record Export(Name target, boolean typeOnly, Tags tags) {
    /** Returns the index of the entity that is exported whole, or -1 if the target is none. */
    public int entity() {
      return target.root() instanceof Name.Declared it && target.path().isEmpty() ? it.index() : -1;
    }
  }

  /**
   * What importing the entry does beside offering names.
   *
   * @param namespaceNames the names given by {@code export as namespace}
   * @param imports the modules that are imported for their own effects
   * @param types the targets of {@code reference types} directives
   * @param libs the targets of {@code reference lib} directives
   */
  public record Effects(
      SortedMap<String, Export> globals,
      SortedMap<String, ModuleBlock> modules,
      SortedSet<String> namespaceNames,
      SortedSet<String> imports,
      SortedSet<String> types,
      SortedSet<String> libs) {
    public static final Effects NONE =
        new Effects(
            Collections.emptySortedMap(),
            Collections.emptySortedMap(),
            Collections.emptySortedSet(),
            Collections.emptySortedSet(),
            Collections.emptySortedSet(),
            Collections.emptySortedSet());

    /** Returns these with other globals, and with each block's exports edited by its specifier. */
    Effects with(SortedMap<String, Export> newGlobals, BiFunction<String, Exports, Exports> edit) {
      SortedMap<String, ModuleBlock> blocks = new TreeMap<>(modules);
      blocks.replaceAll((name, it) -> new ModuleBlock(it.kind(), edit.apply(name, it.exports())));
      return new Effects(newGlobals, blocks, namespaceNames, imports, types, libs);
    }
  }

  /** A {@code declare module} block. */
  public record ModuleBlock(BlockKind kind, Exports exports) {}

  /**
   * Whether a block adds to a module, declares one, or declares one in which all is {@code any}.
   */
  public enum BlockKind {
    AUGMENTATION,
    AMBIENT,
    UNTYPED
  }

  /**
   * The JSDoc tag that marks an ambient block in a snapshot, which is itself a module. There the
   * block is compared, but declares nothing.
   */
  public static final String AMBIENT_TAG = "@ambient";

  /** Returns the names, with one for each {@code export *} and for {@code export =}. */
  public Set<String> exportNames() {
    Set<String> names = new HashSet<>(exports().named().keySet());
    exports().stars().keySet().forEach(source -> names.add("* from " + source));
    if (exports().assignment() != null) {
      names.add("export =");
    }
    return names;
  }
}
