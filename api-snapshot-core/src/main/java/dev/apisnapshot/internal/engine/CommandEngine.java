package dev.apisnapshot.internal.engine;

import dev.apisnapshot.config.ArtifactCoordinates;
import dev.apisnapshot.config.ArtifactRepositories;
import dev.apisnapshot.config.CommandKind;
import dev.apisnapshot.config.DiffOptions;
import dev.apisnapshot.config.FetchedArtifact;
import dev.apisnapshot.config.ListingOptions;
import dev.apisnapshot.config.OpenPkgOptions;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.artifacts.ArtifactLookup;
import dev.apisnapshot.internal.artifacts.ArtifactVersion;
import dev.apisnapshot.internal.commands.check.CheckRun;
import dev.apisnapshot.internal.commands.diff.CombinedDiffRun;
import dev.apisnapshot.internal.commands.diff.DiffRun;
import dev.apisnapshot.internal.commands.generate.GenerateRun;
import dev.apisnapshot.internal.commands.importmap.ImportMapRun;
import dev.apisnapshot.internal.commands.manifest.ManifestFile;
import dev.apisnapshot.internal.commands.manifest.ManifestRun;
import dev.apisnapshot.internal.commands.openpkg.OpenPkgRun;
import dev.apisnapshot.internal.commands.report.FullReport;
import dev.apisnapshot.internal.commands.report.ReportFile;
import dev.apisnapshot.internal.files.Checkout;
import dev.apisnapshot.internal.files.DocumentFile;
import dev.apisnapshot.internal.files.PackageRoots;
import dev.apisnapshot.internal.listing.PackageLister;
import dev.apisnapshot.internal.loader.Engine;
import dev.apisnapshot.internal.optionsfile.OptionsFile;
import dev.apisnapshot.internal.packages.ArtifactPackage;
import dev.apisnapshot.internal.packages.NamedPackages;
import dev.apisnapshot.internal.packages.ProgressRepeater;
import dev.apisnapshot.internal.packages.Settings;
import dev.apisnapshot.internal.report.ListingJson;
import dev.apisnapshot.internal.report.RefusedRun;
import dev.apisnapshot.result.CheckResult;
import dev.apisnapshot.result.CombinedDiff;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.DiffResult;
import dev.apisnapshot.result.EntrySnapshots;
import dev.apisnapshot.result.ExportManifest;
import dev.apisnapshot.result.GeneratedImportMap;
import dev.apisnapshot.result.ListingReport;
import dev.apisnapshot.result.OpenPkgResult;
import dev.apisnapshot.result.Outcome;
import dev.apisnapshot.result.OutputFormat;
import dev.apisnapshot.result.PackageListing;
import dev.apisnapshot.result.PackagePlan;
import dev.apisnapshot.result.PackageResult;
import dev.apisnapshot.result.SnapshotResult;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Hands each call to its command. */
public final class CommandEngine implements Engine {
  @Override
  public Options.Builder optionsIn(Path folder, CommandKind command) {
    return OptionsFile.read(folder, command);
  }

  @Override
  public CheckResult check(Options options) {
    CheckResult result =
        ProgressRepeater.around(options, it -> new CheckRun(it, threads()).check());
    options.report().ifPresent(file -> writeReport(result.packages(), file));
    return result;
  }

  @Override
  public Optional<CheckResult> knownMatch(Options options) {
    return ProgressRepeater.around(options, it -> new CheckRun(it, threads()).knownMatch());
  }

  @Override
  public void writeReport(List<PackageResult> results, Path file) {
    ReportFile.write(results, file);
  }

  @Override
  public Map<String, EntrySnapshots> generate(Options options) {
    return ProgressRepeater.around(options, it -> GenerateRun.of(it, threads()));
  }

  @Override
  public List<PackagePlan> plan(Options options) {
    return new CheckRun(options, threads()).plan();
  }

  @Override
  public PackageListing entries(Path packageRoot, ListingOptions options) {
    PackageRoots roots =
        new PackageRoots(
            Settings.forRoots(Options.builder().classPath(options.classPath()).build()));
    return PackageLister.list(roots.open(packageRoot), options);
  }

  @Override
  public DiffResult diff(String from, String to, Options options) {
    return diffOne(DiffOptions.from(from).withTo(to), options);
  }

  /** Callers may give these calls the options of their check, whose report must stay. */
  private static DiffResult diffOne(DiffOptions sides, Options options) {
    DiffResult result =
        ProgressRepeater.around(options, it -> DiffRun.between(sides, it, threads()));
    options
        .report()
        .ifPresent(file -> ReportFile.writeDiff(List.of(result), ReportFile.sparingACheck(file)));
    return result;
  }

  @Override
  public GeneratedImportMap importMap(Options options, String base) {
    return ImportMapRun.of(options, base);
  }

  @Override
  public String abridgedMessage(Outcome result, String updateCommand, Path reportFolder) {
    return FullReport.abridge(result, updateCommand, reportFolder);
  }

  @Override
  public ExportManifest manifest(Options options) {
    return ProgressRepeater.around(options, it -> ManifestRun.of(it, threads()));
  }

  @Override
  public SnapshotResult checkManifest(Options options, Path file) {
    return new ManifestFile(options, file).check(manifest(options));
  }

  @Override
  public OpenPkgResult openPkg(Options options, OpenPkgOptions document) {
    return ProgressRepeater.around(options, it -> OpenPkgRun.write(it, document));
  }

  @Override
  public DiffResult diff(String from, Options options) {
    return diffOne(DiffOptions.from(from), options);
  }

  @Override
  public CombinedDiff diffAll(DiffOptions sides, Options options) {
    CombinedDiff result =
        ProgressRepeater.around(options, it -> CombinedDiffRun.between(sides, it, threads()));
    options.report().ifPresent(file -> ReportFile.writeDiff(result.packages(), file));
    return result;
  }

  @Override
  public ExportManifest writeManifest(Options options, Path file) {
    return ProgressRepeater.around(options, it -> ManifestRun.write(it, file, threads()));
  }

  @Override
  public ListingReport listingReport(boolean allConditions) {
    return new ListingJson(allConditions);
  }

  @Override
  public String refusalOutput(
      Diagnostic error, OutputFormat format, Path cwd, Map<String, String> environment) {
    return RefusedRun.output(error, format, Checkout.around(cwd, environment));
  }

  @Override
  public void writeOutput(String document, Path file) {
    DocumentFile.write(
        document, file, "the output", "Give outputFile a file in a folder that you may write to.");
  }

  @Override
  public boolean findsPackage(Options options) {
    return NamedPackages.anyExists(options);
  }

  @Override
  public List<Options> eachPackage(Options options) {
    return NamedPackages.oneByOne(options);
  }

  @Override
  public Optional<FetchedArtifact> fetchArtifact(
      ArtifactCoordinates wanted, ArtifactCoordinates own, ArtifactRepositories repositories) {
    return ArtifactLookup.fetch(wanted, own, repositories);
  }

  @Override
  public String packageIn(FetchedArtifact artifact, Options options) {
    return ArtifactPackage.in(artifact, options).toString();
  }

  @Override
  public String semanticVersionOf(String projectVersion) {
    return ArtifactVersion.parse(projectVersion)
        .map(version -> version.semantic().getVersion())
        .orElse(projectVersion);
  }

  private static int threads() {
    return Runtime.getRuntime().availableProcessors();
  }
}
