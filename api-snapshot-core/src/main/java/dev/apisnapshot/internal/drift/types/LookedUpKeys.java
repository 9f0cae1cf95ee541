package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.types.Declared;
import dev.apisnapshot.internal.types.Definition;
import dev.apisnapshot.internal.types.EntryScope;
import dev.apisnapshot.internal.types.Form;
import dev.apisnapshot.internal.types.Term;
import dev.apisnapshot.internal.types.TypeSystem;
import java.util.Collection;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The members that the package's types look up, as in {@code T['_output']}. What such a member
 * holds reaches callers through those types, however it is marked.
 */
final class LookedUpKeys {
  private final Set<Term> keys = new HashSet<>();
  private final Set<Term> seen = new HashSet<>();

  private LookedUpKeys() {}

  static Set<Term> in(TypeSystem system, Collection<EntryScope> entries) {
    LookedUpKeys found = new LookedUpKeys();
    for (EntryScope entry : entries) {
      for (Definition definition : entry.definitions()) {
        Declared it = system.declared(definition);
        Stream.of(it.aliased(), it.instance(), it.variable(), it.statics())
            .filter(Objects::nonNull)
            .forEach(found::search);
        it.bases().forEach(found::search);
      }
    }
    return found.keys;
  }

  private void search(Term type) {
    if (!seen.add(type)) {
      return;
    }
    if (type.form() instanceof Form.Indexed it) {
      keys.addAll(it.index().arms());
    } else if (type.form() instanceof Form.Conditional it && !it.inferred().isEmpty()) {
      addKeysOf(it.pattern());
    }
    type.children().forEach(this::search);
  }

  private void addKeysOf(Term pattern) {
    if (pattern.form() instanceof Form.Structure it) {
      it.fields().stream()
          .filter(field -> field.type().hasVariables())
          .forEach(field -> keys.add(field.key()));
    }
    pattern.children().forEach(this::addKeysOf);
  }
}
