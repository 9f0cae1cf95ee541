package dev.apisnapshot.internal.openpkg;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.apisnapshot.config.OpenPkgOptions;
import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.surface.AnnotatedSurface;
import dev.apisnapshot.internal.surface.DeclarationSurface.Export;
import dev.apisnapshot.internal.surface.NameGlob;
import dev.apisnapshot.internal.surface.SchemaSurface;
import dev.apisnapshot.internal.types.EntryScope;
import dev.apisnapshot.internal.types.InstalledTypes;
import dev.apisnapshot.internal.types.TypeSystem;
import dev.apisnapshot.result.Diagnostic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An entry's OpenPkg document, with the diagnostics that writing it gave. */
public final class OpenPkgDocument {
  private final AnnotatedSurface source;
  private final OpenPkgOptions options;
  private final Map<String, Export> exports;
  private final TypeTable table;
  private final Schemas schemas;
  private final Definitions definitions;
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  /**
   * What the document is about.
   *
   * @param file the entry's file, as diagnostics show it
   * @param fromSource whether the declarations were compiled from TypeScript
   * @param explain restates a place in compiled declarations as one in their source
   */
  public record Subject(
      String name,
      @Nullable PackageJson manifest,
      String file,
      boolean fromSource,
      UnaryOperator<Diagnostic> explain) {}

  /** The document's text, and the diagnostics by file and line. */
  public record Written(String json, List<Diagnostic> diagnostics) {}

  private OpenPkgDocument(Subject subject, AnnotatedSurface source, OpenPkgOptions options) {
    this.source = source;
    this.options = options;
    this.exports = ExportList.named(source.surface());
    // The surface holds what it reaches of dependencies and of other entries.
    TypeSystem system = new TypeSystem(InstalledTypes.NONE);
    EntryScope scope = system.add("", Map.of(".", source.surface())).values().iterator().next();
    this.table = new TypeTable(source, scope, exports);
    this.schemas =
        new Schemas(
            system,
            table,
            new Documentation(source.files(), subject.explain()),
            options.maxTypeDepth());
    this.definitions = new Definitions(schemas);
  }

  /**
   * Returns the document. It recurses as deeply as the types nest, so it wants a large stack.
   *
   * @param runtime the schemas that the evaluated entry gave, if it was evaluated
   */
  public static Written write(
      Subject subject,
      AnnotatedSurface source,
      @Nullable SchemaSurface runtime,
      OpenPkgOptions options) {
    return new OpenPkgDocument(subject, source, options).write(subject, runtime);
  }

  private Written write(Subject subject, @Nullable SchemaSurface runtime) {
    ObjectNode document = Nodes.object();
    document.put("$schema", "https://openpkg.dev/schemas/v0.4.0/openpkg.schema.json");
    document.put("openpkg", "0.4.0").set("meta", meta(subject));
    ArrayNode list = document.putArray("exports");
    list.addAll(new ExportList(source, schemas, definitions).of(chosen(subject.file())));
    source
        .surface()
        .exports()
        .stars()
        .keySet()
        .forEach(from -> addStar(list, from, subject.file()));
    document
        .putArray("types")
        .addAll(new TypeList(source, schemas, definitions, diagnostics::add).of(exports.values()));
    ObjectNode generation =
        document
            .putObject("generation")
            .put("generator", "api-snapshot")
            .put("mode", subject.fromSource() ? "source" : "declaration-only");
    if (runtime != null) {
      generation.put("schemaExtraction", "hybrid");
      RuntimeSchemas merger = new RuntimeSchemas(subject.file(), diagnostics::add);
      runtime
          .exports()
          .forEach(
              (key, schema) -> {
                String name = key.equals("module.exports") ? "default" : key;
                if (isChosen(name)) {
                  merger.merge(list, name, schema.output());
                }
              });
    }
    Dialects.convert(document, options.schemaTarget());
    diagnostics.addAll(source.problems());
    diagnostics.addAll(table.unresolved());
    diagnostics.replaceAll(subject.explain());
    diagnostics.sort(
        Comparator.comparing((Diagnostic it) -> it.file().orElse(""))
            .thenComparingInt(Diagnostic::line)
            .thenComparingInt(Diagnostic::column));
    return new Written(Nodes.print(document), List.copyOf(diagnostics));
  }

  private static ObjectNode meta(Subject subject) {
    ObjectNode meta = Nodes.object().put("name", subject.name());
    PackageJson manifest = subject.manifest();
    if (manifest != null) {
      for (String field : List.of("version", "description", "license", "repository")) {
        Nodes.putText(meta, field, manifest.text(field));
      }
      Json.Fields repository = manifest.object("repository");
      Nodes.putText(meta, "repository", repository == null ? null : repository.text("url"));
    }
    return meta.put("ecosystem", "js/ts");
  }

  private Map<String, Export> chosen(String file) {
    for (String glob : options.only()) {
      if (exports.keySet().stream().noneMatch(name -> matches(List.of(glob), name))) {
        diagnostics.add(
            Diagnostic.in(file, "no export matches '" + glob + "'", "Correct the option only."));
      }
    }
    Map<String, Export> chosen = new TreeMap<>(exports);
    chosen.keySet().removeIf(name -> !isChosen(name));
    return chosen;
  }

  private boolean isChosen(String name) {
    return (options.only().isEmpty() || matches(options.only(), name))
        && !matches(options.ignore(), name);
  }

  private static boolean matches(List<String> globs, String name) {
    return globs.stream().anyMatch(glob -> new NameGlob(glob).matches(name));
  }

  /** Stands for all that {@code export *} passes on from a package that was not followed. */
  private void addStar(ArrayNode list, String from, String file) {
    if (isChosen("*")) {
      ObjectNode node = list.addObject().put("id", "* from " + from).put("name", "*");
      node.put("kind", "external").put("x-ts-package", from);
    }
    if (table.isUntyped(from)) {
      diagnostics.add(
          Diagnostic.in(
              file,
              "unresolved exports: no declarations are installed for '" + from + "'",
              "Install the package, or its @types package."));
    }
  }
}
