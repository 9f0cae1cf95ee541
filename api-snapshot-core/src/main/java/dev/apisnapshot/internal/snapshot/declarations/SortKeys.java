package dev.apisnapshot.internal.snapshot.declarations;

import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.syntax.Meanings;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.TreeRewriter;
import dev.apisnapshot.internal.syntax.Type;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Orders union arms and computed keys before names are chosen, so that the numbering of clashes
 * does not depend on the order in which the author wrote them.
 */
final class SortKeys {
  private final DeclarationSurface surface;
  private final Set<String> clashing = new HashSet<>();
  private final Map<Integer, String> contents = new HashMap<>();

  SortKeys(DeclarationSurface surface) {
    this.surface = surface;
    Set<String> names = new HashSet<>();
    surface.entities().stream()
        .map(DeclarationSurface.Entity::name)
        .filter(name -> !names.add(name))
        .forEach(clashing::add);
  }

  List<Type> sorted(List<Type> arms) {
    if (clashing.isEmpty()) {
      return arms;
    }
    return arms.stream()
        .map(arm -> Map.entry(of(arm), arm))
        .sorted(Map.Entry.comparingByKey())
        .map(Map.Entry::getValue)
        .toList();
  }

  String of(Type type) {
    return LayoutWriter.flat(TypeLayout.of(speller(true).type(type)));
  }

  /** Entities of one name are told apart by their content. */
  private TreeRewriter speller(boolean withContent) {
    return new TreeRewriter() {
      @Override
      protected Name name(Name name, Meanings meaning) {
        String text;
        if (name.root() instanceof Name.Declared it) {
          text = surface.entities().get(it.index()).name();
          text += withContent && clashing.contains(text) ? content(it.index()) : "";
        } else if (name.root() instanceof Name.Imported it) {
          text = it.module().specifier();
        } else {
          text = name.root().toString();
        }
        return Name.of(new Name.Identifier(text), name.path());
      }
    };
  }

  private String content(int index) {
    return contents.computeIfAbsent(
        index,
        unused ->
            surface.entities().get(index).parts().stream()
                .map(
                    part ->
                        LayoutWriter.flat(
                            PartLayout.of(speller(false).declaration(part), "", false, false)))
                .collect(Collectors.joining()));
  }
}
