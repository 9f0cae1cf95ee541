package dev.apisnapshot.internal.declarations;

import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Doc;
import dev.apisnapshot.internal.syntax.Expression;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Tags;
import dev.apisnapshot.internal.syntax.Type;
import dev.apisnapshot.internal.syntax.TypeParameter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Joins the declarations of one name, so that it does not matter how the author split them. */
final class MergedParts {
  private static final List<Class<? extends Declaration>> ORDER =
      List.of(
          Declaration.ClassDeclaration.class,
          Declaration.Enumeration.class,
          Declaration.Overload.class,
          Declaration.Interface.class,
          Declaration.Alias.class,
          Declaration.Variable.class);

  private MergedParts() {}

  static List<Declaration> of(List<Declaration> parts) {
    List<Declaration> merged = new ArrayList<>();
    List<Declaration.Interface> interfaces = new ArrayList<>();
    List<Declaration.Enumeration> enums = new ArrayList<>();
    for (Declaration part : parts) {
      if (part instanceof Declaration.Interface it) {
        interfaces.add(it);
      } else if (part instanceof Declaration.Enumeration it) {
        enums.add(it);
      } else if (!(part instanceof Declaration.Variable && merged.contains(part))) {
        merged.add(part);
      }
    }
    merged.addAll(interfaces.size() > 1 ? interfaces(interfaces) : interfaces);
    if (!enums.isEmpty()) {
      merged.add(enumeration(enums));
    }
    merged.sort(Comparator.comparingInt(part -> ORDER.indexOf(part.getClass())));
    return List.copyOf(merged);
  }

  /**
   * Calls try the overloads of a later part first, so overloads from different parts stay apart.
   */
  private static List<Declaration.Interface> interfaces(List<Declaration.Interface> parts) {
    if (disagree(parts)) {
      return parts;
    }
    List<List<Member>> layers = new ArrayList<>(List.of(new ArrayList<>()));
    Map<Object, Integer> earlierParts = new HashMap<>();
    Set<Member> seen = new HashSet<>();
    for (Declaration.Interface part : parts) {
      Set<Object> overloaded = new HashSet<>();
      for (Member member : part.members()) {
        Object group = overloadGroup(member);
        int layer = group == null ? 0 : earlierParts.getOrDefault(group, 0);
        if (layer == layers.size()) {
          layers.add(new ArrayList<>());
        }
        if (group != null) {
          overloaded.add(group);
        }
        if (group != null || seen.add(member)) {
          layers.get(layer).add(member);
        }
      }
      overloaded.forEach(group -> earlierParts.merge(group, 1, Integer::sum));
    }
    List<TypeParameter> typeParameters = typeParameters(parts);
    List<Type.Reference> bases =
        parts.stream().flatMap(part -> part.bases().stream()).distinct().toList();
    List<Declaration.Interface> merged = new ArrayList<>();
    for (List<Member> layer : layers) {
      boolean first = merged.isEmpty();
      merged.add(
          new Declaration.Interface(
              first ? doc(parts) : Doc.NONE,
              typeParameters,
              first ? bases : List.of(),
              List.copyOf(layer)));
    }
    return merged;
  }

  /** Such parts are an error to TypeScript, and joining them would drop what one of them says. */
  private static boolean disagree(List<Declaration.Interface> parts) {
    if (parts.stream()
            .map(part -> part.typeParameters().stream().map(TypeParameter::name).toList())
            .distinct()
            .count()
        > 1) {
      return true;
    }
    return IntStream.range(0, parts.get(0).typeParameters().size())
        .anyMatch(
            i ->
                disagree(parts, part -> part.typeParameters().get(i).constraint())
                    || disagree(parts, part -> part.typeParameters().get(i).defaultType()));
  }

  private static boolean disagree(
      List<Declaration.Interface> parts, Function<Declaration.Interface, @Nullable Type> written) {
    return parts.stream().map(written).filter(Objects::nonNull).distinct().count() > 1;
  }

  private static @Nullable Object overloadGroup(Member member) {
    if (member instanceof Member.Method it) {
      return it.key();
    }
    return member instanceof Member.Call || member instanceof Member.Construct
        ? member.getClass()
        : null;
  }

  /** Any one part may carry a type parameter's constraint, default or modifier. */
  private static List<TypeParameter> typeParameters(List<Declaration.Interface> parts) {
    List<TypeParameter> merged = new ArrayList<>(parts.get(0).typeParameters());
    for (Declaration.Interface part : parts) {
      for (int i = 0; i < merged.size(); i++) {
        TypeParameter first = merged.get(i);
        TypeParameter later = part.typeParameters().get(i);
        merged.set(
            i,
            new TypeParameter(
                Stream.concat(first.modifiers().stream(), later.modifiers().stream())
                    .collect(Collectors.toUnmodifiableSet()),
                first.name(),
                first.constraint() != null ? first.constraint() : later.constraint(),
                first.defaultType() != null ? first.defaultType() : later.defaultType(),
                first.position()));
      }
    }
    return List.copyOf(merged);
  }

  /** Where a value is unknown, the order is all that tells of it, so it stays. */
  private static Declaration enumeration(List<Declaration.Enumeration> parts) {
    List<Declaration.EnumMember> members = new ArrayList<>();
    parts.forEach(part -> members.addAll(part.members()));
    if (members.stream().allMatch(member -> member.value() instanceof Expression.Literal)) {
      members.sort(Comparator.comparing(Declaration.EnumMember::name));
    }
    boolean isConst = parts.stream().allMatch(Declaration.Enumeration::isConst);
    return new Declaration.Enumeration(doc(parts), isConst, List.copyOf(members));
  }

  private static Doc doc(List<? extends Declaration> parts) {
    return parts.stream()
        .map(Declaration::doc)
        .filter(Doc::deprecated)
        .findFirst()
        .orElse(parts.get(0).doc())
        .with(Tags.merged(parts.stream().map(part -> part.doc().tags()).toList()));
  }
}
