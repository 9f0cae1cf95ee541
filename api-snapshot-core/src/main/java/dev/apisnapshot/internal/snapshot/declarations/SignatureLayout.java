package dev.apisnapshot.internal.snapshot.declarations;

import dev.apisnapshot.internal.syntax.Modifier;
import dev.apisnapshot.internal.syntax.Signature;
import dev.apisnapshot.internal.syntax.TypeParameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lays out type parameters, parameters and results. */
final class SignatureLayout {
  private SignatureLayout() {}

  /**
   * @param beforeResult what stands before the result; null for constructors and setters
   */
  static Layout of(Signature signature, @Nullable String beforeResult) {
    List<Layout> parameters = new ArrayList<>();
    if (signature.thisType() != null) {
      parameters.add(TypeLayout.after("this: ", signature.thisType()));
    }
    boolean endsInRest = false;
    for (Signature.Parameter it : signature.parameters()) {
      parameters.add(
          Layout.of(
              label(it),
              TypeLayout.after(
                  (it.rest() ? "..." : "") + it.name() + (it.optional() ? "?: " : ": "),
                  it.type())));
      endsInRest = it.rest();
    }
    Layout result =
        beforeResult == null
            ? Layout.nothing()
            : TypeLayout.after(beforeResult, signature.result());
    return Layout.of(
        typeParameters(signature.typeParameters()),
        Layout.list("(", parameters, !endsInRest, Layout.of(")", result)));
  }

  /** A parameter that is printed under its author's name needs no label. */
  private static Layout label(Signature.Parameter parameter) {
    return parameter.label().isEmpty() || !parameter.isNamedByPlace()
        ? Layout.nothing()
        : new Layout.Aside("/* " + parameter.label() + " */ ");
  }

  static Layout typeParameters(List<TypeParameter> parameters) {
    List<Layout> items =
        parameters.stream()
            .map(
                it ->
                    Layout.of(
                        Layout.at(it.position()),
                        modifiers(it.modifiers()) + it.name(),
                        TypeLayout.after(" extends ", it.constraint()),
                        TypeLayout.after(" = ", it.defaultType())))
            .toList();
    return items.isEmpty() ? Layout.nothing() : Layout.list("<", items, true, Layout.of(">"));
  }

  static String modifiers(Set<Modifier> modifiers) {
    return modifiers.isEmpty()
        ? ""
        : modifiers.stream()
            .sorted()
            .map(it -> it.name().toLowerCase(Locale.ROOT) + " ")
            .collect(Collectors.joining());
  }
}
