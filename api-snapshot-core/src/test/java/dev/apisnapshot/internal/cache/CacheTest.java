package dev.apisnapshot.internal.cache;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.Archives;
import dev.apisnapshot.Project;
import dev.apisnapshot.config.Hooks;
import dev.apisnapshot.config.ImportMode;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.result.PackageResult;
import dev.apisnapshot.result.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Each test fills the cache, sees that it answers, and then changes one input. */
class CacheTest {
  private record Run(PackageResult result, boolean extracted) {}

  @TempDir Path root;
  private Project project;
  private UnaryOperator<Options.Builder> settings = options -> options;

  @BeforeEach
  void writePackage() {
    project = new Project(root);
    project.exports("'./index.js'");
    project.write("pkg/index.js", "export const a = 1");
  }

  @Test
  void confirmsAnUnchangedPackageWithTheSameResult() {
    project.write("pkg/index.d.ts", "export declare const a: number, missing: string");
    warm();
    PackageResult uncached = check(options -> options.cache(false)).result();

    PackageResult cached = check().result();

    assertThat(cached.summary()).isEqualTo(uncached.summary());
    assertThat(cached.warningMessages()).isNotEmpty().isEqualTo(uncached.warningMessages());
  }

  @Test
  void repeatsAMatchInEveryDetail() {
    project.exports(
        "{ '.': { 'import': './index.js', 'require': './a.cjs', 'types': './gone.d.ts' }, './b/c': './a.cjs' }");
    project.write("pkg/a.cjs", "exports.other = 1");
    project.write("pkg/index.d.ts", "export declare const a: number");
    project.write("pkg/a.d.cts", "export declare const other: number");
    settings = options -> options.set("surfaces", "runtime,types,schemas");
    warm();

    PackageResult repeated = check().result();

    assertThat(repeated.warnings()).isNotEmpty();
    assertThat(repeated).isEqualTo(check(options -> options.cache(false)).result());
    assertThat(project.read("cache/" + project.path("cache").toFile().list()[0]))
        .contains("match-snapshot");
  }

  @Test
  void seesEachChangeOfTheStoredFilesAfterAMatch() {
    warm();
    String stored = project.read("out/index.snapshot.js");

    project.write("out/index.snapshot.js", stored.replace("var a", "var b"));
    assertDrift();
    project.delete("out/index.snapshot.js");
    assertDrift();
    project.write("out/index.snapshot.js", stored);
    assertHit();
    project.write("out/gone.snapshot.js", stored.replace("`demo`", "`demo/gone`"));
    assertDrift();
  }

  @Test
  void confirmsFormattedSnapshotsAndStillSeesAnEdit() {
    warm();
    project.edit("out/index.snapshot.js", text -> text + "\n\n");
    assertHit();
    assertHit();

    project.write("pkg/index.js", "export const b = 1");

    assertDrift();
  }

  @Test
  void keepsFailingWhatStrictRejects() {
    project.write("pkg/index.d.ts", "export declare const a: number, missing: string");
    settings = options -> options.strict(true);
    check();

    Run again = check();

    assertThat(again.extracted()).isFalse();
    assertThat(again.result().passed()).isFalse();
  }

  @Test
  void seesAnEditOfTheSameSizeAndTime() throws IOException {
    warm();
    FileTime time = Files.getLastModifiedTime(project.path("pkg/index.js"));
    project.write("pkg/index.js", "export const b = 1");
    Files.setLastModifiedTime(project.path("pkg/index.js"), time);

    assertDrift();
  }

  @Test
  void seesAnEditedDependency() {
    project.write("pkg/index.js", "export * from 'dep'");
    project.write("node_modules/dep/index.js", "exports.a = 1");
    warm();
    project.write("node_modules/dep/index.js", "exports.b = 1");

    assertDrift();
  }

  @Test
  void seesAnEditedDeclarationBehindAnImport() {
    project.write("pkg/index.d.ts", "export * from './deep.js'");
    project.write("pkg/deep.d.ts", "export declare const a: number");
    warm();
    project.write("pkg/deep.d.ts", "export declare const a: string");

    assertDrift();
  }

  @Test
  void seesADependencyInstalledInFrontOfTheResolvedOne() {
    project.write("pkg/index.js", "export * from 'dep'");
    project.write("node_modules/dep/index.js", "exports.a = 1");
    warm();
    project.write("pkg/node_modules/dep/index.js", "exports.b = 1");

    assertDrift();
  }

  @Test
  void seesAFileAddedInFrontOfTheResolvedOne() {
    commonJs("module.exports = require('./part')");
    project.write("pkg/part/index.js", "exports.a = 1");
    warm();
    project.write("pkg/part.js", "exports.b = 1");

    assertDrift();
  }

  @Test
  void seesAFileAddedUnderAWildcard() {
    project.exports("{ './*': './lib/*.js' }");
    project.write("pkg/lib/a.js", "export const a = 1");
    warm();
    project.write("pkg/lib/b.js", "export const b = 1");

    assertDrift();
  }

  @Test
  void seesAFileAddedToAFolderThatThePackageLists() {
    commonJs(
        "for (const name of require('fs').readdirSync(__dirname + '/data')) exports[name] = 1");
    project.write("pkg/data/a", "");
    warm();
    project.write("pkg/data/b", "");

    assertDrift();
  }

  @Test
  void seesDataThatThePackageReads() {
    commonJs("exports[require('fs').readFileSync(__dirname + '/name').toString()] = 1");
    project.write("pkg/name", "a");
    warm();
    project.write("pkg/name", "b");

    assertDrift();
  }

  @Test
  void seesAnOptionalDependencyAppear() {
    commonJs("try { exports.extra = require('extra') } catch { exports.plain = 1 }");
    warm();
    project.write("node_modules/extra/index.js", "");

    assertDrift();
  }

  @Test
  void seesADeletedFile() {
    project.write("pkg/index.js", "export * from './part.js'");
    project.write("pkg/part.js", "export const a = 1");
    warm();
    project.delete("pkg/part.js");

    assertThat(check().result().status()).isEqualTo(Status.ERROR);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void seesALinkThatLeadsElsewhere() throws IOException {
    commonJs("module.exports = require('./link.js')");
    project.write("pkg/a.js", "exports[require('path').basename(__filename)] = 1");
    project.write("pkg/b.js", project.read("pkg/a.js"));
    Path link = Files.createSymbolicLink(project.path("pkg/link.js"), Path.of("a.js"));
    warm();
    Files.delete(link);
    Files.createSymbolicLink(link, Path.of("b.js"));

    assertDrift();
  }

  @Test
  void seesASiblingTakeOverAName() {
    project.write("pkg/index.js", "export * from 'dep'");
    project.write("one/package.json", "{ \"name\": \"dep\" }");
    project.write("one/index.js", "exports.a = 1");
    project.write("two/package.json", "{ \"name\": \"other\" }");
    project.write("two/index.js", "exports.b = 1");
    settings = options -> options.packages(Path.of("pkg"), Path.of("two"), Path.of("one"));
    warm();
    project.write("two/package.json", "{ \"name\": \"dep\" }");

    assertDrift();
  }

  @Test
  void seesAMemberOfTheWorkspaceTakeOverANameAndNoOtherChangeOfIt() {
    project.write("package.json", "{ \"workspaces\": [\"pkg\", \"m/*\"] }");
    project.write("pkg/index.js", "export * from 'dep'");
    project.write("m/a/package.json", "{ \"name\": \"other\" }");
    project.write("m/a/index.js", "exports.b = 1");
    project.write("m/b/package.json", "{ \"name\": \"dep\" }");
    project.write("m/b/index.js", "exports.a = 1");
    warm();
    project.write("m/a/package.json", "{ \"name\": \"other\", \"version\": \"2.0.0\" }");
    assertHit();

    project.write("m/a/package.json", "{ \"name\": \"dep\" }");

    assertDrift();
  }

  @Test
  void seesIntoATarball() throws IOException {
    settings = options -> options.packages(Path.of("demo.tgz"));
    Files.write(project.path("demo.tgz"), Archives.tarball(packed("package/", "exports.a = 1")));
    warm();
    Files.write(project.path("demo.tgz"), Archives.tarball(packed("package/", "exports.b = 1")));

    assertDrift();
  }

  @Test
  void seesIntoAnImportedWebJar() throws IOException {
    String folder = "META-INF/resources/webjars/dep/1.0.0/";
    project.write("pkg/index.js", "export * from 'dep'");
    settings = options -> options.classPath(List.of(Path.of("dep.jar")));
    Files.write(project.path("dep.jar"), Archives.jar(packed(folder, "exports.a = 1")));
    warm();
    Files.write(project.path("dep.jar"), Archives.jar(packed(folder, "exports.b = 1")));

    assertDrift();
  }

  @Test
  void seesThroughTheViewOfPublishedFiles() {
    settings = options -> options.importMode(ImportMode.PACKAGE);
    warm();
    project.write("pkg/index.js", "export const b = 1");

    assertDrift();
  }

  @Test
  void seesAChangedSchema() {
    project.exports("{ '.': './index.js', './plain': './plain.js' }");
    project.write("pkg/plain.js", "export const a = 1");
    project.write("pkg/index.js", "export const Age = { '~kind': 'Number', maximum: 1 }");
    settings = options -> options.set("surfaces", "schemas");
    warm();
    project.edit("pkg/index.js", text -> text.replace("1", "2"));

    assertDrift();
  }

  @Test
  void seesAnEntryFailThatHadNothingToRecord() {
    settings = options -> options.set("surfaces", "schemas");
    warm();
    project.write("pkg/index.js", "throw new Error('broken')");

    assertThat(check().result().status()).isEqualTo(Status.ERROR);
  }

  @Test
  void seesAChangedOption() {
    commonJs("exports[process.env.NAME] = 1");
    settings = options -> options.env(Map.of("NAME", "a"));
    warm();
    settings = options -> options.env(Map.of("NAME", "b"));

    assertDrift();
  }

  @Test
  void seesAnEditedSnapshot() {
    warm();
    project.edit("out/index.snapshot.js", text -> text.replace("var a", "var b"));

    assertDrift();
  }

  @Test
  void confirmsAFormattedSnapshot() {
    warm();
    project.edit("out/index.snapshot.js", text -> text.replace("export var", "export   var"));

    assertHit();
  }

  @Test
  void writesNothingFromTheCache() {
    warm();
    project.delete("out/index.snapshot.js");

    assertThat(check(options -> options.update(true)).extracted()).isTrue();
    assertHit();
  }

  @Test
  void keepsNoErrorAndNoTimeout() {
    project.write("pkg/index.js", "throw new Error('no')");
    assertThat(check().result().status()).isEqualTo(Status.ERROR);
    project.write("pkg/index.js", "for (;;);");
    settings = options -> options.timeout(Duration.ofMillis(100));
    assertThat(check().result().status()).isEqualTo(Status.ERROR);

    assertThat(project.path("cache")).doesNotExist();
  }

  @Test
  void isOffWithHooksAndWhenAskedTo() {
    check(options -> options.hooks(new Hooks() {}));
    check(options -> options.cache(false));
    assertThat(project.path("cache")).doesNotExist();

    warm();
    assertThat(check(options -> options.hooks(new Hooks() {})).extracted()).isTrue();
    assertThat(check(options -> options.cache(false)).extracted()).isTrue();
  }

  @Test
  void ignoresAndReplacesADamagedEntry() throws IOException {
    warm();
    Path entry;
    try (Stream<Path> entries = Files.list(project.path("cache"))) {
      entry = entries.findFirst().orElseThrow();
    }
    byte[] whole = Files.readAllBytes(entry);
    byte[] flipped = whole.clone();
    flipped[whole.length - 3] ^= 1;

    for (byte[] damaged :
        List.of(new byte[0], new byte[] {-1}, Arrays.copyOf(whole, whole.length / 2), flipped)) {
      Files.write(entry, damaged);
      Run run = check();
      assertThat(run.extracted()).isTrue();
      assertThat(run.result().status()).isEqualTo(Status.MATCH);
      assertHit();
    }
  }

  @Test
  void worksWithoutAUsableFolder() {
    project.write("cache", "a file");
    check();

    assertThat(check().result().status()).isEqualTo(Status.MATCH);
  }

  @Test
  void servesRunsAtTheSameTime() {
    check(options -> options.cache(false));

    List<CompletableFuture<Run>> runs =
        Stream.generate(
                () -> CompletableFuture.supplyAsync(this::check, task -> new Thread(task).start()))
            .limit(6)
            .toList();

    assertThat(runs).allMatch(run -> run.join().result().status() == Status.MATCH);
    assertThat(project.path("cache").toFile().list()).hasSize(1);
    assertHit();
  }

  private void commonJs(String script) {
    project.write("pkg/package.json", "{ \"name\": \"demo\" }");
    project.write("pkg/index.js", script);
  }

  private static Map<String, byte[]> packed(String folder, String script) {
    return Archives.in(folder, Map.of("package.json", "{ \"name\": \"dep\" }", "index.js", script));
  }

  private void warm() {
    check(options -> options.update(true));
    assertHit();
  }

  private void assertHit() {
    Run run = check();
    assertThat(run.result().status()).isEqualTo(Status.MATCH);
    assertThat(run.extracted()).as("extracted").isFalse();
  }

  /** The second check meets what the first has put in the cache. */
  private void assertDrift() {
    assertThat(check().result().status()).isEqualTo(Status.DRIFT);
    assertThat(check().result().status()).isEqualTo(Status.DRIFT);
  }

  private Run check() {
    return check(options -> options);
  }

  private Run check(UnaryOperator<Options.Builder> change) {
    AtomicBoolean extracted = new AtomicBoolean();
    PackageResult result =
        project.check(
            options ->
                change
                    .apply(settings.apply(options))
                    .hostEnvironment(Map.of("API_SNAPSHOT_CACHE", "cache"))
                    .progress((name, done, total) -> extracted.set(true)));
    return new Run(result, extracted.get());
  }
}
