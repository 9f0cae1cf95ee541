package dev.apisnapshot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;

/** A git repository in a test's folder, which none of the machine's settings reach. */
public final class Repository {
  private final Path root;

  public Repository(Path root) throws Exception {
    this.root = root;
    git("init", "-q");
  }

  /** Commits all files under a tag. */
  public void release(String tag) throws Exception {
    commit(tag);
    git("tag", tag);
  }

  /** Commits all files. */
  public void commit(String message) throws Exception {
    git("add", "-A");
    git(
        "-c",
        "user.name=test",
        "-c",
        "user.email=test@example.com",
        "commit",
        "--allow-empty",
        "-qm",
        message);
  }

  /** Returns the names of the files that differ from the last commit. */
  public String status() throws Exception {
    return git("status", "--porcelain");
  }

  /** Runs a command that has to succeed, and returns what it printed. */
  public String git(String... arguments) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(Stream.of("git"), Stream.of(arguments)).toList());
    builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    builder.environment().put("GIT_CONFIG_NOSYSTEM", "1");
    builder.environment().put("GIT_CONFIG_GLOBAL", root.resolve("no-config").toString());
    Process process = builder.directory(root.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
