package dev.apisnapshot.internal.surface;

import dev.apisnapshot.internal.surface.DeclarationSurface.Effects;
import dev.apisnapshot.internal.surface.DeclarationSurface.Entity;
import dev.apisnapshot.internal.surface.DeclarationSurface.Export;
import dev.apisnapshot.internal.surface.DeclarationSurface.Exports;
import dev.apisnapshot.internal.surface.DeclarationSurface.Namespace;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Doc;
import dev.apisnapshot.internal.syntax.Key;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.syntax.Tags;
import dev.apisnapshot.internal.syntax.TreeRewriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** Gives declarations of format 1, which recorded no release tags, those of a newer version. */
public final class ReleaseTagging extends TreeRewriter {
  private final DeclarationSurface surface;
  private final BiFunction<List<Object>, Tags, Tags> retagging;

  /** The names that lead to what is being copied. */
  private final List<Object> path = new ArrayList<>();

  private ReleaseTagging(
      DeclarationSurface surface, BiFunction<List<Object>, Tags, Tags> retagging) {
    this.surface = surface;
    this.retagging = retagging;
  }

  /**
   * Returns the older surface with the newer one's tags, wherever the same names lead. Where names
   * are ambiguous, it stays public unless all that they lead to is tagged.
   */
  public static DeclarationSurface of(DeclarationSurface older, DeclarationSurface newer) {
    Map<List<Object>, Tags> found = new HashMap<>();
    DeclarationSurface untagged =
        new ReleaseTagging(
                newer,
                (path, tags) -> {
                  found.merge(List.copyOf(path), tags, (a, b) -> Tags.merged(List.of(a, b)));
                  return tags.withoutReleaseTags();
                })
            .copy();
    if (untagged.equals(newer)) {
      return older;
    }
    return older.sameApi(untagged)
        ? newer
        : new ReleaseTagging(
                older, (path, tags) -> tags.releasedAs(found.getOrDefault(path, Tags.NONE)))
            .copy();
  }

  private DeclarationSurface copy() {
    Effects effects = surface.effects();
    return new DeclarationSurface(
        each(surface.entities(), entity -> at(entity.name(), () -> entity(entity))),
        exports(surface.exports()),
        effects.with(
            at(Effects.class, () -> table(effects.globals())),
            (name, block) -> at(name, () -> exports(block))),
        surface.script());
  }

  private Entity entity(Entity entity) {
    Namespace namespace = entity.namespace();
    return new Entity(
        entity.name(),
        each(entity.parts(), this::declaration),
        namespace == null
            ? null
            : new Namespace(retagging.apply(path, namespace.tags()), table(namespace.members())),
        entity.imported());
  }

  private Exports exports(Exports exports) {
    Export assignment = exports.assignment();
    return new Exports(
        table(exports.named()),
        exports.stars(),
        assignment == null ? null : export("export =", assignment));
  }

  private SortedMap<String, Export> table(SortedMap<String, Export> exports) {
    SortedMap<String, Export> copy = new TreeMap<>(exports);
    copy.replaceAll(this::export);
    return copy;
  }

  private Export export(String name, Export export) {
    Tags tags = at(List.of(Export.class, name), () -> retagging.apply(path, export.tags()));
    return new Export(export.target(), export.typeOnly(), tags);
  }

  @Override
  protected Doc doc(Doc doc) {
    return doc.with(retagging.apply(path, doc.tags()));
  }

  @Override
  protected Declaration.EnumMember enumMember(Declaration.EnumMember member) {
    return at(member.name(), () -> super.enumMember(member));
  }

  @Override
  protected Member member(Member member) {
    Object key = member instanceof Member.Keyed it ? nameOf(it.key()) : member.getClass();
    return at(
        List.of(key, member.modifiers().contains(Modifier.STATIC)), () -> super.member(member));
  }

  /** The index of an entity differs between versions. */
  private Object nameOf(Key key) {
    Entity symbol = key instanceof Key.Computed it ? surface.entityOf(it.name()) : null;
    return symbol == null ? key : symbol.name();
  }

  private <T> T at(Object step, Supplier<T> body) {
    path.add(step);
    T result = body.get();
    path.remove(path.size() - 1);
    return result;
  }
}
