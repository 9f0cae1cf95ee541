package dev.apisnapshot.internal.drift.types;

import dev.apisnapshot.internal.drift.Audience;
import dev.apisnapshot.internal.drift.Excerpt;
import dev.apisnapshot.internal.drift.Finding;
import dev.apisnapshot.internal.drift.Rule;
import dev.apisnapshot.internal.snapshot.declarations.TypeText;
import dev.apisnapshot.internal.syntax.Identifiers;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.types.Answer;
import dev.apisnapshot.internal.types.Form;
import dev.apisnapshot.internal.types.Obstacle;
import dev.apisnapshot.internal.types.Term;
import dev.apisnapshot.internal.types.TermSyntax;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Puts types, and how they differ, into findings. */
final class TypeWording {
  private TypeWording() {}

  private static String code(Term type) {
    return TypeText.of(
        TermSyntax.of(type, it -> Name.of(new Name.Global(it.name()), List.of())), index -> "");
  }

  static String text(Term type) {
    return Excerpt.of(code(type));
  }

  static String became(Term old, Term now) {
    List<String> texts = Excerpt.ofDifferent(code(old), code(now));
    return texts.get(0).equals(texts.get(1))
        ? texts.get(0) + " is now another type of that name"
        : texts.get(0) + " became " + texts.get(1);
  }

  static String fromTo(Term old, Term now) {
    List<String> texts = Excerpt.ofDifferent(code(old), code(now));
    return texts.get(0).equals(texts.get(1))
        ? "inside " + texts.get(0)
        : "from " + texts.get(0) + " to " + texts.get(1);
  }

  static List<Finding> widened(String detail, Audience readers) {
    return readers.exists()
        ? Finding.of(Rule.OUTPUT_WIDENED, detail, readers)
        : Finding.of(Rule.INPUT_WIDENED, detail);
  }

  static List<Finding> narrowed(String detail, Audience suppliers) {
    return suppliers.exists()
        ? Finding.of(Rule.INPUT_NARROWED, detail, suppliers)
        : Finding.of(Rule.OUTPUT_NARROWED, detail);
  }

  static List<Finding> unproven(
      Term old, Term now, @Nullable Obstacle obstacle, Audience audience) {
    return Finding.of(
        Rule.UNPROVEN,
        fromTo(old, now) + (obstacle == null ? "" : ", and " + reason(obstacle)),
        audience);
  }

  static List<Finding> subtractsOtherKeys(Term type, Audience audience) {
    return Finding.of(Rule.UNPROVEN, "in what " + text(type) + " leaves out", audience);
  }

  private static String reason(Obstacle obstacle) {
    String where = text(obstacle.where());
    return switch (obstacle.kind()) {
      case NOT_INSTALLED -> "no declaration of " + where + " is installed";
      case UNDECLARED -> "nothing declares " + where;
      case GENERIC -> "what that means depends on the type given for " + where;
      case MIXIN -> "what " + where + " returns is not worked out";
      case TOO_COMPLEX -> where + " is too complex to work out";
    };
  }

  /** Names the member in which a type does not fit, if it is one. */
  static String where(Answer answer) {
    return answer instanceof Answer.No it && !it.path().isEmpty()
        ? ", which differ in "
            + Excerpt.of(
                it.path().stream().map(TypeWording::keyName).collect(Collectors.joining(".")))
        : "";
  }

  static String keyName(Term key) {
    if (key.form() instanceof Form.Literal it
        && it.value() instanceof String name
        && Identifiers.isIdentifierName(name)) {
      return name;
    }
    return "[" + text(key).replace("`", "").replaceFirst("^typeof ", "") + "]";
  }
}
