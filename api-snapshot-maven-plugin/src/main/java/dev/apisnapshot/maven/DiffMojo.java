package dev.apisnapshot.maven;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.report.DiffOutput;
import dev.apisnapshot.internal.report.DiffOutput.Format;
import dev.apisnapshot.result.DiffResult;
import dev.apisnapshot.result.VersionCheck;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/** Says what changed between two versions of a package, and which bump that needs. */
@Mojo(name = "diff", requiresDependencyResolution = ResolutionScope.TEST, threadSafe = true)
public final class DiffMojo extends SnapshotMojo {
  /**
   * The old version: a package folder, an archive, a snapshot folder, the groupId:artifactId of a
   * dependency, or git:REF[:FOLDER] for the snapshots at a git ref.
   */
  @Parameter(property = "snapshot.from")
  @Nullable String from;

  /** The new version, in the same forms; by default the module's package. */
  @Parameter(property = "snapshot.to")
  @Nullable String to;

  /** How the changes are printed: text (the default), markdown or json. */
  @Parameter(property = "snapshot.format")
  @Nullable String format;

  /** Whether the build fails if the version in package.json did not rise enough. */
  @Parameter(property = "snapshot.checkVersion")
  @Nullable String checkVersion;

  @Override
  public void execute() throws MojoFailureException {
    withOptions(this::compare);
  }

  private void compare(Options options) throws MojoFailureException {
    if (from == null) {
      throw new MojoFailureException(
          "The goal diff needs the old version.\nName it, as in -Dsnapshot.from=git:v1.0.0.");
    }
    Format chosen = Format.named(Objects.requireNonNullElse(format, "text"));
    boolean checksVersion = checksVersion();
    String oldSide = resolve(from);
    String newSide = to == null ? ownPackage(options) : resolve(to);
    DiffResult diff = withOurClassLoader(() -> ApiSnapshots.diff(oldSide, newSide, options));
    DiffOutput output = DiffOutput.of(diff, chosen, checksVersion);
    if (chosen == Format.TEXT) {
      output.report().lines().forEach(getLog()::info);
    } else {
      // Past the log, so that `mvn -q` prints a document and nothing else, whatever the locale.
      System.out.writeBytes(output.report().getBytes(StandardCharsets.UTF_8));
      System.out.flush();
    }
    VersionCheck version = output.version();
    if (!output.errors().isEmpty()) {
      throw new MojoFailureException(output.errors());
    }
    if (version != null && !version.passed()) {
      throw new MojoFailureException(version.message());
    }
  }

  private boolean checksVersion() throws MojoFailureException {
    return switch (Objects.requireNonNullElse(checkVersion, "false").toLowerCase(Locale.ROOT)) {
      case "true", "1" -> true;
      case "false", "0" -> false;
      default ->
          throw new MojoFailureException(
              "The option checkVersion cannot be `" + checkVersion + "`.\nGive true or false.");
    };
  }

  /** Names it from the module, as release notes must hold no path of the build machine. */
  private static String ownPackage(Options options) {
    Path root = options.packages().get(0);
    String name =
        (root.startsWith(options.cwd()) ? options.cwd().relativize(root) : root).toString();
    return name.isEmpty() ? "." : name;
  }

  private String resolve(String side) {
    return side.startsWith("git:") ? side : new ProjectArtifacts(project).resolve(side);
  }
}
