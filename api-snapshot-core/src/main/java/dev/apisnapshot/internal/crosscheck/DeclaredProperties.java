package dev.apisnapshot.internal.crosscheck;

import dev.apisnapshot.internal.types.Declared;
import dev.apisnapshot.internal.types.Definition;
import dev.apisnapshot.internal.types.Form;
import dev.apisnapshot.internal.types.MemberTable;
import dev.apisnapshot.internal.types.Term;
import dev.apisnapshot.internal.types.TypeSystem;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The properties that declarations give to the value which stands for a whole module. Where they
 * are not spelled out in the package, any name counts as declared, so TypeScript's library is not
 * read.
 */
final class DeclaredProperties {
  private final TypeSystem system;
  private final @Nullable Definition whole;
  private @Nullable Predicate<String> ofType;

  DeclaredProperties(TypeSystem system, @Nullable Definition whole) {
    this.system = system;
    this.whole = whole;
  }

  boolean mayHave(String name) {
    if (whole == null || whole.members().containsKey(name)) {
      return true;
    }
    if (ofType == null) {
      ofType = propertiesOf(system.terms().of(new Form.ValueOf(whole, List.of())));
    }
    return ofType.test(name);
  }

  private Predicate<String> propertiesOf(Term type) {
    if (!isSpelledOut(type, new HashSet<>())) {
      return name -> true;
    }
    MemberTable table = system.members(type);
    boolean open =
        !table.unknown().isEmpty()
            || !table.indexes().isEmpty()
            || table.fields().values().stream()
                .anyMatch(it -> !(it.key().form() instanceof Form.Literal));
    return name -> open || table.field(name) != null;
  }

  private boolean isSpelledOut(Term type, Set<Term> seen) {
    Form form = type.form();
    if (!seen.add(type) || form instanceof Form.Structure) {
      return true;
    }
    List<Term> parts;
    if (form instanceof Form.Intersection it) {
      parts = it.parts();
    } else if (form instanceof Form.ValueOf it && !hasHiddenKeys(it.definition())) {
      parts = Stream.ofNullable(system.declared(it.definition()).variable()).toList();
    } else if (form instanceof Form.Reference it && !hasHiddenKeys(it.definition())) {
      Declared declared = system.declared(it.definition());
      parts = declared.aliased() == null ? declared.bases() : List.of(declared.aliased());
    } else {
      return false;
    }
    return parts.stream().allMatch(part -> isSpelledOut(part, seen));
  }

  /**
   * A class's fields and private statics need not be declared, and an enum's numbers are keys too.
   * A namespace holds {@code export *} of a dependency under a name that starts with a star.
   */
  private static boolean hasHiddenKeys(Definition definition) {
    return definition.isClass()
        || definition.isEnum()
        || definition.members().keySet().stream().anyMatch(name -> name.startsWith("* "));
  }
}
