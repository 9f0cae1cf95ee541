package dev.apisnapshot.internal.snapshot.declarations;

import dev.apisnapshot.internal.syntax.Literals;
import dev.apisnapshot.internal.syntax.Meanings;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.TreeRewriter;
import dev.apisnapshot.internal.syntax.Type;
import java.util.function.IntFunction;

/** Prints a bound type on one line, for messages. */
public final class TypeText {
  private TypeText() {}

  /**
   * Returns the text.
   *
   * @param entityNames gives the name of an entity by its index
   */
  public static String of(Type type, IntFunction<String> entityNames) {
    TreeRewriter speller =
        new TreeRewriter() {
          @Override
          protected Name name(Name name, Meanings meaning) {
            Name.Root root = name.root();
            String text;
            if (root instanceof Name.Imported it) {
              text = "import(" + Literals.quote(it.module().specifier()) + ")";
            } else if (root instanceof Name.Declared it) {
              text = entityNames.apply(it.index());
            } else {
              text = root instanceof Name.Global it ? it.text() : ((Name.Local) root).text();
            }
            return Name.of(new Name.Identifier(text), name.path());
          }
        };
    return LayoutWriter.flat(TypeLayout.of(speller.type(type)));
  }
}
