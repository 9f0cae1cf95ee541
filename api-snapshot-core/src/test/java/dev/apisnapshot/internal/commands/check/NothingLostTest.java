package dev.apisnapshot.internal.commands.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.apisnapshot.Project;
import dev.apisnapshot.result.PackageResult;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever stops an update, each file is wholly old or wholly new, and the next mends the rest. */
@ParameterizedClass
@ValueSource(strings = {"unix", "windows", "macos"})
class NothingLostTest {
  private static final int BLOCK = 64;
  private static final int DISK = 40 * 1024;

  private final FileSystem disk;
  private final Project project;
  private final Map<String, String> before;
  private final Map<String, String> after;

  NothingLostTest(String system) {
    Configuration configuration =
        Map.of("windows", Configuration.windows(), "macos", Configuration.osX())
            .getOrDefault(system, Configuration.unix());
    disk =
        Jimfs.newFileSystem(configuration.toBuilder().setBlockSize(BLOCK).setMaxSize(DISK).build());
    project = new Project(disk.getPath("project").toAbsolutePath());
    build(
        "{ '.': './a.js', './Kept': './a.js', './old/deep/x': './b.js', './same': './b.js' }", "a");
    update();
    before = project.snapshots();
    build(
        "{ '.': { 'import': './a.js', 'require': './b.js' }, './kept': './a.js', './new/y': './b.js', './same': './b.js' }",
        "aMuchLongerNameThatNeedsOneMoreBlockOfTheDiskThanTheOldOneDidBefore");
    update();
    after = project.snapshots();
  }

  private void build(String exports, String name) {
    project.exports(exports.replace(".js", ".d.ts"));
    project.write("pkg/a.d.ts", "export declare function " + name + "(): void");
    project.write("pkg/b.d.ts", "export type B = 1");
  }

  private PackageResult update() {
    return project.check(options -> options.update(true).cache(false));
  }

  private void store(Map<String, String> files) {
    project.delete("out");
    files.forEach((name, text) -> project.write("out/" + name, text));
  }

  @AfterEach
  void close() throws IOException {
    disk.close();
  }

  @Test
  void theDiskMayFillAtAnyBlock() throws IOException {
    int failures = 0;
    for (int blocks = 0; ; blocks++) {
      store(before);
      long free = Files.getFileStore(project.path("pkg")).getUsableSpace();
      Files.write(project.path("ballast"), new byte[(int) free - blocks * BLOCK]);
      PackageResult result = update();
      project.delete("ballast");

      project
          .snapshots()
          .forEach((name, text) -> assertThat(text).isIn(before.get(name), after.get(name)));
      if (result.passed()) {
        break;
      }
      failures++;
      assertThat(result.errors()).first().asString().contains("cannot be written", "free space");
      assertMended();
    }
    assertThat(failures).isGreaterThan(5);
    assertThat(project.snapshots()).isEqualTo(after);
  }

  /**
   * scripts/checks/check-faults.mjs kills real processes; this tries more of what they may leave.
   */
  @Test
  void anyMixtureOfOldAndNewFilesIsMended() {
    Random random = new Random(1);
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    names.addAll(before.keySet());
    names.addAll(after.keySet());
    for (int round = 0; round < 30; round++) {
      Map<String, String> mixture = new TreeMap<>();
      for (String name : names) {
        (random.nextBoolean() ? before : after)
            .forEach(
                (stored, text) -> {
                  if (stored.equalsIgnoreCase(name)) {
                    mixture.put(stored, text);
                  }
                });
      }
      boolean finished = mixture.equals(after);
      mixture.put((round % 2 == 0 ? "" : "gone/") + ".api-snapshot-1f.tmp", "/**\n * Gener");
      store(mixture);

      assertThat(project.check().passed()).isEqualTo(finished);
      assertThat(project.snapshots()).isEqualTo(mixture);
      assertMended();
      assertThat(project.path("out/gone")).doesNotExist();
    }
  }

  @Test
  void updatesMayRunAtOnce() throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(3);
    try {
      for (int round = 0; round < 40; round++) {
        store(before);
        Callable<PackageResult> update = this::update;

        for (Future<PackageResult> run : threads.invokeAll(List.of(update, update, update))) {
          assertThat(run.get().errors()).isEmpty();
        }
        // Where case is ignored, a run that meets both spellings of `kept` may give it a mark.
        assertThat(project.snapshots().values())
            .allMatch(text -> before.containsValue(text) || after.containsValue(text));
        assertThat(update().errors()).isEmpty();
        assertThat(project.snapshots().values())
            .containsExactlyInAnyOrderElementsOf(after.values());
      }
    } finally {
      threads.shutdownNow();
    }
  }

  @Test
  void anUpdateDeletesOnlyItsOwnFilesAndFollowsNoLink() throws IOException {
    store(before);
    Map<String, String> foreign =
        Map.of(
            "old/deep/notes.snapshot.d.ts",
            "// mine",
            "quoted.snapshot.d.ts",
            "const a = `\n" + before.get("same.snapshot.d.ts") + "`",
            "same.snapshot.d.ts.orig",
            before.get("same.snapshot.d.ts"),
            ".api-snapshot-notes.tmp",
            "mine");
    foreign.forEach((name, text) -> project.write("out/" + name, text));
    project.write("elsewhere/x.snapshot.d.ts", before.get("old/deep/x.snapshot.d.ts"));
    project.write("elsewhere/.api-snapshot-1f.tmp", "");
    Files.createSymbolicLink(project.path("out/linked"), project.path("elsewhere"));

    assertThat(update().errors()).isEmpty();

    assertThat(project.snapshots())
        .containsAllEntriesOf(foreign)
        .containsAllEntriesOf(after)
        .hasSize(foreign.size() + after.size());
    assertThat(project.path("elsewhere/x.snapshot.d.ts")).exists();
    assertThat(project.path("elsewhere/.api-snapshot-1f.tmp")).exists();
  }

  private void assertMended() {
    assertThat(update().errors()).isEmpty();
    assertThat(project.snapshots()).isEqualTo(after);
  }
}
