package dev.apisnapshot.internal.surface;

import dev.apisnapshot.internal.surface.DeclarationSurface.BlockKind;
import dev.apisnapshot.internal.surface.DeclarationSurface.Effects;
import dev.apisnapshot.internal.surface.DeclarationSurface.Entity;
import dev.apisnapshot.internal.surface.DeclarationSurface.Export;
import dev.apisnapshot.internal.surface.DeclarationSurface.Exports;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Key;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Compares declaration surfaces as graphs, in which only exported names count.
 *
 * <p>An entity starts with the colour of its exported name, or with none. Each round recolours it
 * by its shape under the last round's colours, until no round tells more entities apart. Two
 * surfaces are the same API when they end with the same colours. No hash is involved, so two
 * different surfaces cannot collide.
 */
final class ApiFingerprint {
  private static final int UNMARKED = -1;

  private final DeclarationSurface surface;
  private final boolean bothScripts;
  private int[] colours;
  private final Shapes shapes;

  // An entity's shape depends only on the colours of those that it names. Marking a twin changes
  // few of them, so most shapes are known by then.
  private final Map<Integer, List<Integer>> references = new HashMap<>();
  private final Map<List<Integer>, Integer> knownShapes = new HashMap<>();
  private final Set<Integer> lookedUp = new HashSet<>();

  private ApiFingerprint(
      DeclarationSurface surface, Map<List<Object>, Integer> numbers, boolean bothScripts) {
    this.surface = surface;
    this.bothScripts = bothScripts;
    this.colours = new int[surface.entities().size()];
    this.shapes = new Shapes(surface, numbers, this::lookUp);
  }

  /** Returns the labels that the two give their parameters, or nothing if their types differ. */
  static Optional<LabelComparison> match(DeclarationSurface first, DeclarationSurface second) {
    if (first.equals(second)) {
      int[] own = IntStream.range(0, first.entities().size()).toArray();
      return Optional.of(new LabelComparison(first, own, second, own));
    }
    Map<List<Object>, Integer> numbers = new HashMap<>();
    boolean bothScripts = first.script() && second.script();
    ApiFingerprint one = new ApiFingerprint(first, numbers, bothScripts);
    ApiFingerprint other = new ApiFingerprint(second, numbers, bothScripts);
    if (!refineAlike(one, other, numbers)) {
      return Optional.empty();
    }
    LabelComparison labels = new LabelComparison(first, one.colours, second, other.colours);
    return one.twins().equals(other.twins()) ? Optional.of(labels) : Optional.empty();
  }

  /**
   * Refines both in step. Colours that differ once differ ever after, and only those of one round
   * are compared, so each round can forget the numbers of the last. For a large package they would
   * fill the heap.
   */
  private static boolean refineAlike(
      ApiFingerprint one, ApiFingerprint other, Map<List<Object>, Integer> numbers) {
    one.start(UNMARKED);
    other.start(UNMARKED);
    boolean splits = true;
    while (one.palette().equals(other.palette())) {
      numbers.clear();
      one.knownShapes.clear();
      other.knownShapes.clear();
      if (!splits) {
        return one.whole() == other.whole();
      }
      splits = one.recolour();
      other.recolour();
    }
    return false;
  }

  /**
   * Two unique symbols look alike and are still different types. Each such twin is told by what the
   * surface looks like when it alone is marked.
   */
  private List<Integer> twins() {
    Map<Integer, List<Integer>> byColour = new HashMap<>();
    for (int i = 0; i < colours.length; i++) {
      if (isNominal(surface.entities().get(i))) {
        byColour.computeIfAbsent(colours[i], unused -> new ArrayList<>()).add(i);
      }
    }
    return byColour.values().stream()
        .filter(alike -> alike.size() > 1)
        .flatMap(List::stream)
        .map(this::refine)
        .sorted()
        .toList();
  }

  private int refine(int marked) {
    start(marked);
    boolean splits = true;
    while (splits) {
      splits = recolour();
    }
    return whole();
  }

  private void start(int marked) {
    colours = new int[colours.length];
    Arrays.fill(colours, shapes.number("internal"));
    surface
        .exports()
        .named()
        .forEach(
            (name, export) -> {
              if (export.entity() >= 0) {
                colours[export.entity()] =
                    shapes.number("exported", colours[export.entity()], name);
              }
            });
    if (marked != UNMARKED) {
      colours[marked] = shapes.number("marked");
    }
  }

  /** Returns whether the round has told more entities apart. */
  private boolean recolour() {
    int distinct = palette().size();
    int[] next = new int[colours.length];
    Arrays.setAll(next, i -> shapes.number(colours[i], shapeOf(i)));
    colours = next;
    return palette().size() > distinct;
  }

  private int whole() {
    return shapes.number(palette(), exports(surface.exports()), effects(surface.effects()));
  }

  private int lookUp(int index) {
    lookedUp.add(index);
    return colours[index];
  }

  private int shapeOf(int index) {
    Integer known = references.containsKey(index) ? knownShapes.get(surroundings(index)) : null;
    if (known != null) {
      return known;
    }
    lookedUp.clear();
    int shape = entity(surface.entities().get(index));
    references.putIfAbsent(index, List.copyOf(lookedUp));
    knownShapes.put(surroundings(index), shape);
    return shape;
  }

  /** Returns an entity's index, and then the colours of those that it names. */
  private List<Integer> surroundings(int index) {
    List<Integer> key = new ArrayList<>(List.of(index));
    references.getOrDefault(index, List.of()).forEach(other -> key.add(colours[other]));
    return key;
  }

  private Set<Integer> palette() {
    return Arrays.stream(colours).boxed().collect(Collectors.toSet());
  }

  private int entity(Entity entity) {
    DeclarationSurface.Namespace namespace = entity.namespace();
    Name imported = entity.imported();
    return shapes.number(
        entity.parts().stream().map(shapes::declaration).toList(),
        namespace == null ? "" : List.of(namespace.tags(), table(namespace.members())),
        imported == null ? "" : imported);
  }

  private Object effects(Effects effects) {
    Map<String, Object> modules = new HashMap<>();
    effects
        .modules()
        .forEach(
            (name, block) -> modules.put(name, List.of(kind(block), exports(block.exports()))));
    return List.of(
        table(effects.globals()),
        modules,
        effects.namespaceNames(),
        effects.imports(),
        effects.types(),
        effects.libs());
  }

  /** The snapshot of a script prints an augmentation, which was inside a block, like any block. */
  private BlockKind kind(DeclarationSurface.ModuleBlock block) {
    return bothScripts && block.kind() == BlockKind.AUGMENTATION ? BlockKind.AMBIENT : block.kind();
  }

  private Object exports(Exports exports) {
    Export assignment = exports.assignment();
    return List.of(
        table(exports.named()), exports.stars(), assignment == null ? "" : export(assignment));
  }

  private Map<String, Integer> table(Map<String, Export> exports) {
    Map<String, Integer> table = new HashMap<>();
    exports.forEach((name, export) -> table.put(name, export(export)));
    return table;
  }

  private int export(Export export) {
    return shapes.number(shapes.name(export.target()), export.typeOnly(), export.tags());
  }

  private static boolean isNominal(Entity entity) {
    return entity.parts().stream()
        .anyMatch(
            part ->
                part instanceof Declaration.Enumeration
                    || (part instanceof Declaration.Variable variable
                        && Type.UNIQUE_SYMBOL.equals(variable.type()))
                    || (part instanceof Declaration.ClassDeclaration it
                        && it.members().stream().anyMatch(ApiFingerprint::isNominal))
                    || (part instanceof Declaration.Interface shape
                        && shape.members().stream().anyMatch(ApiFingerprint::isNominal)));
  }

  private static boolean isNominal(Member member) {
    return member.modifiers().contains(Modifier.PROTECTED)
        || member.modifiers().contains(Modifier.PRIVATE)
        || (member instanceof Member.Property it
            && (it.key() instanceof Key.Private || Type.UNIQUE_SYMBOL.equals(it.type())));
  }
}
