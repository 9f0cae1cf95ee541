package dev.apisnapshot.internal.commands.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.Project;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.Overlay;
import dev.apisnapshot.internal.files.PackageRoots;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.packages.OpenedPackage;
import dev.apisnapshot.internal.packages.Settings;
import dev.apisnapshot.internal.snapshot.SnapshotStore;
import dev.apisnapshot.internal.version.SnapshotFolder;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.PackageResult;
import dev.apisnapshot.result.Status;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Counts the files that an extraction reads after an edit. One that is not read is not parsed. */
class CachedPartsTest {
  private record Watched(InputFiles disk, Set<String> read) implements Overlay {
    @Override
    public byte[] readBytes(Path file) {
      read.add(disk.display(file));
      return disk.readBytes(file);
    }

    @Override
    public boolean isFile(Path path) {
      return disk.isFile(path);
    }

    @Override
    public boolean isDirectory(Path path) {
      return disk.isDirectory(path);
    }

    @Override
    public List<Path> list(Path directory) {
      return disk.list(directory);
    }

    @Override
    public Path realPath(Path path) {
      return disk.realPath(path);
    }

    @Override
    public Diagnostic explain(Diagnostic problem) {
      return problem;
    }
  }

  @TempDir Path root;
  private Project project;

  @BeforeEach
  void fillCache() {
    project = new Project(root);
    project.exports("{ './a': './a.js', './b': './b.js', './c': './c.js' }");
    for (String name : List.of("a", "b")) {
      project.write("pkg/" + name + ".js", "export * from './chunk.js'");
      project.write("pkg/" + name + ".d.ts", "export * from './chunk.js'");
    }
    project.write("pkg/chunk.js", "export class Box {}");
    project.write("pkg/chunk.d.ts", "export class Box { private p }");
    project.write("pkg/c.js", "export const c = 1");
    project.write("pkg/c.d.ts", "export const c: number");
    assertThat(check()).isEqualTo(Status.WRITTEN);
  }

  @Test
  void runsOnlyTheEditedScript() {
    project.write("pkg/c.js", "export const c = 1, added = 2");

    assertThat(codeRead()).containsExactly("c.js");
  }

  @Test
  void runsEachEntryThatLoadsAnEditedChunk() {
    project.write("pkg/chunk.js", "export class Box { open() {} }");

    assertThat(codeRead()).containsExactlyInAnyOrder("a.js", "b.js", "chunk.js");
  }

  @Test
  void runsOnlyTheBuildThatWasEdited() {
    project.exports("{ './a': { 'import': './a.js', 'require': './a.cjs' }, './c': './c.js' }");
    project.write("pkg/a.cjs", "exports.Box = class {}");
    project.check(it -> cached(it).update(true).allowBreaking(true));
    project.write("pkg/c.js", "export const c = 1, added = 2");
    assertThat(check()).isEqualTo(Status.DRIFT);

    project.write("pkg/chunk.js", "export class Other {}");

    assertThat(codeRead()).containsExactlyInAnyOrder("a.js", "chunk.js");
  }

  @Test
  void runsNoScriptAfterAnEditOfDeclarations() {
    project.write("pkg/c.d.ts", "export const c: string");

    assertThat(codeRead()).containsExactlyInAnyOrder("a.d.ts", "b.d.ts", "c.d.ts", "chunk.d.ts");
  }

  @Test
  void keepsWhatItReusedForTheNextEdit() {
    project.write("pkg/c.js", "export const c = 1 // one");
    assertThat(check()).isEqualTo(Status.MATCH);
    project.write("pkg/c.js", "export const c = 1, added = 2");
    assertThat(check()).isEqualTo(Status.DRIFT);
    assertThat(codeRead()).isEmpty();

    project.write("pkg/chunk.js", "export class Other {}");

    assertThat(codeRead()).containsExactlyInAnyOrder("a.js", "b.js", "chunk.js");
  }

  @Test
  void usesTheComparisonThatWasMadeAheadOnlyIfTheApiIsTheSame() {
    assertThat(check()).isEqualTo(Status.MATCH);
    project.write("pkg/c.js", "export const c = 1 // one");
    assertThat(project.check(this::cached)).isEqualTo(project.check(it -> it.cache(false)));

    project.write("pkg/c.js", "export const other = 1");

    PackageResult result = project.check(this::cached);
    assertThat(result.status()).isEqualTo(Status.DRIFT);
    assertThat(result).isEqualTo(project.check(it -> it.cache(false)));
  }

  @Test
  void runsAgainAnEntryThatSharedTheEvaluationOfAnother() {
    project.exports("{ './a': './a.js', './twin': './a.js' }");
    project.check(it -> cached(it).update(true).allowBreaking(true));

    project.write("pkg/chunk.js", "export class Other {}");

    assertThat(project.check(this::cached)).isEqualTo(project.check(it -> it.cache(false)));
  }

  @Test
  void readsAllAfterAnEditOfAnyOtherFile() {
    project.edit("pkg/package.json", text -> text + "\n");

    assertThat(codeRead()).hasSize(8);
  }

  @Test
  void keepsNothingOfARunThatMetTheTimeLimit() {
    project.edit("pkg/package.json", text -> text.replaceFirst("\\{", "{ \"unpkg\": \"page.js\","));
    project.write("pkg/page.js", "var Shop = class {}; for (;;) {}");
    project.delete("cache");

    PackageResult result = project.check(it -> cached(it).timeout(Duration.ofSeconds(3)));

    assertThat(result.warnings().toString())
        .contains("page.js", "no globals are recorded", "still loading after 3 s");
    assertThat(project.path("cache")).doesNotExist();
  }

  private Status check() {
    return project.check(this::cached).status();
  }

  private Options.Builder cached(Options.Builder options) {
    return options.hostEnvironment(Map.of("API_SNAPSHOT_CACHE", "cache"));
  }

  private Set<String> codeRead() {
    Options options = cached(project.options()).build();
    PackageContext context = new CheckRun(options, 1).plan().get(0).context();
    PackageRoots roots = new PackageRoots(Settings.forRoots(options));
    OpenedPackage plain = OpenedPackage.open(context, roots, options);
    Set<String> read = ConcurrentHashMap.newKeySet();
    InputFiles files = plain.files().under(new Watched(plain.files(), read));
    SnapshotStore store = new SnapshotStore(context.outputDir(), Settings.forSnapshots(options));
    new CheckCache(context, roots)
        .extract(
            new OpenedPackage(
                files, new Manifests(files), plain.entries(), options, plain.hooks(), List.of()),
            2,
            new SnapshotFolder(store, store.readAll(), "demo"),
            new CachedMatch.Stored(store, /* hashed= */ true),
            /* mayWrite= */ false,
            found -> false);
    read.remove("package.json");
    return read;
  }
}
