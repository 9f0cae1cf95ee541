package dev.apisnapshot.internal.toolchains.kotlin;

import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.DeclarationSurface.Entity;
import dev.apisnapshot.internal.syntax.Meanings;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.TreeRewriter;
import dev.apisnapshot.internal.syntax.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Points each name that leads into a {@code $metadata$} at the class or object that owns it. */
final class PlainNames extends TreeRewriter {
  private static final List<String> KEYS = List.of(KotlinForms.CONSTRUCTOR, KotlinForms.TYPE);

  private final KotlinForms forms;
  private final Map<Name.Root, Name.Root> owners = new HashMap<>();

  PlainNames(DeclarationSurface surface, KotlinForms forms) {
    this.forms = forms;
    for (int owner = 0; owner < surface.entities().size(); owner++) {
      for (String key : KEYS) {
        int owned = forms.metadata(surface.entities().get(owner), key);
        if (owned >= 0) {
          owners.put(new Name.Declared(owned), new Name.Declared(owner));
        }
      }
    }
  }

  @Override
  protected Name name(Name name, Meanings meaning) {
    Name resolved = forms.resolve(name);
    // A name in another module keeps its whole path.
    List<String> path = new ArrayList<>(resolved.path());
    for (int at = path.size() - 2; at >= 0; at--) {
      if (path.get(at).equals(KotlinForms.METADATA) && KEYS.contains(path.get(at + 1))) {
        path.subList(at, at + 2).clear();
        at--;
      }
    }
    return Name.of(owners.getOrDefault(resolved.root(), resolved.root()), path);
  }

  @Override
  public Type type(Type type) {
    Type plain = super.type(type);
    if (plain instanceof Type.Query query) {
      Entity entity = forms.entity(query.name());
      if (entity != null && forms.singleton(entity) != null) {
        return new Type.Reference(query.name(), query.arguments());
      }
    }
    return plain;
  }
}
