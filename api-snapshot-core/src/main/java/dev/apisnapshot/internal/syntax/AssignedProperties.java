package dev.apisnapshot.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** In a source file, {@code f.key = value} adds to the type of a function, so that is not known. */
final class AssignedProperties {
  private static final Pattern ASSIGNMENT =
      Pattern.compile(
          "(?<![.\\p{javaJavaIdentifierPart}])(\\p{javaJavaIdentifierPart}++)\\s*+"
              + "(?:\\.\\s*+\\p{javaJavaIdentifierPart}++|\\[[^\\[\\]]++])\\s*+=(?![=>])");

  private AssignedProperties() {}

  /** Gives each function that the text assigns to a type that cannot be bound. */
  static SourceFile marked(SourceFile file, String text) {
    Set<String> names =
        ASSIGNMENT.matcher(text).results().map(it -> it.group(1)).collect(Collectors.toSet());
    return new SourceFile(file.directives(), marked(file.statements(), names));
  }

  private static List<Statement> marked(List<Statement> statements, Set<String> names) {
    List<Statement> marked = new ArrayList<>();
    for (Statement statement : statements) {
      if (statement instanceof Statement.Namespace it) {
        marked.add(
            new Statement.Namespace(it.doc(), it.exported(), it.name(), marked(it.body(), names)));
      } else if (statement instanceof Statement.Declare it
          && names.contains(it.name())
          && isFunction(it.declaration())) {
        Doc doc = it.declaration().doc();
        Type type =
            ValueParser.inferred("the properties assigned to '" + it.name() + "'", doc.position());
        marked.add(
            new Statement.Declare(
                it.exposure(),
                it.name(),
                new Declaration.Variable(doc, Declaration.Binding.CONST, type, null)));
      } else {
        marked.add(statement);
      }
    }
    return List.copyOf(marked);
  }

  private static boolean isFunction(Declaration declaration) {
    return declaration instanceof Declaration.Overload
        || (declaration instanceof Declaration.Variable it
            && it.type() instanceof Type.FunctionType);
  }
}
