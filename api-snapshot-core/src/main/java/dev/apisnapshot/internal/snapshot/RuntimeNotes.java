package dev.apisnapshot.internal.snapshot;

import dev.apisnapshot.internal.surface.RuntimeBase;
import dev.apisnapshot.internal.surface.RuntimeValue;
import dev.apisnapshot.internal.surface.RuntimeValue.BuiltIn;
import dev.apisnapshot.internal.surface.RuntimeValue.Callable;
import dev.apisnapshot.internal.surface.RuntimeValue.Instance;
import dev.apisnapshot.internal.surface.RuntimeValue.Primitive;
import dev.apisnapshot.internal.surface.RuntimeValue.PrimitiveType;
import dev.apisnapshot.internal.surface.RuntimeValue.Unreadable;
import dev.apisnapshot.internal.syntax.Comment;
import dev.apisnapshot.internal.syntax.Lexer;
import dev.apisnapshot.internal.syntax.Token;
import dev.apisnapshot.result.ApiSnapshotException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the comments that say what a value is. Any other comment is passed over. */
final class RuntimeNotes {
  private static final Pattern NOTE =
      Pattern.compile(
          "undefined|null|boolean|number|bigint|string|symbol|object|array|unreadable"
              + "|(?:instanceof|extends|same as|built-in) .+");

  private final Lexer lexer;
  private final RuntimeScope scope;

  RuntimeNotes(Lexer lexer, RuntimeScope scope) {
    this.lexer = lexer;
    this.scope = scope;
  }

  /** Returns the note just before the current token. */
  @Nullable Comment before() {
    return first(lexer.commentsBefore());
  }

  /** Returns the note after a value. Formatters move it behind a comma or a semicolon. */
  @Nullable Comment after() {
    List<Comment> comments = new ArrayList<>(lexer.commentsBefore());
    if (lexer.at(",") || lexer.at(";")) {
      Lexer.Mark separator = lexer.mark();
      lexer.next();
      comments.addAll(lexer.commentsBefore());
      lexer.reset(separator);
    }
    return first(comments);
  }

  /** Returns the value that the note describes; {@code code} is null if it only holds a place. */
  RuntimeValue apply(Comment note, @Nullable RuntimeValue code) {
    String text = note.content();
    if (text.startsWith("extends ") && code instanceof Callable function) {
      return new Callable(
          function.kind(),
          function.parameters(),
          scope.base(argument(note, "extends ", RuntimeScope::path)),
          function.members(),
          function.instanceMembers());
    }
    if (text.equals("array") || text.startsWith("instanceof ")) {
      RuntimeBase base =
          text.equals("array")
              ? RuntimeBase.ARRAY
              : scope.base(argument(note, "instanceof ", RuntimeScope::path));
      if (code instanceof Instance object) {
        return new Instance(base, object.elements(), object.members());
      }
      if (code == null) {
        return new Instance(base, null, Map.of());
      }
    }
    if (code != null || text.startsWith("extends ")) {
      throw lexer.error(note.position(), "This comment does not fit the value beside it.");
    }
    if (text.startsWith("same as ")) {
      RuntimeScope.Path path = argument(note, "same as ", RuntimeScope::path);
      return scope.reference(
          new RuntimeScope.Path(path.root(), path.keys(), false, note.position()), lexer);
    }
    if (text.startsWith("built-in ")) {
      return new BuiltIn(argument(note, "built-in ", words -> words.take(Token.STRING, "a name")));
    }
    return switch (text) {
      case "object" -> new Instance(null, null, Map.of());
      case "unreadable" -> new Unreadable();
      default -> new Primitive(PrimitiveType.valueOf(text.toUpperCase(Locale.ROOT)), null);
    };
  }

  private <T> T argument(Comment note, String keyword, Function<Lexer, T> reader) {
    try {
      Lexer words = new Lexer(note.content().substring(keyword.length()), "", "");
      T argument = reader.apply(words);
      words.take(Token.END, "the end of the comment");
      return argument;
    } catch (ApiSnapshotException e) {
      throw lexer.error(note.position(), "In this comment: " + e.diagnostic().cause());
    }
  }

  private static @Nullable Comment first(List<Comment> comments) {
    for (Comment comment : comments) {
      if (comment.text().startsWith("/*") && NOTE.matcher(comment.content()).matches()) {
        return comment;
      }
    }
    return null;
  }
}
