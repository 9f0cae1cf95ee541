package dev.apisnapshot.internal.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.apisnapshot.Archives;
import dev.apisnapshot.Project;
import dev.apisnapshot.config.ImportMode;
import dev.apisnapshot.config.Option;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.PackageRoots;
import dev.apisnapshot.internal.files.Transcript;
import dev.apisnapshot.internal.packages.Settings;
import dev.apisnapshot.result.ApiSnapshotException;
import java.io.IOException;
import java.math.BigInteger;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheKeyTest {
  @TempDir Path root;

  @Test
  void takesEveryOptionButThoseThatShapeNoSurfaceAndThoseThatTurnItOff() {
    Set<String> inKey = OptionsKey.valuesOf(Options.builder().build()).keySet();

    assertThat(Option.all().stream().map(Option::name).filter(name -> !inKey.contains(name)))
        .containsExactlyInAnyOrder(
            "update",
            "allowBreaking",
            "guardBreaking",
            "failOn",
            "protect",
            "rules",
            "accepted",
            "accept",
            "report",
            "hooks",
            "resolveSourcePath");
  }

  @Test
  void canSpellEveryOptionButCode() {
    assertThat(OptionsKey.of(Options.builder().build())).isPresent();
    assertThat(OptionsKey.of(Options.builder().importMode(ImportMode.SRC).build())).isEmpty();
  }

  @Test
  void keepsValuesApartThatPrintAlike() {
    assertThat(OptionsKey.of(Options.builder().env(Map.of("a", "b=c")).build()))
        .isNotEqualTo(OptionsKey.of(Options.builder().env(Map.of("a", "b", "c", "")).build()));
    assertThat(OptionsKey.of(Options.builder().exclude(List.of("./a, ./b")).build()))
        .isNotEqualTo(OptionsKey.of(Options.builder().exclude(List.of("./a", "./b")).build()));
  }

  @Test
  void tellsBuildsApartByTheirContent() throws IOException {
    Path jar = root.resolve("core.jar");
    Files.write(jar, Archives.jar(Archives.in("", build("one"))));
    build("one").forEach(new Project(root)::write);
    List<Optional<String>> before = List.of(identityOf(jar), identityOf(root));
    assertThat(before).containsExactly(identityOf(jar), identityOf(root));

    Files.write(jar, Archives.jar(Archives.in("", build("two"))));
    build("two").forEach(new Project(root)::write);

    assertThat(List.of(identityOf(jar), identityOf(root)))
        .allMatch(Optional::isPresent)
        .doesNotContainAnyElementsOf(before);
  }

  @Test
  void givesNothingToAnotherBuild() {
    CacheFolder folder = new CacheFolder(root.resolve("cache"), 1 << 20);
    List<List<String>> rows = List.of(List.of("a\n1:", ""), List.of());
    new CacheSlot(folder, "key", "old", open()).put(rows, KeptParts.NONE);

    assertThat(new CacheSlot(folder, "key", "old", open()).content().map(CacheSlot.Content::rows))
        .contains(rows);
    assertThat(new CacheSlot(folder, "key", "new", open()).content().map(CacheSlot.Content::rows))
        .isEmpty();
  }

  @Test
  void leavesOutThePartsForWhichThereIsNoRoom() {
    record Noise(String text) {}
    CacheSlot slot =
        new CacheSlot(new CacheFolder(root.resolve("cache"), 1 << 20), "key", "build", open());
    KeptParts parts = slot.newParts();
    Random random = new Random(1);
    for (int entry = 0; entry < 1000; entry++) {
      Noise noise = new Noise(new BigInteger(16_000, random).toString(36));
      parts.part(Noise.class, List.of(entry)).run(() -> noise);
    }

    slot.put(List.of(), parts);

    KeptParts kept = slot.content().orElseThrow().parts(open(), this::open);
    assertThat(IntStream.range(0, 1000).filter(it -> kept.part(Noise.class, List.of(it)).holds()))
        .hasSizeBetween(50, 150);
  }

  @Test
  void hasNoTranscriptOfAFileThatChangedDuringTheRun() throws IOException {
    InputFiles files = open();
    Path file = Files.writeString(root.resolve("file"), "one");
    files.readBytes(file);
    assertThat(Transcript.of(files, List.of())).isPresent();

    files.readBytes(Files.writeString(file, "two"));

    assertThat(Transcript.of(files, List.of())).isEmpty();
  }

  @Test
  void hasNoTranscriptAfterAFailedRead() {
    InputFiles files = open();
    assertThatExceptionOfType(ApiSnapshotException.class).isThrownBy(() -> files.readBytes(root));

    assertThat(Transcript.of(files, List.of())).isEmpty();
  }

  private InputFiles open() {
    return new PackageRoots(Settings.forRoots(Options.builder().cwd(root).build())).open(root);
  }

  private static Map<String, String> build(String text) {
    return Map.of(
        "dev/apisnapshot/ApiSnapshots.class", "",
        "dev/apisnapshot/internal/runtime/environment/index.js", "",
        "dev/apisnapshot/internal/Other.class", text);
  }

  private static Optional<String> identityOf(Path place) throws IOException {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {place.toUri().toURL()}, null)) {
      return BuildIdentity.of(loader);
    }
  }
}
