package dev.apisnapshot.internal.runtime;

import dev.apisnapshot.internal.files.LastResort;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.resolve.Request;
import dev.apisnapshot.internal.runtime.engine.Realm;
import dev.apisnapshot.internal.runtime.engine.SourceModule;
import dev.apisnapshot.internal.runtime.engine.SyntaxFault;
import dev.apisnapshot.internal.scan.FreeWords;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** Decides what kind of module a file is, as Node.js 24 or as a bundler would. */
final class ModuleFormats {
  enum Format {
    MODULE,
    COMMONJS,
    JSON,
    /** A style sheet, an image or the like, which only bundlers import. */
    ASSET
  }

  static final List<String> COMMONJS_SCOPE =
      List.of("exports", "require", "module", "__filename", "__dirname");

  private static final Set<String> SCRIPTS = Set.of("", "js", "mjs", "cjs");
  private static final Set<String> TYPESCRIPT = Set.of("ts", "mts", "cts", "tsx");
  private static final Pattern ASSETS =
      Pattern.compile(
          "css|s[ac]ss|less|styl|p(ost)?css|svg|a?png|jpe?g|gif|webp|avif|ico|bmp|woff2?|[ot]tf|eot"
              + "|mp[34]|webm|ogg|wav|html?|txt|md|xml|csv|pdf|glsl|wgsl|frag|vert|wasm");

  private final PackageInputs inputs;
  private final Realm realm;
  private final LoadErrors errors;
  private final boolean bundled;

  ModuleFormats(PackageInputs inputs, Realm realm, LoadErrors errors, boolean bundled) {
    this.inputs = inputs;
    this.realm = realm;
    this.errors = errors;
    this.bundled = bundled;
  }

  Format of(Path file, Request request) {
    String extension = extensionOf(file);
    if (extension.equals("json")) {
      return Format.JSON;
    }
    if (!SCRIPTS.contains(extension)) {
      if (bundled && ASSETS.matcher(extension.toLowerCase(Locale.ROOT)).matches()) {
        return Format.ASSET;
      }
      refuseUnlessScript(file, extension, request);
      return bySyntax(file);
    }
    String type = declaredType(file);
    if (type.equals("module")) {
      return bundled && isDisguisedCommonJs(file) ? Format.COMMONJS : Format.MODULE;
    }
    return type.equals("commonjs") && !bundled ? Format.COMMONJS : bySyntax(file);
  }

  /** A browser reads no package.json, and takes any script that it imports for a module. */
  static Format inBrowser(Path file) {
    return switch (extensionOf(file)) {
      case "json" -> Format.JSON;
      case "css" -> Format.ASSET;
      default -> Format.MODULE;
    };
  }

  /** Returns whether the extension or package.json, and not just the syntax, makes it a module. */
  boolean isDeclaredModule(Path file) {
    return declaredType(file).equals("module");
  }

  /** A file is CommonJS unless it parses only as an ES module. */
  Format bySyntax(Path file) {
    if (hasModuleStatements(file)) {
      return Format.MODULE;
    }
    try {
      realm.compileFunction(name(file), inputs.files().readText(file), COMMONJS_SCOPE);
      return Format.COMMONJS;
    } catch (SyntaxFault asCommonJs) {
      try {
        parseAsModule(file);
        return Format.MODULE;
      } catch (SyntaxFault asModule) {
        throw errors.syntax(asModule.place().isAfter(asCommonJs.place()) ? asModule : asCommonJs);
      }
    }
  }

  /** Saves the parse as CommonJS, which would fail, for a module that is easy to recognise. */
  private boolean hasModuleStatements(Path file) {
    String text = inputs.files().readText(file);
    if (!beginsLine(text, "import ") && !beginsLine(text, "export ")) {
      return false;
    }
    try {
      return parseAsModule(file).hasImportsOrExports();
    } catch (SyntaxFault asModule) {
      return false;
    }
  }

  private static boolean beginsLine(String text, String word) {
    return text.startsWith(word) || text.contains("\n" + word);
  }

  static String extensionOf(Path file) {
    String name = SlashPaths.name(file);
    int dot = name.lastIndexOf('.');
    return dot <= 0 ? "" : name.substring(dot + 1);
  }

  private String declaredType(Path file) {
    return switch (extensionOf(file)) {
      case "mjs" -> "module";
      case "cjs" -> "commonjs";
      default -> {
        PackageJson scope = inputs.manifests().scopeOf(file);
        yield scope == null ? "" : Objects.requireNonNullElse(scope.type(), "");
      }
    };
  }

  private boolean isDisguisedCommonJs(Path file) {
    try {
      return !parseAsModule(file).hasImportsOrExports()
          && FreeWords.anyIn(inputs.files().readText(file), Set.of("module", "exports"))
          && bySyntax(file) == Format.COMMONJS;
    } catch (SyntaxFault asModule) {
      return bySyntax(file) == Format.COMMONJS;
    }
  }

  private SourceModule parseAsModule(Path file) {
    return new SourceModule(
        realm, name(file), inputs.files().readText(file), (importer, specifier, type) -> importer);
  }

  private void refuseUnlessScript(Path file, String extension, Request request) {
    String exclude = "leave this entry out with the `exclude` option.";
    String name = name(file);
    if (extension.equals("node") || extension.equals("wasm")) {
      boolean isAddon = extension.equals("node");
      throw errors.coded(
          "Error",
          isAddon ? "ERR_DLOPEN_FAILED" : "ERR_UNKNOWN_FILE_EXTENSION",
          "Cannot load the " + (isAddon ? "native addon " : "WebAssembly module ") + name,
          LastResort.after(
              "Only JavaScript runs here. Name its package in the `external` option."));
    }
    if (TYPESCRIPT.contains(extension)) {
      throw errors.coded(
          "TypeError",
          "ERR_UNKNOWN_FILE_EXTENSION",
          "Cannot load the TypeScript file " + name,
          "Compile it to JavaScript first, or " + exclude);
    }
    if (request == Request.IMPORT && !bundled) {
      throw errors.coded(
          "TypeError",
          "ERR_UNKNOWN_FILE_EXTENSION",
          "Unknown file extension \"." + extension + "\" for " + name,
          "Node.js cannot import it. If the entry is for bundlers, put it under the \"browser\" or"
              + " \"module\" condition, or "
              + exclude);
    }
  }

  private String name(Path file) {
    return inputs.paths().guest(file);
  }
}
