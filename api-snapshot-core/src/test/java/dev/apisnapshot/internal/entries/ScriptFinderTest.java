package dev.apisnapshot.internal.entries;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.MemoryPackage;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.resolve.Loader;
import org.junit.jupiter.api.Test;

class ScriptFinderTest {
  @Test
  void aMissingReplacementIsLocatedAtTheBrowserField() {
    InputFiles files =
        MemoryPackage.create()
            .manifest("{\n'browser': {'./index.js': './gone.js'}}")
            .files("index.js")
            .open();
    Manifests manifests = new Manifests(files);
    Subpath root = new Subpath(".", Subpath.Origin.NAMED);

    EntryTarget finding =
        new ScriptFinder(files, manifests).find(manifests.at(files.root()), root, Loader.BROWSER);

    assertThat(finding.problem().message()).startsWith("package.json:2: ").contains("'./gone.js'");
  }
}
