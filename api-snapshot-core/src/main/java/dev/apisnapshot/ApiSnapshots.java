package dev.apisnapshot;

import dev.apisnapshot.config.CommandKind;
import dev.apisnapshot.config.DiffOptions;
import dev.apisnapshot.config.ListingOptions;
import dev.apisnapshot.config.OpenPkgOptions;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.loader.EngineLoader;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.CheckResult;
import dev.apisnapshot.result.CombinedDiff;
import dev.apisnapshot.result.DiffResult;
import dev.apisnapshot.result.EntrySnapshots;
import dev.apisnapshot.result.ExportManifest;
import dev.apisnapshot.result.GeneratedImportMap;
import dev.apisnapshot.result.ListingReport;
import dev.apisnapshot.result.OpenPkgResult;
import dev.apisnapshot.result.Outcome;
import dev.apisnapshot.result.PackageListing;
import dev.apisnapshot.result.PackagePlan;
import dev.apisnapshot.result.PackageResult;
import dev.apisnapshot.result.SnapshotResult;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Records the public API of JavaScript packages, and compares it with what was recorded before.
 *
 * <p>A package's package.json names its entry points, the paths that other code can import. Running
 * an entry point gives its runtime snapshot, and reading its .d.ts files gives its declaration
 * snapshot. Each is compared with the stored one. Differences that cannot affect the package's
 * users, such as formatting, are ignored.
 *
 * <pre>{@code
 * CheckResult result = ApiSnapshots.check(Options.builder().packages(Path.of("web")).build());
 * if (!result.passed()) {
 *   throw new AssertionError(result.failureMessage("UPDATE_SNAPSHOT=1 ./gradlew test"));
 * }
 * }</pre>
 *
 * <p>The JUnit extension, the plugins and the command line use only this API, so another plugin can
 * do all that they do. {@link dev.apisnapshot.config.Option#all()} lists the options to offer,
 * {@link ResultOutput} writes the output formats, and {@link ProjectReleases} finds the release to
 * compare with.
 *
 * <p>The methods may be called from several threads.
 */
public final class ApiSnapshots {
  private ApiSnapshots() {}

  /**
   * Returns a builder with the options in a folder's api-snapshot.yaml, if it has one. Paths are
   * relative to that folder, and what you set afterwards overrides the file. No other method reads
   * that file.
   *
   * @param command only the options that apply to it are taken
   * @throws ApiSnapshotException if the file cannot be read, or has a wrong key or value
   */
  public static Options.Builder optionsIn(Path folder, CommandKind command) {
    return EngineLoader.engine().optionsIn(folder, command);
  }

  /**
   * Compares each package with its stored snapshots. It writes only in an update, or for a package
   * that has no snapshots while {@code CI} is not set. A package that cannot be read or loaded gets
   * errors in its result, and the others are still checked.
   *
   * @throws ApiSnapshotException if the options name no possible output folder, or the report
   *     cannot be written
   */
  public static CheckResult check(Options options) {
    return EngineLoader.engine().check(options);
  }

  /**
   * Returns the result of {@link #check} if the cache proves that every package still matches its
   * snapshots. To prove that, it looks again at each file that an earlier check read or failed to
   * find. It runs no package's code, and writes neither a snapshot nor a report. A build tool may
   * skip a check only while this gives a result.
   *
   * @throws ApiSnapshotException if the options name no possible output folder
   */
  public static Optional<CheckResult> knownMatch(Options options) {
    return EngineLoader.engine().knownMatch(options);
  }

  /**
   * Writes the HTML report for results that were collected separately, such as from {@link
   * PackagePlan#check()}. {@link #check} does this itself when {@link Options#report()} names a
   * file.
   *
   * @throws ApiSnapshotException if the file cannot be written
   */
  public static void writeReport(List<PackageResult> results, Path file) {
    EngineLoader.engine().writeReport(results, file);
  }

  /**
   * Returns the snapshots of one package by subpath, sorted, and writes nothing.
   *
   * @throws ApiSnapshotException if the options name several packages, or an entry cannot be read
   *     or loaded
   */
  public static Map<String, EntrySnapshots> generate(Options options) {
    return EngineLoader.engine().generate(options);
  }

  /**
   * Lists the packages and snapshots that {@link #check} would cover, without running any package's
   * code.
   *
   * @throws ApiSnapshotException if the options name no possible output folder
   */
  public static List<PackagePlan> plan(Options options) {
    return EngineLoader.engine().plan(options);
  }

  /**
   * Returns what can be imported from a package, without running its code.
   *
   * @param packageRoot a folder on any file system, an archive or a {@code classpath:} location
   * @throws ApiSnapshotException if package.json cannot be read, or the options name no Node.js
   *     release
   */
  public static PackageListing entries(Path packageRoot, ListingOptions options) {
    return EngineLoader.engine().entries(packageRoot, options);
  }

  /**
   * Returns what changed between two versions of a package. Each is named by a package folder, an
   * archive, a snapshot folder, or {@code [git:]REF[:FOLDER]} for the snapshots at a git ref. What
   * cannot be read or loaded is among the result's errors.
   *
   * <p>It writes only the {@linkplain Options#report() report}, if the options name one. Where that
   * file holds the report of a check, it writes NAME-diff.html beside it.
   *
   * @throws ApiSnapshotException if the options name several packages
   */
  public static DiffResult diff(String from, String to, Options options) {
    return EngineLoader.engine().diff(from, to, options);
  }

  /**
   * Returns an import map for one package's browser entries and all that they import, without
   * running any of its code. Of the options, {@code include}, {@code exclude}, {@code entries},
   * {@code external} and {@code classPath} count.
   *
   * @param base the URL at which the package's folder is served, such as {@code /node_modules/lit/}
   * @throws ApiSnapshotException if the options name several packages, there is no entry for
   *     browsers, or a module that one imports is missing
   */
  public static GeneratedImportMap importMap(Options options, String base) {
    return EngineLoader.engine().importMap(options, base);
  }

  /**
   * Returns a result's {@linkplain Outcome#failureMessage failure message}, cut if it is very long.
   * Only then is the whole written into {@code reportFolder}, and the message names the file.
   */
  public static String abridgedMessage(Outcome result, String updateCommand, Path reportFolder) {
    return EngineLoader.engine().abridgedMessage(result, updateCommand, reportFolder);
  }

  /**
   * Returns the name and the {@code typeof} of each export of one package, and writes nothing. The
   * package may be named by any file or folder inside it.
   *
   * @throws ApiSnapshotException if the options name several packages, or an entry cannot be loaded
   */
  public static ExportManifest manifest(Options options) {
    return EngineLoader.engine().manifest(options);
  }

  /**
   * Compares the exports of a {@linkplain #manifest manifest} with those stored in a file, which is
   * written when {@link #check} would write a snapshot.
   *
   * @param file relative to {@link Options#cwd()}, with a name that ends in .json, .yaml or .yml
   * @throws ApiSnapshotException if there is no manifest, or the file cannot be read or written
   */
  public static SnapshotResult checkManifest(Options options, Path file) {
    return EngineLoader.engine().checkManifest(options, file);
  }

  /**
   * Returns the API of one entry as an OpenPkg 0.4.0 document, and writes nothing.
   *
   * @param options their one package may also be a .d.ts or .ts file
   * @throws ApiSnapshotException if the options name several packages, or the entry cannot be read
   *     or loaded
   */
  public static OpenPkgResult openPkg(Options options, OpenPkgOptions document) {
    return EngineLoader.engine().openPkg(options, document);
  }

  /**
   * Returns what {@linkplain #diff(String, String, Options) changed} from a version to the package
   * that the options name.
   *
   * @throws ApiSnapshotException if the options name several packages
   */
  public static DiffResult diff(String from, Options options) {
    return EngineLoader.engine().diff(from, options);
  }

  /**
   * Returns what changed in each package and workspace member that the options name, and writes
   * only the {@linkplain Options#report() report}, if the options name one. What cannot be read or
   * loaded is among the errors of that package's result.
   *
   * <pre>{@code
   * DiffOptions sides = DiffOptions.from("last-release").withToProjectVersion("1.5.0-SNAPSHOT");
   * DiffOutput output = ApiSnapshots.diffAll(sides, options).output(OutputFormat.TEXT, true);
   * }</pre>
   */
  public static CombinedDiff diffAll(DiffOptions sides, Options options) {
    return EngineLoader.engine().diffAll(sides, options);
  }

  /**
   * Writes the {@linkplain #manifest manifest} of one package, and returns it.
   *
   * @param file relative to {@link Options#cwd()}, with a name that ends in .json, .yaml or .yml
   * @throws ApiSnapshotException if there is no manifest, or the file cannot be written
   */
  public static ExportManifest writeManifest(Options options, Path file) {
    return EngineLoader.engine().writeManifest(options, file);
  }

  /**
   * Returns an empty report that collects results of {@link #entries} into one JSON document.
   *
   * @param allConditions whether it holds {@link PackageListing#allConditions()} too
   */
  public static ListingReport listingReport(boolean allConditions) {
    return EngineLoader.engine().listingReport(allConditions);
  }

  /**
   * Returns whether the options name at least one existing package or workspace, even a broken one.
   * A plugin can use this to skip a parent module.
   */
  public static boolean findsPackage(Options options) {
    return EngineLoader.engine().findsPackage(options);
  }

  /**
   * Splits the options into one set for each package and workspace member, for the methods that
   * take only one package.
   *
   * @throws ApiSnapshotException if the options name no possible output folder
   */
  public static List<Options> eachPackage(Options options) {
    return EngineLoader.engine().eachPackage(options);
  }
}
