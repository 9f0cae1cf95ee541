package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.Type;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which entity of the new version each old one has become. A pair is compared once, by itself, so
 * references to the two count as the same.
 */
final class Pairs {
  record Pair(int old, int now) {}

  private final Model model;
  private final Map<Integer, Integer> partners = new HashMap<>();
  private final Map<List<Object>, Integer> nominalClaims = new HashMap<>();
  private final Set<Pair> known = new HashSet<>();
  private final Deque<Pair> pending = new ArrayDeque<>();

  Pairs(Model model) {
    this.model = model;
  }

  /** Pairs two entities that consumers know by one name; false if a nominal one has a partner. */
  boolean link(int old, int now) {
    enqueue(new Pair(old, now));
    return partners.computeIfAbsent(old, unused -> now) == now || !isNominal(old);
  }

  boolean same(Name old, Name now) {
    if (old.root() instanceof Name.Declared first && now.root() instanceof Name.Declared second) {
      return old.path().equals(now.path()) && same(first.index(), second.index());
    }
    return old.equals(now);
  }

  /** Internal declarations have no name that consumers know, so the author's has to do. */
  private boolean same(int old, int now) {
    if (old >= model.oldCount() || now < model.oldCount()) {
      return old == now;
    }
    Integer partner = partners.get(old);
    if (partner != null) {
      return partner == now;
    }
    boolean alike = model.entity(old).name().equals(model.entity(now).name());
    return alike
        && (!isNominal(old)
            || nominalClaims.computeIfAbsent(List.of(model.unit(old).subpath(), now), unused -> old)
                == old)
        && link(old, now);
  }

  @Nullable Pair next() {
    return pending.poll();
  }

  private void enqueue(Pair pair) {
    if (known.add(pair)) {
      pending.add(pair);
    }
  }

  private boolean isNominal(int id) {
    return Members.isNominal(model, id)
        || !model.entity(id).parts(Declaration.Enumeration.class).isEmpty()
        || Type.UNIQUE_SYMBOL.equals(Types.valueOf(model.entity(id)));
  }
}
