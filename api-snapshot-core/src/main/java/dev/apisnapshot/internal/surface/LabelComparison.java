package dev.apisnapshot.internal.surface;

import dev.apisnapshot.internal.surface.DeclarationSurface.Entity;
import dev.apisnapshot.internal.syntax.Key;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.syntax.Signature;
import dev.apisnapshot.internal.syntax.TreeRewriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Compares the labels of parameters in two surfaces that have the same types. Labels cannot be part
 * of a shape, since a renamed parameter is the same API and a moved one is not.
 */
final class LabelComparison {
  /** The labels of each signature, by the way to it. The arms of a union share a way. */
  private final Map<List<Object>, List<List<String>>> first;

  private final Map<List<Object>, List<List<String>>> second;

  /** Takes each surface with the colours of its entities, which are equal where those are alike. */
  LabelComparison(
      DeclarationSurface one, int[] colours, DeclarationSurface other, int[] otherColours) {
    Set<List<Object>> shared = identities(one, colours);
    shared.retainAll(identities(other, otherColours));
    first = collect(one, colours, shared);
    second = collect(other, otherColours, shared);
  }

  boolean anyMoved() {
    return first.entrySet().stream()
        .anyMatch(it -> anyMoved(it.getValue(), second.getOrDefault(it.getKey(), List.of())));
  }

  private static boolean anyMoved(List<List<String>> old, List<List<String>> now) {
    List<List<String>> gone = new ArrayList<>(old);
    List<List<String>> come = new ArrayList<>(now);
    now.forEach(gone::remove);
    old.forEach(come::remove);
    return gone.stream()
        .anyMatch(was -> come.stream().anyMatch(is -> !ParameterMove.between(was, is).isEmpty()));
  }

  boolean allEqual() {
    return first.keySet().equals(second.keySet())
        && first.entrySet().stream()
            .allMatch(it -> Set.copyOf(it.getValue()).equals(Set.copyOf(second.get(it.getKey()))));
  }

  private static Set<List<Object>> identities(DeclarationSurface surface, int[] colours) {
    Set<List<Object>> identities = new HashSet<>();
    for (int i = 0; i < colours.length; i++) {
      identities.add(List.of(colours[i], surface.entities().get(i).name()));
    }
    return identities;
  }

  /** Entities that look alike are told apart by their names, where both surfaces have those. */
  private static Map<List<Object>, List<List<String>>> collect(
      DeclarationSurface surface, int[] colours, Set<List<Object>> shared) {
    LabelWalk walk = new LabelWalk();
    for (int i = 0; i < colours.length; i++) {
      Entity entity = surface.entities().get(i);
      List<Object> identity = List.of(colours[i], entity.name());
      for (int part = 0; part < entity.parts().size(); part++) {
        walk.way.clear();
        walk.way.addAll(List.of(shared.contains(identity) ? identity : colours[i], part));
        walk.declaration(entity.parts().get(part));
      }
    }
    return walk.found;
  }

  private static final class LabelWalk extends TreeRewriter {
    final Map<List<Object>, List<List<String>>> found = new HashMap<>();
    final List<Object> way = new ArrayList<>();

    @Override
    protected List<Member> members(List<Member> members) {
      Map<List<Object>, Integer> overloads = new HashMap<>();
      for (Member member : members) {
        // A computed key names an entity by an index that the other surface does not share.
        Object key =
            member instanceof Member.Keyed it && !(it.key() instanceof Key.Computed)
                ? it.key()
                : "";
        List<Object> group =
            List.of(member.getClass(), member.modifiers().contains(Modifier.STATIC), key);
        boolean ordered = !(member instanceof Member.Keyed && key.equals(""));
        way.add(List.of(group, ordered ? overloads.merge(group, 1, Integer::sum) : 0));
        member(member);
        way.remove(way.size() - 1);
      }
      return members;
    }

    @Override
    protected Signature.Parameter parameter(Signature.Parameter parameter) {
      way.add(signatures().get(signatures().size() - 1).parameters().indexOf(parameter));
      type(parameter.type());
      way.remove(way.size() - 1);
      return parameter;
    }

    @Override
    public Signature signature(Signature signature) {
      List<String> labels = ParameterMove.labels(signature);
      way.add(labels.size() + " parameters");
      if (labels.stream().anyMatch(label -> !label.isEmpty())) {
        found.computeIfAbsent(List.copyOf(way), unused -> new ArrayList<>()).add(labels);
      }
      Signature walked = super.signature(signature);
      way.remove(way.size() - 1);
      return walked;
    }
  }
}
