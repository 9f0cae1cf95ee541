package dev.apisnapshot.internal.runtime;

import dev.apisnapshot.internal.resolve.BareSpecifier;
import dev.apisnapshot.internal.resolve.Request;
import dev.apisnapshot.internal.runtime.engine.ModuleRecord;
import dev.apisnapshot.internal.runtime.engine.NativeFunction;
import dev.apisnapshot.internal.runtime.engine.Realm;
import dev.apisnapshot.internal.runtime.engine.SourcePosition;
import dev.apisnapshot.internal.scan.ImportSites;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Serves {@code import()} and {@code import.meta}. */
final class ImportHooks implements Realm.ModuleHooks {
  private final Sandbox sandbox;
  private final Realm realm;

  ImportHooks(Sandbox sandbox) {
    this.sandbox = sandbox;
    this.realm = sandbox.realm;
  }

  @Override
  public Object importDynamically(String referrer, String specifier, @Nullable String type) {
    Path importer = sandbox.importerAt(referrer);

    NativeFunction start =
        call -> {
          ModuleRecord module = linked(specifier, importer, type);
          NativeFunction namespace = ignored -> module.namespace();
          return List.of(module.evaluate(), namespace);
        };
    return sandbox.resources.invoke("loader/dynamic-import.js", "importLater", start);
  }

  private ModuleRecord linked(String specifier, Path importer, @Nullable String type) {
    try {
      return sandbox.esModules.linked(specifier, importer, type);
    } catch (RuntimeException e) {
      if (sandbox.readable.allows(importer) && sandbox.inputs.files().isFile(importer)) {
        String text = sandbox.text(importer);
        sandbox.errors.locate(
            e,
            () ->
                SourcePosition.at(
                    sandbox.guestPath(importer), text, ImportSites.offsetOf(specifier, text)));
      }
      throw e;
    }
  }

  @Override
  public void initializeImportMeta(String module, Object meta) {
    boolean isFile = module.startsWith("/");
    if (isFile) {
      realm.set(meta, "dirname", module.substring(0, module.lastIndexOf('/')));
      realm.set(meta, "filename", module);
    }
    if (sandbox.bundled) {
      realm.set(meta, "env", sandbox.newEnvironment());
    }
    realm.set(meta, "main", false);
    realm.setFunction(meta, "resolve", call -> resolve(call.string(0), module));
    realm.set(meta, "url", isFile ? GuestPaths.toUrl(module) : module);
  }

  private String resolve(String specifier, String module) {
    Path importer = sandbox.importerAt(module);
    ImportTarget target = sandbox.targets.find(specifier, importer, Request.IMPORT);
    if (target instanceof ImportTarget.File file) {
      return GuestPaths.toUrl(sandbox.guestPath(file.path()));
    } else if (target instanceof ImportTarget.Inline data) {
      return data.url();
    } else if (target instanceof ImportTarget.Builtin builtin) {
      return "node:" + builtin.name();
    } else if (target instanceof ImportTarget.Refused refused) {
      if (BareSpecifier.isPath(specifier)) {
        // A path is only a URL here, and need not lead to a file.
        String base = GuestPaths.toUrl(module);
        Object url = realm.get(realm.global(), "URL");
        return realm.text(realm.invoke(url, "parse", specifier, base));
      }
      if (!specifier.contains(":")) {
        throw sandbox.errors.refused(refused);
      }
    }
    return specifier;
  }
}
