package dev.apisnapshot.internal.runtime;

import dev.apisnapshot.internal.resolve.Request;
import dev.apisnapshot.internal.runtime.ModuleFormats.Format;
import dev.apisnapshot.internal.runtime.engine.ModuleRecord;
import dev.apisnapshot.internal.runtime.engine.Realm;
import dev.apisnapshot.internal.runtime.engine.SourceModule;
import dev.apisnapshot.internal.runtime.engine.SourceModule.BrokenImport;
import dev.apisnapshot.internal.runtime.engine.SourcePosition;
import dev.apisnapshot.internal.runtime.engine.SyntaxFault;
import dev.apisnapshot.internal.runtime.engine.Thrown;
import dev.apisnapshot.internal.scan.ImportSites;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The ES modules of one realm: one for each real path. */
final class EsModules {
  private static final String REQUIRED_FACADE = "loader/required-facade.mjs";
  private static final String BUNDLED_REQUIRE = "api-snapshot:require";

  private final Sandbox sandbox;
  private final Realm realm;
  private final ModuleFacades facades;
  private final Map<String, SourceModule> modules = new HashMap<>();
  private final Map<SourceModule, Object> required = new HashMap<>();
  private boolean linksForRequire;

  EsModules(Sandbox sandbox) {
    this.sandbox = sandbox;
    this.realm = sandbox.realm;
    this.facades = new ModuleFacades(sandbox);
  }

  SourceModule at(Path file) {
    return parsed(sandbox.guestPath(file), sandbox.text(file));
  }

  /** Returns the namespace of each module that has run, by its path. */
  Map<String, Object> loaded() {
    Map<String, Object> namespaces = new HashMap<>();
    modules.forEach(
        (name, module) -> {
          if (module.isDone()) {
            namespaces.put(name, module.namespace());
          }
        });
    return namespaces;
  }

  /** Returns the linked module behind an {@code import()}. */
  ModuleRecord linked(String specifier, Path importer, @Nullable String type) {
    ModuleRecord module = find(specifier, importer, type, null);
    link(module);
    return module;
  }

  void link(ModuleRecord module) {
    try {
      module.link();
    } catch (RuntimeException e) {
      boolean unexplained =
          Thrown.of(e)
              .filter(thrown -> sandbox.errors.adviceOn(thrown.value()) == null)
              .isPresent();
      throw unexplained && module instanceof SourceModule source
          ? source.findBrokenImport().map(this::explain).orElse(e)
          : e;
    }
  }

  /** Returns what {@code require} gives for an ES module. */
  Object require(Path file) {
    SourceModule module = at(file);
    if (module.isRunning() && module.awaitingModules().isEmpty()) {
      if (sandbox.bundled) {
        return module.namespace();
      }
      throw cycleError("require() ES Module " + module.name());
    }
    boolean outer = linksForRequire;
    linksForRequire = true;
    try {
      link(module);
    } finally {
      linksForRequire = outer;
    }
    List<SourceModule> awaiting = module.awaitingModules();
    if (!awaiting.isEmpty()) {
      throw sandbox.errors.coded(
          "Error",
          "ERR_REQUIRE_ASYNC_MODULE",
          "require() cannot load "
              + module.name()
              + ": there is a top-level await in "
              + awaiting.get(0).name(),
          "Load it with import(), or leave this entry out with the `exclude` option.");
    }
    module.poll();
    return required.computeIfAbsent(module, this::requiredValue);
  }

  /** Compilers take a default export from {@code require} only if it is marked with __esModule. */
  private Object requiredValue(SourceModule module) {
    Object namespace = module.namespace();
    if (realm.hasOwn(namespace, "module.exports")) {
      return realm.get(namespace, "module.exports");
    }
    if (!realm.hasOwn(namespace, "default") || realm.hasOwn(namespace, "__esModule")) {
      return namespace;
    }
    SourceModule facade =
        new SourceModule(
            realm,
            Resources.sourceName(REQUIRED_FACADE),
            Resources.text(REQUIRED_FACADE),
            (importer, specifier, type) -> module);
    facade.link();
    facade.poll();
    return facade.namespace();
  }

  private SourceModule parsed(String name, String text) {
    SourceModule module = modules.get(name);
    if (module == null) {
      try {
        module = parse(name, text);
      } catch (SyntaxFault fault) {
        throw sandbox.errors.syntax(fault);
      }
      modules.put(name, module);
    }
    return module;
  }

  private SourceModule parse(String name, String text) {
    SourceModule plain = new SourceModule(realm, name, text, this::resolve);
    if (sandbox.bundled && text.contains("require(")) {
      try {
        // Bundlers let ES modules call require. An import at the end moves no line or column.
        String withRequire = text + "\n;import require from '" + BUNDLED_REQUIRE + "'";
        return new SourceModule(realm, name, withRequire, this::resolve);
      } catch (SyntaxFault declaresItsOwnRequire) {
        return plain;
      }
    }
    return plain;
  }

  private ModuleRecord resolve(SourceModule importer, String specifier, @Nullable String type) {
    if (specifier.equals(BUNDLED_REQUIRE)) {
      return facades.ofDefault(() -> sandbox.commonJs.createRequire(importer.name()));
    }
    try {
      return find(specifier, sandbox.importerAt(importer.name()), type, importer);
    } catch (RuntimeException e) {
      sandbox.errors.locate(e, () -> placeOf(specifier, importer));
      throw e;
    }
  }

  private ModuleRecord find(
      String specifier, Path from, @Nullable String type, @Nullable SourceModule importer) {
    if (specifier.startsWith("data:")) {
      return inline(specifier);
    }
    ImportTarget target = sandbox.targets.find(specifier, from, Request.IMPORT);
    if (target instanceof ImportTarget.Refused refused) {
      throw sandbox.errors.refused(refused);
    }
    if (target instanceof ImportTarget.Inline data) {
      return inline(data.url());
    }
    ModuleFacades.Importer asking = new ModuleFacades.Importer(from, importer, specifier);
    if (!(target instanceof ImportTarget.File found)) {
      return facades.of(target, asking);
    }
    Path file = found.path();
    Format format =
        sandbox.targets.isServed(file)
            ? ModuleFormats.inBrowser(file)
            : sandbox.formats.of(file, Request.IMPORT);
    if (!sandbox.bundled && format != Format.ASSET) {
      checkType(file, format, type);
      checkCycle(file, format);
    }
    return format == Format.MODULE ? at(file) : facades.of(file, format, asking);
  }

  private ModuleRecord inline(String url) {
    int comma = Math.max(0, url.indexOf(','));
    String mediaType = url.substring(0, comma);
    String content = GuestPaths.decode(url.substring(comma + 1));
    String text =
        mediaType.endsWith(";base64")
            ? new String(Base64.getMimeDecoder().decode(content), StandardCharsets.UTF_8)
            : content;
    return mediaType.contains("json")
        ? facades.ofDefault(() -> sandbox.resources.parseJson(text))
        : parsed(url, text);
  }

  private void checkType(Path file, Format format, @Nullable String type) {
    if (format == Format.JSON && type == null) {
      throw sandbox.errors.coded(
          "TypeError",
          "ERR_IMPORT_ATTRIBUTE_MISSING",
          "Module \"" + sandbox.guestPath(file) + "\" needs an import attribute of \"type: json\"",
          "Add `with { type: 'json' }` to the import.");
    }
    if (type != null && !(format == Format.JSON && type.equals("json"))) {
      throw sandbox.errors.coded(
          "TypeError",
          type.equals("json")
              ? "ERR_IMPORT_ATTRIBUTE_TYPE_INCOMPATIBLE"
              : "ERR_IMPORT_ATTRIBUTE_UNSUPPORTED",
          "Module \"" + sandbox.guestPath(file) + "\" is not of type \"" + type + "\"",
          "Correct the import's attributes.");
    }
  }

  private void checkCycle(Path file, Format format) {
    if (linksForRequire
        && (format == Format.MODULE ? at(file).isRunning() : sandbox.commonJs.isRunning(file))) {
      throw cycleError("import " + sandbox.guestPath(file));
    }
  }

  private RuntimeException cycleError(String action) {
    return sandbox.errors.coded(
        "Error",
        "ERR_REQUIRE_CYCLE_MODULE",
        "Cannot " + action + " in a cycle",
        "Node.js allows no cycle through require() of an ES module. Break the cycle.");
  }

  private RuntimeException explain(BrokenImport broken) {
    String problem =
        broken.ambiguous()
            ? "' contains conflicting star exports for name '"
            : "' does not provide an export named '";
    return sandbox.errors.syntax(
        placeOf(broken.specifier(), broken.importer()),
        "The requested module '" + broken.specifier() + problem + broken.name() + "'",
        "Correct the import or rebuild the package. From CommonJS, only the names that Node.js"
            + " detects can be imported; the default export has the others.");
  }

  private SourcePosition placeOf(String specifier, SourceModule importer) {
    String text = importer.text();
    return SourcePosition.at(importer.name(), text, ImportSites.offsetOf(specifier, text));
  }
}
