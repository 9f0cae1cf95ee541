package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Audience;
import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.types.Definition;
import dev.apisnapshot.internal.types.Definition.Link;
import dev.apisnapshot.internal.types.Field;
import dev.apisnapshot.internal.types.Form;
import java.util.Set;

/** Who may use a member or an export, by how it is marked. */
final class Visibility {
  private Visibility() {}

  static Audience of(Field field) {
    Form key = field.key().form();
    Audience ofKey =
        key instanceof Form.Literal it
            ? Audience.ofName(it.value().toString())
            : key instanceof Form.ValueOf value
                ? of(value.definition())
                : key instanceof Form.UniqueSymbol symbol && symbol.owner() != null
                    ? of(symbol.owner())
                    : Audience.CALLERS;
    return ofKey.atMost(of(field.modifiers()));
  }

  static Audience of(Set<Modifier> modifiers) {
    return modifiers.contains(Modifier.PRIVATE)
        ? Audience.INTERNAL
        : modifiers.contains(Modifier.PROTECTED) ? Audience.EXTENDERS : Audience.CALLERS;
  }

  static Audience of(String name, Link link) {
    return Audience.ofName(name);
  }

  private static Audience of(Definition definition) {
    return Audience.ofName(definition.name());
  }
}
