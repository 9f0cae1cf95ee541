package dev.apisnapshot.junit5;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.config.CommandKind;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.PackageArgument;
import dev.apisnapshot.junit5.internal.ManifestAssertion;
import java.nio.file.Path;

/**
 * Asserts that the names and types of a package's exports match one stored file. This is a lighter
 * test than {@link ApiSnapshot}.
 *
 * <pre>
 * &#64;Test
 * void exports() {
 *   ExportManifests.assertMatches("src/main/js", "src/test/exports.yaml");
 * }
 * </pre>
 *
 * <p>The first run writes the file unless {@code CI} is set, and {@code -Dsnapshot.update=true}
 * accepts a change.
 */
public final class ExportManifests {
  private ExportManifests() {}

  /**
   * Fails if the exports differ from those in the file. Both paths are relative to the Maven
   * module, or else to the working folder. That folder's api-snapshot.yaml gives the other options.
   *
   * @param packagePath a package, or any path inside one
   * @param file a name that ends in .json, .yaml or .yml
   */
  public static void assertMatches(String packagePath, String file) {
    Path module = Path.of(System.getProperty("basedir", ""));
    assertMatches(
        ApiSnapshots.optionsIn(module, CommandKind.MANIFEST)
            .packages(PackageArgument.parse(packagePath))
            .workspace(false)
            .build(),
        file);
  }

  /**
   * Fails if the exports of the package that the options name differ from those in the file.
   *
   * @param file relative to {@link Options#cwd()}, with a name that ends in .json, .yaml or .yml
   */
  public static void assertMatches(Options options, String file) {
    ManifestAssertion.assertMatches(options, Path.of(file));
  }
}
