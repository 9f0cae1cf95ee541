package dev.apisnapshot.internal.entries;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.resolve.DeclarationNames;
import dev.apisnapshot.internal.resolve.Loader;
import dev.apisnapshot.internal.resolve.TypesResolver;
import dev.apisnapshot.internal.surface.PackageSurface.Kind;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;

/** Finds the declaration side of an entry. */
final class DeclarationsFinder {
  private final InputFiles files;
  private final TypesResolver resolver;

  DeclarationsFinder(InputFiles files, Manifests manifests) {
    this.files = files;
    this.resolver = new TypesResolver(files, manifests);
  }

  EntryTarget find(PackageJson manifest, Subpath subpath, Loader loader) {
    Path file = resolver.resolveEntry(manifest, subpath.text(), loader);
    if (file != null) {
      return classify(file, subpath);
    }
    Json.Text promised =
        subpath.isNamed() ? resolver.promisedFor(manifest, subpath.text(), loader) : null;
    if (promised == null) {
      return EntryTarget.NOTHING;
    }
    Path path = SlashPaths.resolve(manifest.directory(), promised.value());
    if (path != null && files.isFile(path)) {
      return EntryTarget.failed(
          null,
          Diagnostic.at(
              PackageJson.FILE_NAME,
              promised.line(),
              0,
              "TypeScript gets no declarations from " + promised.value(),
              "Name a .d.ts file by a path that starts with ./, and check any \"typesVersions\"."));
    }
    return EntryTarget.failed(
        path == null ? null : kindOf(path), EntryErrors.missing("declaration file", promised));
  }

  /** Finds the declarations of a file that the {@code entries} option names. */
  EntryTarget beside(Path script, Subpath subpath) {
    Path file = resolver.beside(script);
    return file == null ? EntryTarget.NOTHING : classify(file, subpath);
  }

  private EntryTarget classify(Path file, Subpath subpath) {
    if (DeclarationNames.isDeclaration(SlashPaths.name(file))) {
      return EntryTarget.of(kindOf(file), file);
    }
    if (subpath.origin() == Subpath.Origin.ANY_FILE) {
      return EntryTarget.NOTHING;
    }
    return EntryTarget.failed(
        kindOf(file),
        Diagnostic.in(
            files.display(file),
            "the types of this entry point are TypeScript source, and only declarations are read",
            "Emit them with `tsc --declaration`, or set the option `surfaces` to runtime."));
  }

  private Kind kindOf(Path file) {
    return resolver.isEsm(file) ? Kind.MODULE_TYPES : Kind.COMMONJS_TYPES;
  }
}
