package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.TypeParameter;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** How each type parameter of the old version is used: {@link Flow#OUT} is covariant. */
final class Variances {
  /** The types of JavaScript that TypeScript takes as covariant in every parameter. */
  private static final Set<String> COVARIANT =
      Set.of(
          "Array",
          "ArrayLike",
          "AsyncIterable",
          "AsyncIterableIterator",
          "Awaited",
          "Iterable",
          "IterableIterator",
          "Map",
          "NonNullable",
          "Partial",
          "Promise",
          "PromiseLike",
          "Readonly",
          "ReadonlyArray",
          "ReadonlyMap",
          "ReadonlySet",
          "Required",
          "ReturnType",
          "Set");

  /** Those that it takes so in the first. */
  private static final Set<String> FIRST_COVARIANT =
      Set.of("AsyncGenerator", "AsyncIterator", "Generator", "Iterator", "Omit", "Pick");

  private final Model model;
  private final Map<Integer, Flow[]> declared = new HashMap<>();

  Variances(Model model) {
    this.model = model;
    for (int id = 0; id < model.oldCount(); id++) {
      int count = Types.parametersOf(model.entity(id)).size();
      if (count > 0) {
        declared.put(id, Collections.nCopies(count, Flow.NONE).toArray(Flow[]::new));
      }
    }
    // Types name each other, so go round until nothing more is learnt.
    boolean learnt = true;
    while (learnt) {
      learnt =
          declared.entrySet().stream()
                  .filter(entry -> measure(entry.getKey(), entry.getValue()))
                  .count()
              > 0;
    }
  }

  Flow of(Name generic, int index) {
    if (generic.root() instanceof Name.Global it && generic.path().isEmpty()) {
      boolean covariant =
          COVARIANT.contains(it.text())
              || (index == 0 ? FIRST_COVARIANT.contains(it.text()) : it.text().equals("Record"));
      return covariant ? Flow.OUT : it.text().equals("Parameters") ? Flow.IN : Flow.BOTH;
    }
    Flow[] flows = declared.get(Model.id(generic));
    return flows == null || index >= flows.length ? Flow.BOTH : flows[index];
  }

  private boolean measure(int id, Flow[] flows) {
    List<Flow> before = List.of(flows);
    List<TypeParameter> parameters = Types.parametersOf(model.entity(id));
    List<String> names = parameters.stream().map(TypeParameter::name).toList();
    FlowWalk walk =
        new FlowWalk(this) {
          @Override
          void visit(Name name, Flow flow, boolean asValue) {
            int index = name.root() instanceof Name.Local it ? names.indexOf(it.text()) : -1;
            if (index >= 0) {
              flows[index] = flows[index].plus(flow);
            }
          }
        };
    model.entity(id).parts().forEach(part -> walk.body(part, Flow.OUT));
    for (int i = 0; i < flows.length; i++) {
      Set<Modifier> modifiers = parameters.get(i).modifiers();
      flows[i] =
          flows[i]
              .plus(modifiers.contains(Modifier.IN) ? Flow.IN : Flow.NONE)
              .plus(modifiers.contains(Modifier.OUT) ? Flow.OUT : Flow.NONE);
    }
    return !before.equals(List.of(flows));
  }
}
