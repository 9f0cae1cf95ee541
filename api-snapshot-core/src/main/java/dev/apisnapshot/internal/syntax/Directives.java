package dev.apisnapshot.internal.syntax;

import dev.apisnapshot.internal.syntax.SourceFile.Directive;
import dev.apisnapshot.internal.syntax.SourceFile.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the triple-slash references at the top of a file. */
final class Directives {
  private static final Pattern REFERENCE =
      Pattern.compile("///\\s*<reference\\s.*/>", Pattern.CASE_INSENSITIVE);
  private static final Pattern ATTRIBUTE = Pattern.compile("\\s([\\w-]+)\\s*=\\s*(['\"])(.*?)\\2");
  private static final List<Kind> PRECEDENCE = List.of(Kind.TYPES, Kind.LIB, Kind.PATH);

  private Directives() {}

  /** Returns the directives among the comments before the lexer's token. */
  static List<Directive> before(Lexer lexer) {
    List<Directive> directives = new ArrayList<>();
    for (Comment comment : lexer.commentsBefore()) {
      if (REFERENCE.matcher(comment.text()).lookingAt()) {
        Map<String, String> attributes = attributes(comment.text());
        if (!attributes.containsKey("no-default-lib")) {
          directives.add(directive(attributes, comment.position(), lexer));
        }
      }
    }
    return List.copyOf(directives);
  }

  private static Map<String, String> attributes(String comment) {
    Map<String, String> attributes = new HashMap<>();
    Matcher attribute = ATTRIBUTE.matcher(comment);
    while (attribute.find()) {
      attributes.putIfAbsent(attribute.group(1).toLowerCase(Locale.ROOT), attribute.group(3));
    }
    return attributes;
  }

  private static Directive directive(
      Map<String, String> attributes, Position position, Lexer lexer) {
    for (Kind kind : PRECEDENCE) {
      String target = attributes.get(kind.name().toLowerCase(Locale.ROOT));
      if (target != null) {
        ModuleName.Mode mode = ImportExportParser.modeOf(attributes, position, lexer);
        return new Directive(kind, new ModuleName(target, mode, position));
      }
    }
    throw lexer.error(position, "This reference has no path, types or lib attribute.");
  }
}
