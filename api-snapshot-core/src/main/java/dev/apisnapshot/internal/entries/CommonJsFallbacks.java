package dev.apisnapshot.internal.entries;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.resolve.Loader;
import dev.apisnapshot.internal.surface.Fact;
import dev.apisnapshot.internal.surface.FactTopic;
import dev.apisnapshot.internal.surface.PackageSurface;
import dev.apisnapshot.internal.surface.PackageSurface.Kind;
import java.util.List;
import java.util.Set;

/** The entries that give {@code require} an ES module only where Node.js can load one. */
public final class CommonJsFallbacks {
  private static final Loader WITHOUT_MODULE_SYNC =
      new Loader(Loader.REQUIRE.name(), Set.of("require", "node", "node-addons"));

  private CommonJsFallbacks() {}

  public static List<Fact> of(
      PackageJson manifest, PackageSurface surface, InputFiles files, Manifests manifests) {
    ScriptFinder scripts = new ScriptFinder(files, manifests);
    String loader = Loader.REQUIRE.name();
    return surface.subpaths().entrySet().stream()
        .filter(row -> manifest.exports() != null && row.getValue().get(loader) == Kind.MODULE)
        .filter(row -> scripts.getsCommonJs(manifest, row.getKey(), WITHOUT_MODULE_SYNC))
        .map(row -> Fact.flag(new Fact.Key(FactTopic.COMMONJS_FALLBACK, row.getKey(), loader)))
        .toList();
  }
}
