package dev.apisnapshot.internal.declarations;

import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.resolve.BareSpecifier;
import dev.apisnapshot.internal.resolve.NodeBuiltins;
import dev.apisnapshot.internal.resolve.Request;
import dev.apisnapshot.internal.resolve.TypesResolver;
import dev.apisnapshot.internal.surface.FactTopic;
import dev.apisnapshot.internal.syntax.ModuleName;
import dev.apisnapshot.internal.syntax.Position;
import dev.apisnapshot.internal.syntax.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the imports that lead somewhere for the author, and nowhere for a consumer. It goes by
 * package.json, and not by what is installed.
 */
final class ImportFlaws {
  /** Stands for every path that leaves the package, since those hold versions and build folders. */
  private static final String OUTSIDE = "../";

  /** A path alias that would otherwise pass for a scope. */
  private static final String ROOT_ALIAS = "@/";

  private final PackageJson manifest;
  private final Manifests manifests;
  private final TypesResolver resolver;
  private final PackageModules modules;

  ImportFlaws(
      PackageJson manifest, Manifests manifests, TypesResolver resolver, PackageModules modules) {
    this.manifest = manifest;
    this.manifests = manifests;
    this.resolver = resolver;
    this.modules = modules;
  }

  List<Flaw> in(BoundFile file, Program program) {
    List<Flaw> found = new ArrayList<>();
    for (SourceFile.Directive directive : file.directives) {
      if (directive.kind() == SourceFile.Kind.TYPES
          && !directive.target().specifier().equals("node")) {
        checkPackage(directive.target(), file, found);
      }
    }
    for (BoundFile.Request request : file.requests) {
      String specifier = request.module().specifier();
      if (request.module().position().checking() != Position.Checking.ON) {
        continue;
      }
      if (BareSpecifier.isPath(specifier)) {
        checkPath(request.module(), file, found);
      } else if (!program.merges.ambient.containsKey(specifier)
          && program.merges.ambientPattern(specifier) == null) {
        checkPackage(request.module(), file, found);
      }
    }
    return found;
  }

  private void checkPath(ModuleName module, BoundFile file, List<Flaw> found) {
    Path target = SlashPaths.resolve(SlashPaths.parent(file.path), module.specifier());
    if (target == null
        || !(modules.locate(module, file) instanceof ModuleLocator.Inside inside)
        || inside.file().displayName.endsWith(".json")) {
      return;
    }
    if (isOwn(file.path) && !isOwn(target)) {
      found.add(flaw(FactTopic.UNDECLARED_IMPORTS, OUTSIDE, module));
    }
    if (PackageModules.request(module, () -> modules.isEsm(file)) == Request.IMPORT
        && resolver.beside(target) == null) {
      found.add(flaw(FactTopic.NO_EXTENSIONS, "", module));
    }
  }

  private boolean isOwn(Path path) {
    Path root = manifest.directory();
    return path.startsWith(root) && !path.startsWith(root.resolve("node_modules"));
  }

  private void checkPackage(ModuleName module, BoundFile file, List<Flaw> found) {
    if (!(modules.locate(module, file) instanceof ModuleLocator.Foreign foreign)) {
      return;
    }
    String specifier = foreign.specifier();
    BareSpecifier bare = BareSpecifier.parse(specifier);
    PackageJson nearest = manifests.namedScopeOf(file.path);
    if (!specifier.startsWith("node:")
        && NodeBuiltins.named(specifier) == null
        && !modules.isOwnSpecifier(specifier)
        && !bare.isOfferedBy(manifest)
        && (nearest == null || !bare.isOfferedBy(nearest))) {
      String name = specifier.startsWith(ROOT_ALIAS) ? ROOT_ALIAS : bare.packageName();
      found.add(flaw(FactTopic.UNDECLARED_IMPORTS, name, module));
    } else if (keepsTypesToItself(bare)) {
      String types = bare.inTypesScope().packageName();
      Path installed = foreign.types();
      boolean hasOwn = installed != null && !isInTypesScope(installed);
      found.add(
          new Flaw(
              FactTopic.UNDECLARED_IMPORTS,
              types,
              types,
              module.position().line(),
              hasOwn ? bare.packageName() : ""));
    }
  }

  /** Consumers install a peer themselves, and with it its types; a dependency's they never see. */
  private boolean keepsTypesToItself(BareSpecifier bare) {
    String types = bare.inTypesScope().packageName();
    return lists("dependencies", bare.packageName())
        && !lists("peerDependencies", bare.packageName())
        && lists("devDependencies", types)
        && !manifest.dependsOn(types);
  }

  private boolean lists(String field, String name) {
    Json.Fields names = manifest.object(field);
    return names != null && names.get(name) != null;
  }

  private boolean isInTypesScope(Path file) {
    PackageJson owner = manifests.namedScopeOf(file);
    String name = owner == null ? null : owner.name();
    return name != null && name.startsWith("@types/");
  }

  private static Flaw flaw(FactTopic topic, String value, ModuleName module) {
    return new Flaw(topic, value, module.specifier(), module.position().line());
  }
}
