package dev.apisnapshot.internal.cache;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.config.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheFolderTest {
  private static final Map<String, String> USER = Map.of("XDG_CACHE_HOME", "user");

  @TempDir Path root;

  @Test
  void isTheUsersOutsideMaven() throws IOException {
    assertThat(folder(USER, "pkg")).contains(root.resolve("user/api-snapshot"));
    assertThat(folder(Map.of(), "pkg")).isEmpty();
  }

  @Test
  void isInTargetInAMavenModule() throws IOException {
    Files.createFile(root.resolve("pom.xml"));

    assertThat(folder(USER, "pkg")).contains(root.resolve("target/api-snapshot-cache"));
  }

  @Test
  void isNeverInsideThePackage() throws IOException {
    Files.createFile(root.resolve("pom.xml"));

    assertThat(folder(USER, "target")).contains(root.resolve("user/api-snapshot"));
    assertThat(folder(Map.of("API_SNAPSHOT_CACHE", "pkg/cache"), "pkg")).isEmpty();
  }

  @Test
  void dropsWhatWasUsedLongestAgoAndNothingForeign() throws IOException {
    CacheFolder folder = new CacheFolder(root, 2 * CacheFolder.LEAST_BYTES);
    Path foreign = Files.setLastModifiedTime(Files.createFile(root.resolve("notes")), at(0));
    folder.write(key('a'), "a");
    folder.write(key('b'), "b");
    Files.setLastModifiedTime(root.resolve(key('a') + ".extraction"), at(1));
    Files.setLastModifiedTime(root.resolve(key('b') + ".extraction"), at(2));
    folder.read(key('a'));

    folder.write(key('c'), "c");

    assertThat(folder.read(key('a'))).contains("a");
    assertThat(folder.read(key('b'))).isEmpty();
    assertThat(folder.read(key('c'))).contains("c");
    assertThat(foreign).exists();
  }

  private static FileTime at(int hour) {
    return FileTime.fromMillis(hour * 3_600_000L);
  }

  private static String key(char digit) {
    return String.valueOf(digit).repeat(64);
  }

  private Optional<Path> folder(Map<String, String> environment, String pkg) throws IOException {
    Options options = Options.builder().cwd(root).hostEnvironment(environment).build();
    return CacheFolder.of(options.cwd(), options.hostEnvironment(), root.toRealPath().resolve(pkg))
        .map(CacheFolder::path);
  }
}
