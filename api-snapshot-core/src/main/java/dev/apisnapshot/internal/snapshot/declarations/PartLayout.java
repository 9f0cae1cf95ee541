package dev.apisnapshot.internal.snapshot.declarations;

import static dev.apisnapshot.internal.snapshot.declarations.Layout.Break.SPACE_OR_BREAK;

import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Literals;
import dev.apisnapshot.internal.syntax.Meanings;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Lays out one declaration under a given name. */
final class PartLayout {
  private PartLayout() {}

  /**
   * @param topLevel whether it needs {@code declare}
   */
  static Layout of(Declaration declaration, String name, boolean exported, boolean topLevel) {
    boolean declare = topLevel && Meanings.of(declaration).value();
    return MemberLayout.documented(
        declaration.doc().tags(),
        Layout.of(
            Layout.at(declaration.doc().position()),
            keywords(exported, declare),
            of(declaration, name)));
  }

  static String keywords(boolean exported, boolean declare) {
    return (exported ? "export " : "") + (declare ? "declare " : "");
  }

  private static Layout of(Declaration declaration, String name) {
    Layout generic = Layout.of(name, SignatureLayout.typeParameters(declaration.typeParameters()));
    if (declaration instanceof Declaration.Variable it) {
      return Layout.of(
          it.binding().name().toLowerCase(Locale.ROOT) + " " + name,
          TypeLayout.after(": ", it.type()),
          MemberLayout.initializer(it.initializer()),
          ";");
    }
    if (declaration instanceof Declaration.Overload it) {
      return Layout.of("function " + name, SignatureLayout.of(it.signature(), ": "), ";");
    }
    if (declaration instanceof Declaration.ClassDeclaration it) {
      List<Layout> implemented =
          it.implemented().stream()
              .map(TypeLayout::of)
              .sorted(Comparator.comparing(LayoutWriter::flat))
              .toList();
      return Layout.of(
          it.isAbstract() ? "abstract class " : "class ",
          generic,
          TypeLayout.after(" extends ", it.base()),
          heritage(" implements", implemented),
          MemberLayout.body(it.members()));
    }
    if (declaration instanceof Declaration.Interface it) {
      return Layout.of(
          "interface ",
          generic,
          heritage(" extends", it.bases().stream().map(TypeLayout::of).toList()),
          MemberLayout.body(it.members()));
    }
    if (declaration instanceof Declaration.Alias it) {
      return Layout.of("type ", generic, " = ", TypeLayout.of(it.type()), ";");
    }
    Declaration.Enumeration it = (Declaration.Enumeration) declaration;
    List<Layout> members =
        it.members().stream()
            .map(
                member ->
                    MemberLayout.documented(
                        member.doc().tags(),
                        Layout.of(
                            Literals.quotedIfNeeded(member.name()),
                            MemberLayout.initializer(member.value()),
                            ",")))
            .toList();
    return Layout.of((it.isConst() ? "const enum " : "enum ") + name + " ", Layout.block(members));
  }

  private static Layout heritage(String keyword, List<Layout> types) {
    if (types.size() < 2) {
      return types.isEmpty() ? Layout.of(" ") : Layout.of(keyword + " ", types.get(0), " ");
    }
    return new Layout.Group(
        Layout.of(
            keyword,
            Layout.indented(SPACE_OR_BREAK, Layout.join(types, Layout.of(",", SPACE_OR_BREAK))),
            SPACE_OR_BREAK),
        false);
  }
}
