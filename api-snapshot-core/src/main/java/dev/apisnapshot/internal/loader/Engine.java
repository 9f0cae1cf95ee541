package dev.apisnapshot.internal.loader;

import dev.apisnapshot.config.ArtifactCoordinates;
import dev.apisnapshot.config.ArtifactRepositories;
import dev.apisnapshot.config.CommandKind;
import dev.apisnapshot.config.DiffOptions;
import dev.apisnapshot.config.FetchedArtifact;
import dev.apisnapshot.config.ListingOptions;
import dev.apisnapshot.config.OpenPkgOptions;
import dev.apisnapshot.config.Options;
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

/**
 * All that the public API asks of the internal packages; each method is documented there. Those may
 * have a class loader of their own, so only public types and the JDK's can pass.
 */
public interface Engine {
  Optional<FetchedArtifact> fetchArtifact(
      ArtifactCoordinates wanted, ArtifactCoordinates own, ArtifactRepositories repositories);

  String packageIn(FetchedArtifact artifact, Options options);

  /** Returns a version that has no semantic form as it is, for a version check to refuse. */
  String semanticVersionOf(String projectVersion);

  Options.Builder optionsIn(Path folder, CommandKind command);

  CheckResult check(Options options);

  Optional<CheckResult> knownMatch(Options options);

  void writeReport(List<PackageResult> results, Path file);

  Map<String, EntrySnapshots> generate(Options options);

  List<PackagePlan> plan(Options options);

  PackageListing entries(Path packageRoot, ListingOptions options);

  DiffResult diff(String from, String to, Options options);

  GeneratedImportMap importMap(Options options, String base);

  String abridgedMessage(Outcome result, String updateCommand, Path reportFolder);

  ExportManifest manifest(Options options);

  SnapshotResult checkManifest(Options options, Path file);

  OpenPkgResult openPkg(Options options, OpenPkgOptions document);

  DiffResult diff(String from, Options options);

  CombinedDiff diffAll(DiffOptions sides, Options options);

  ExportManifest writeManifest(Options options, Path file);

  ListingReport listingReport(boolean allConditions);

  String refusalOutput(
      Diagnostic error, OutputFormat format, Path cwd, Map<String, String> environment);

  void writeOutput(String document, Path file);

  boolean findsPackage(Options options);

  List<Options> eachPackage(Options options);
}
