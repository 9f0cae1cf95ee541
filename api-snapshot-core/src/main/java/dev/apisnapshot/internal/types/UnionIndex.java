package dev.apisnapshot.internal.types;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the arms of a union that a type may fit, by a literal or by the member that tells the arms
 * apart.
 */
final class UnionIndex {
  private static final int FEW_ARMS = 6;

  private final TypeSystem system;
  private final List<Term> arms;
  private final Map<Object, List<Term>> byValue = new HashMap<>();
  private final Map<Object, List<Term>> byTag = new HashMap<>();
  private final List<Term> wide = new ArrayList<>();
  private final List<Term> untagged = new ArrayList<>();
  private final @Nullable String tag;

  UnionIndex(TypeSystem system, List<Term> arms) {
    this.system = system;
    this.arms = arms;
    this.tag = arms.size() > FEW_ARMS ? commonestTag() : null;
    for (Term arm : arms) {
      Object value = TermKinds.valueOf(arm);
      Object tagValue = tagOf(arm);
      (value == null ? wide : byValue.computeIfAbsent(value, unused -> new ArrayList<>())).add(arm);
      (tagValue == null ? untagged : byTag.computeIfAbsent(tagValue, unused -> new ArrayList<>()))
          .add(arm);
    }
  }

  List<Term> candidates(Term source) {
    Object value = TermKinds.valueOf(source);
    if (value != null) {
      return Stream.concat(byValue.getOrDefault(value, List.of()).stream(), wide.stream()).toList();
    }
    Object tagValue = tagOf(source);
    return tagValue == null
        ? arms
        : Stream.concat(byTag.getOrDefault(tagValue, List.of()).stream(), untagged.stream())
            .toList();
  }

  private @Nullable String commonestTag() {
    Map<String, Set<Object>> values = new TreeMap<>();
    for (Term arm : arms) {
      fieldsOf(arm)
          .forEach(
              (id, field) ->
                  Optional.ofNullable(valueOf(field))
                      .ifPresent(
                          it -> values.computeIfAbsent(id, unused -> new HashSet<>()).add(it)));
    }
    return values.entrySet().stream()
        .max(Comparator.comparingInt(it -> it.getValue().size()))
        .map(Map.Entry::getKey)
        .orElse(null);
  }

  private Map<String, Field> fieldsOf(Term type) {
    return TermKinds.isPrimitive(type) || type.form() instanceof Form.Sequence
        ? Map.of()
        : system.members(type).fields();
  }

  private @Nullable Object tagOf(Term type) {
    Field field = tag == null ? null : fieldsOf(type).get(tag);
    return field == null ? null : valueOf(field);
  }

  private @Nullable Object valueOf(Field field) {
    boolean ofEnum =
        field.type().form() instanceof Form.Indexed it
            && it.object().form() instanceof Form.ValueOf;
    return field.optional()
        ? null
        : TermKinds.valueOf(ofEnum ? system.resolve(field.type()) : field.type());
  }
}
