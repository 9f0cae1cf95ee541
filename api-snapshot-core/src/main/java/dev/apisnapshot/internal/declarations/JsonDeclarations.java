package dev.apisnapshot.internal.declarations;

import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.files.JsonReader;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Doc;
import dev.apisnapshot.internal.syntax.Expression;
import dev.apisnapshot.internal.syntax.Key;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.SourceFile;
import dev.apisnapshot.internal.syntax.Statement;
import dev.apisnapshot.internal.syntax.Type;
import java.util.List;
import java.util.Set;

/** Gives an imported JSON file the type that TypeScript infers for it. */
final class JsonDeclarations {
  private JsonDeclarations() {}

  static SourceFile of(String text, String displayName) {
    Type type = type(JsonReader.read(text, displayName, "Correct the JSON file."));
    return new SourceFile(
        List.of(),
        List.of(
            new Statement.Declare(
                Statement.Exposure.NONE,
                "json",
                new Declaration.Variable(Doc.NONE, Declaration.Binding.CONST, type, null)),
            new Statement.ExportAssignment(
                Doc.NONE, new Expression.Named(Name.of(new Name.Identifier("json"), List.of())))));
  }

  private static Type type(Json json) {
    if (json instanceof Json.Fields it) {
      return new Type.ObjectType(
          it.byName().entrySet().stream()
              .<Member>map(
                  field ->
                      new Member.Property(
                          Doc.NONE,
                          Set.of(),
                          new Key.Text(field.getKey()),
                          false,
                          type(field.getValue()),
                          null))
              .toList());
    }
    if (json instanceof Json.Items it) {
      return new Type.ArrayOf(
          it.values().isEmpty()
              ? new Type.Keyword("never")
              : new Type.Union(it.values().stream().map(JsonDeclarations::type).toList()));
    }
    return new Type.Keyword(
        json instanceof Json.Text
            ? "string"
            : json instanceof Json.Numeral
                ? "number"
                : json instanceof Json.Flag ? "boolean" : "null");
  }
}
