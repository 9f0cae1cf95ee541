package dev.apisnapshot.internal.crosscheck;

import dev.apisnapshot.internal.crosscheck.RequiredValues.Found;
import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.DeclarationSurface.Export;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Key;
import dev.apisnapshot.internal.syntax.Meanings;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The properties that declarations give to the value which stands for a whole module. Where only a
 * type checker could list them, any name counts as declared.
 */
final class DeclaredProperties {
  private final RequiredValues values;
  private final Set<String> names = new HashSet<>();
  private final Set<Declaration> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private boolean open;

  DeclaredProperties(RequiredValues values, DeclarationSurface surface, Export whole) {
    this.values = values;
    addValue(values.find(surface, whole.target()));
  }

  boolean mayHave(String name) {
    return open || names.contains(name);
  }

  private void addValue(@Nullable Found found) {
    if (found == null) {
      open = true;
      return;
    }
    Set<String> members = RequiredValues.membersOf(found.entity()).keySet();
    names.addAll(members);
    // This is how a namespace holds `export *` of a dependency whose names are unknown.
    open |= members.stream().anyMatch(name -> name.startsWith("* "));
    for (Declaration part : unseenParts(found, Meanings.VALUE)) {
      if (part instanceof Declaration.Variable it) {
        addType(found.surface(), it.type());
      } else {
        // A surface keeps no trace of a class's private statics, and an enum's numbers are keys
        // too.
        open |= !(part instanceof Declaration.Overload);
      }
    }
  }

  private void addType(DeclarationSurface surface, @Nullable Type type) {
    if (type instanceof Type.ObjectType it) {
      addMembers(it.members());
    } else if (type instanceof Type.Intersection it) {
      it.parts().forEach(part -> addType(surface, part));
    } else if (type instanceof Type.Query it) {
      addValue(values.find(surface, it.name()));
    } else if (type instanceof Type.Reference it) {
      addNamedType(values.find(surface, it.name()));
    } else {
      open |= !(type instanceof Type.FunctionType || type instanceof Type.ConstructorType);
    }
  }

  private void addNamedType(@Nullable Found found) {
    // An instance of a class has fields, and those need not be declared.
    if (found == null || !found.entity().parts(Declaration.ClassDeclaration.class).isEmpty()) {
      open = true;
      return;
    }
    for (Declaration part : unseenParts(found, Meanings.TYPE)) {
      if (part instanceof Declaration.Interface it) {
        addMembers(it.members());
        it.bases().forEach(base -> addType(found.surface(), base));
      } else {
        addType(found.surface(), part instanceof Declaration.Alias it ? it.type() : null);
      }
    }
  }

  private List<Declaration> unseenParts(Found found, Meanings meaning) {
    open |= found.entity().imported() != null;
    List<Declaration> unseen = new ArrayList<>();
    for (Declaration part : found.entity().parts()) {
      if (Meanings.of(part).overlaps(meaning) && seen.add(part)) {
        unseen.add(part);
      }
    }
    return unseen;
  }

  private void addMembers(List<Member> members) {
    for (Member member : members) {
      if (member instanceof Member.Keyed keyed && keyed.key() instanceof Key.Text text) {
        names.add(text.value());
      } else {
        open |= member instanceof Member.Keyed || member instanceof Member.Index;
      }
    }
  }
}
