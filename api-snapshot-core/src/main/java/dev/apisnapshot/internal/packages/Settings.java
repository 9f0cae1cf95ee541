package dev.apisnapshot.internal.packages;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.declarations.DeclarationSettings;
import dev.apisnapshot.internal.entries.EntrySettings;
import dev.apisnapshot.internal.files.RootSettings;
import dev.apisnapshot.internal.manifest.Workspace;
import dev.apisnapshot.internal.resolve.importmap.ImportMapSettings;
import dev.apisnapshot.internal.runtime.CompilerSettings;
import dev.apisnapshot.internal.runtime.RuntimeSettings;
import dev.apisnapshot.internal.runtime.SandboxSettings;
import dev.apisnapshot.internal.snapshot.SnapshotSettings;
import dev.apisnapshot.internal.source.SourceSettings;
import java.util.Optional;

/**
 * Picks from the options what each inner package uses. None of those sees the options themselves.
 */
public final class Settings {
  private Settings() {}

  public static RootSettings forRoots(Options options) {
    return new RootSettings(
        options.packages(), options.classPath(), options.cache(), Workspace::membersAt);
  }

  public static EntrySettings forEntries(Options options) {
    return new EntrySettings(
        options.surfaces(),
        options.include(),
        options.exclude(),
        options.entries(),
        options.conditions(),
        options.extensionRuntime(),
        options.extensionDts());
  }

  /** Returns nothing if the options name no import map. */
  public static Optional<ImportMapSettings> forImportMap(Options options) {
    return options
        .importMap()
        .map(file -> new ImportMapSettings(file, options.importMapRoots(), options.external()));
  }

  public static DeclarationSettings forDeclarations(Options options) {
    return new DeclarationSettings(options.typeWidening(), options.omitArgumentNames());
  }

  public static RuntimeSettings forRuntime(Options options) {
    return new RuntimeSettings(
        forSandbox(options), options.memberDepth(), forDeclarations(options));
  }

  public static SandboxSettings forSandbox(Options options) {
    return new SandboxSettings(
        options.external(), forImportMap(options), options.env(), options.timeout());
  }

  public static SourceSettings forSources(Options options) {
    return new SourceSettings(
        options.importMode(), options.resolveSourcePath(), forCompiler(options));
  }

  private static CompilerSettings forCompiler(Options options) {
    return new CompilerSettings(
        forSandbox(options),
        forRoots(options),
        options.artifactResolver(),
        options.cwd(),
        options.cache(),
        options.hostEnvironment());
  }

  public static SnapshotSettings forSnapshots(Options options) {
    return new SnapshotSettings(options.cwd(), options.extensionRuntime(), options.extensionDts());
  }
}
