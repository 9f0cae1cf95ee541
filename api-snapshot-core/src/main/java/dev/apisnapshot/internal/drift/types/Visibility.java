package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Audience;
import dev.apisnapshot.internal.drift.Finding;
import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.syntax.Tags;
import dev.apisnapshot.internal.types.Definition;
import dev.apisnapshot.internal.types.Definition.Link;
import dev.apisnapshot.internal.types.Field;
import dev.apisnapshot.internal.types.Form;
import java.util.List;
import java.util.Set;

/** Who may use a member or an export, by how it is marked. */
final class Visibility {
  private Visibility() {}

  /** A private member is recorded only where some type looks it up, which may be a public one. */
  static Audience of(Field field) {
    Audience marked = ofKey(field).atMost(of(tagsOf(field)));
    return field.has(Modifier.PRIVATE) ? marked : marked.atMost(of(field.modifiers()));
  }

  static Audience of(Form.Call call) {
    return of(call.modifiers()).atMost(of(call.source().doc().tags()));
  }

  static Audience of(Set<Modifier> modifiers) {
    return modifiers.contains(Modifier.PRIVATE)
        ? Audience.INTERNAL
        : modifiers.contains(Modifier.PROTECTED) ? Audience.EXTENDERS : Audience.CALLERS;
  }

  static Audience of(String name, Link link) {
    return Audience.ofName(name).atMost(of(tagsOf(link)));
  }

  static Audience of(Tags tags) {
    return tags.isPublic() ? Audience.CALLERS : Audience.INTERNAL;
  }

  static Audience of(Definition definition) {
    return Audience.ofName(definition.name()).atMost(of(definition.tags()));
  }

  /** Compares the release tags of something that these users could use while it was public. */
  static List<Finding> between(Tags old, Tags now, Audience users) {
    if (old.isPublic() == now.isPublic()) {
      return List.of();
    }
    return now.isPublic()
        ? Finding.of(Rule.MADE_PUBLIC)
        : Finding.of(Rule.MADE_INTERNAL, now.releaseTags(), users);
  }

  /** The tags on a function's overloads are compared with their signatures. */
  static List<Finding> between(Link old, Link now) {
    return isFunction(old) && isFunction(now) && old.export().tags().equals(now.export().tags())
        ? List.of()
        : between(tagsOf(old), tagsOf(now), Audience.CALLERS);
  }

  static Tags tagsOf(Field field) {
    return field.kind() == Field.Kind.METHOD && field.type().form() instanceof Form.Structure it
        ? Tags.merged(
            it.calls().stream()
                .map(call -> ((Form.Call) call.form()).source().doc().tags())
                .toList())
        : field.source().doc().tags();
  }

  private static Tags tagsOf(Link link) {
    Definition definition = Versions.definitionOf(link);
    return link.export().tags().plus(definition == null ? Tags.NONE : definition.tags());
  }

  private static boolean isFunction(Link link) {
    Definition definition = Versions.definitionOf(link);
    return definition != null && definition.has(Declaration.Overload.class);
  }

  private static Audience ofKey(Field field) {
    Form key = field.key().form();
    if (key instanceof Form.Literal it) {
      return Audience.ofName(it.value().toString());
    }
    if (key instanceof Form.ValueOf value) {
      return of(value.definition());
    }
    return key instanceof Form.UniqueSymbol symbol && symbol.owner() != null
        ? of(symbol.owner())
        : Audience.CALLERS;
  }
}
