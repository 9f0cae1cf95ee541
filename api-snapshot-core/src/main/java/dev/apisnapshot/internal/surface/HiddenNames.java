package dev.apisnapshot.internal.surface;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The exports of a CommonJS entry that Node.js does not offer to {@code import { name }}. All of
 * them are one flag, and some of them a list.
 */
public final class HiddenNames {
  private HiddenNames() {}

  /** Returns the fact, which says nothing if none is hidden. */
  public static Fact of(
      String subpath, String loader, Collection<String> named, Collection<String> hidden) {
    return !named.isEmpty() && Set.copyOf(hidden).containsAll(named)
        ? Fact.flag(new Fact.Key(FactTopic.NO_NAMED_IMPORTS, subpath, loader))
        : Fact.names(new Fact.Key(FactTopic.HIDDEN_NAMES, subpath, loader), hidden);
  }

  /** Returns those of an entry's names that a fact of either topic calls hidden. */
  public static List<String> among(Collection<String> named, Fact fact) {
    boolean all = fact.key().topic() == FactTopic.NO_NAMED_IMPORTS;
    return named.stream().filter(name -> all || fact.values().containsKey(name)).toList();
  }

  /** Returns a fact of any topic as it holds once an entry has only these names left. */
  public static Fact narrowed(Fact fact, Supplier<Optional<List<String>>> named) {
    Fact.Key key = fact.key();
    return key.topic() == FactTopic.NO_NAMED_IMPORTS || key.topic() == FactTopic.HIDDEN_NAMES
        ? named
            .get()
            .map(left -> of(key.subpath(), key.loader(), left, among(left, fact)))
            .orElse(fact)
        : fact;
  }
}
