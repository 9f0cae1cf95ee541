package dev.apisnapshot.internal.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.entries.EntryPoint;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.packages.Settings;
import dev.apisnapshot.internal.resolve.Loader;
import dev.apisnapshot.internal.snapshot.RuntimePrinter;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The stand-ins for Node.js and the browser, seen by packages. The programs under {@code
 * environment/} throw when a check fails; those in {@code node/} also pass under Node.js 24.
 */
class EnvironmentTest {
  @TempDir Path folder;

  static List<String> programs() throws IOException, URISyntaxException {
    try (Stream<Path> files = Files.walk(programsFolder())) {
      Path root = programsFolder();
      return files
          .map(root::relativize)
          .filter(file -> file.getNameCount() == 2)
          .map(file -> file.getName(0) + "/" + file.getName(1))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("programs")
  void programPassesItsChecks(String program) throws URISyntaxException {
    Loader loader = program.startsWith("browser/") ? Loader.BROWSER : Loader.IMPORT;

    assertThat(snapshotOf(programsFolder(), program, loader)).contains("export var checked");
  }

  @Test
  void reExportedBuiltInsHaveNodesLengthsAndKinds() throws IOException {
    String snapshot =
        snapshotOf(
            """
            export { relative } from 'node:path'
            export { spawn } from 'node:child_process'
            export { readFile } from 'node:fs/promises'
            export * from 'node:querystring'
            """);

    assertThat(snapshot)
        .contains("export function relative(_0, _1) {}")
        .contains("export function spawn(_0, _1, _2) {}")
        .contains("export async function readFile(_0, _1) {}")
        .contains("export function unescapeBuffer(_0, _1) {}");
  }

  @Test
  void builtInBasesAreNamed() throws IOException {
    String snapshot =
        snapshotOf(
            """
            import Emitter from 'node:events'
            import { Socket } from 'node:net'
            export class Bus extends Emitter {}
            export class Wire extends Socket {}
            export class Link extends URL {}
            """);

    assertThat(snapshot)
        .contains("import { EventEmitter } from 'node:events'", "import { Socket } from 'node:net'")
        .contains("Bus extends EventEmitter", "Wire extends Socket", "Link extends URL");
  }

  @Test
  void randomNamesAreTheSameInEveryRun() throws IOException {
    String source = "export const keys = { [crypto.randomUUID()]: 1, [Math.random()]: 2 }";

    assertThat(snapshotOf(source)).isEqualTo(snapshotOf(source));
  }

  @Test
  void programThatExitsAfterItsInputOrAReadHasLoadedByThen() throws IOException {
    String snapshot =
        snapshotOf(
            """
            import { readFile } from 'node:fs/promises'
            process.stdin.on('end', () => process.exit(0)).resume()
            readFile(import.meta.filename).then(() => process.exit(0))
            export function main() {}
            """);

    assertThat(snapshot).contains("export function main() {}");
  }

  @Test
  void callingWhatHasOnlyAShapeNamesIt() {
    assertThatThrownBy(() -> snapshotOf("import { createServer } from 'node:http'\ncreateServer()"))
        .hasMessageContaining("index.mjs:2")
        .hasMessageContaining("node:http.createServer is not available");
  }

  private String snapshotOf(String source) throws IOException {
    Files.writeString(folder.resolve("index.mjs"), source);
    return snapshotOf(folder, "index.mjs", Loader.IMPORT);
  }

  private static String snapshotOf(Path root, String script, Loader loader) {
    InputFiles files = new InputFiles(root);
    EntryPoint entry = new EntryPoint(".", loader, files.root().resolve(script), null, false);
    try (RuntimeExtractor extractor =
        new RuntimeExtractor(
            files, new Manifests(files), Settings.forRuntime(Options.builder().build()))) {
      return RuntimePrinter.print(((RuntimeOutcome.Loaded) extractor.extract(entry)).surface());
    }
  }

  private static Path programsFolder() throws URISyntaxException {
    return Path.of(EnvironmentTest.class.getResource("/environment").toURI());
  }
}
