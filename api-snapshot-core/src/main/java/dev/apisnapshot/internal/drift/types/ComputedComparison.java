package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Finding;
import dev.apisnapshot.internal.syntax.Key;
import dev.apisnapshot.internal.syntax.Meanings;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.TreeRewriter;
import dev.apisnapshot.internal.syntax.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares types that are computed from others. Their inputs must stay just as they are. */
final class ComputedComparison {
  private final TypeComparison types;

  ComputedComparison(TypeComparison types) {
    this.types = types;
  }

  /** Returns null unless both types are computed in the same way from the same inputs. */
  @Nullable List<Finding> compare(Type old, Type now, Flow flow) {
    if (old instanceof Type.Conditional first && now instanceof Type.Conditional second) {
      return conditionals(first, second, flow);
    }
    if (old instanceof Type.Mapped first && now instanceof Type.Mapped second) {
      Substitution key = new Substitution().put(second.key(), Types.local(first.key()));
      boolean same =
          first.readonly() == second.readonly()
              && first.optional() == second.optional()
              && types.equivalent(first.keys(), second.keys())
              && types.equivalent(
                  first.renamed(), second.renamed() == null ? null : key.type(second.renamed()));
      return same ? types.compare(first.value(), key.type(second.value()), flow) : null;
    }
    if (old instanceof Type.ConstructorType first
        && now instanceof Type.ConstructorType second
        && first.isAbstract() == second.isAbstract()) {
      return Stream.concat(
              types.signatures.compare(first.signature(), second.signature(), flow).stream(),
              SignatureComparison.moves(first.signature(), second.signature()).stream())
          .toList();
    }
    return isSame(old, now) ? List.of() : null;
  }

  private boolean isSame(Type old, Type now) {
    if (old instanceof Type.KeyOf first && now instanceof Type.KeyOf second) {
      return types.equivalent(first.operand(), second.operand());
    }
    if (old instanceof Type.IndexedAccess first && now instanceof Type.IndexedAccess second) {
      return types.equivalent(first.object(), second.object())
          && types.equivalent(first.index(), second.index());
    }
    if (old instanceof Type.Template first && now instanceof Type.Template second) {
      return first.texts().equals(second.texts()) && allEquivalent(first.types(), second.types());
    }
    if (old instanceof Type.Mixin first && now instanceof Type.Mixin second) {
      return types.equivalent(first.function(), second.function())
          && allEquivalent(first.arguments(), second.arguments())
          && allEquivalent(first.typeArguments(), second.typeArguments());
    }
    return old instanceof Type.Infer first
        && now instanceof Type.Infer second
        && first.name().equals(second.name())
        && types.equivalent(first.constraint(), second.constraint());
  }

  private @Nullable List<Finding> conditionals(
      Type.Conditional old, Type.Conditional now, Flow flow) {
    List<String> oldNames = inferredIn(old.pattern());
    List<String> newNames = inferredIn(now.pattern());
    if (oldNames.size() != newNames.size()) {
      return null;
    }
    TreeRewriter aligner =
        new TreeRewriter() {
          @Override
          protected String typeName(String name) {
            return newNames.contains(name) ? oldNames.get(newNames.indexOf(name)) : name;
          }

          @Override
          protected Name name(Name name, Meanings meaning) {
            return name.root() instanceof Name.Local it
                ? Name.of(new Name.Local(typeName(it.text())), name.path())
                : name;
          }
        };
    if (!types.equivalent(old.checked(), now.checked())
        || !types.equivalent(old.pattern(), aligner.type(now.pattern()))) {
      return null;
    }
    List<Finding> findings =
        new ArrayList<>(types.compare(old.whenTrue(), aligner.type(now.whenTrue()), flow));
    findings.addAll(types.compare(old.whenFalse(), now.whenFalse(), flow));
    return findings;
  }

  /** Returns the names in an order that does not depend on how members were listed. */
  private static List<String> inferredIn(Type pattern) {
    Set<String> names = new LinkedHashSet<>();
    new TreeRewriter() {
      @Override
      public Type type(Type type) {
        if (type instanceof Type.Infer it) {
          names.add(it.name());
        }
        return super.type(type);
      }

      @Override
      protected List<Member> members(List<Member> members) {
        return super.members(
            members.stream()
                .sorted(
                    Comparator.comparing(
                        member ->
                            member instanceof Member.Keyed it && it.key() instanceof Key.Text key
                                ? key.value()
                                : ""))
                .toList());
      }
    }.type(pattern);
    return List.copyOf(names);
  }

  private boolean allEquivalent(List<Type> old, List<Type> now) {
    return old.size() == now.size()
        && IntStream.range(0, old.size()).allMatch(i -> types.equivalent(old.get(i), now.get(i)));
  }
}
