package dev.apisnapshot.internal.syntax;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes a tree on one line as {@code Node(parts)}, leaving out what is absent, false or empty. */
final class Outline {
  private Outline() {}

  static String of(Object node) {
    if (node instanceof Collection<?> nodes) {
      return nodes.stream().map(Outline::of).collect(Collectors.joining(", ", "[", "]"));
    } else if (node instanceof Doc doc) {
      return doc.deprecated() ? "deprecated" : "";
    } else if (node instanceof Type.Keyword keyword) {
      return "<" + keyword.word() + ">";
    } else if (node instanceof Type.StringLiteral literal) {
      return Literals.quote(literal.value());
    } else if (node instanceof Type.NumberLiteral literal) {
      return Literals.number(literal.value());
    } else if (node instanceof Type.BigIntLiteral literal) {
      return literal.value() + "n";
    } else if (node instanceof Type.Reference reference && reference.arguments().isEmpty()) {
      return of(reference.name());
    } else if (node instanceof Name name) {
      return of(name.root()) + name.path().stream().map(p -> "." + p).collect(Collectors.joining());
    } else if (node instanceof Signature.Parameter parameter
        && parameter.label().equals(parameter.name())) {
      return String.join(" ", parts(parameter.withLabel("")));
    } else if (node instanceof Record parent) {
      String parts = String.join(" ", parts(parent));
      return isWrapper(parent) ? parts : node.getClass().getSimpleName() + "(" + parts + ")";
    }
    return node.toString();
  }

  private static boolean isWrapper(Record node) {
    return node instanceof Name.Identifier
        || node instanceof Key.Text
        || node instanceof Expression.Literal
        || node instanceof Expression.Named
        || node instanceof Signature
        || node instanceof Signature.Parameter
        || node instanceof Type.TupleElement
        || node instanceof TypeParameter
        || node instanceof ModuleName
        || node instanceof Statement.Declare
        || node instanceof Statement.Specifier;
  }

  private static List<String> parts(Record node) {
    List<String> parts = new ArrayList<>();
    for (RecordComponent component : node.getClass().getRecordComponents()) {
      Object value = valueOf(component, node);
      if (!isAbsent(value)) {
        parts.add(value instanceof Boolean ? component.getName() : of(value));
      }
    }
    parts.removeIf(String::isEmpty);
    return parts;
  }

  private static boolean isAbsent(Object value) {
    return value == null
        || value instanceof Position
        || value.equals(false)
        || value == Statement.Exposure.NONE
        || value == ModuleName.Mode.IMPLIED
        || (value instanceof Collection<?> elements && elements.isEmpty())
        || (value instanceof Map<?, ?> entries && entries.isEmpty());
  }

  private static Object valueOf(RecordComponent component, Record node) {
    try {
      return component.getAccessor().invoke(node);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(component.toString(), e);
    }
  }
}
