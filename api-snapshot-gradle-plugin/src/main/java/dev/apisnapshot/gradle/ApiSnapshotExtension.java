package dev.apisnapshot.gradle;

import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.provider.Property;

/**
 * The {@code apiSnapshot} block of a build script, with a property for each option. An option that
 * is not set here comes from the Gradle or system property {@code snapshot.NAME}, or else from
 * api-snapshot.yaml. Paths are relative to the project's folder.
 */
public interface ApiSnapshotExtension {
  /**
   * The packages: folders, archives or the tasks that make them. Default: the Kotlin/JS libraries,
   * or else the project's folder.
   */
  ConfigurableFileCollection getPackages();

  /** Accepts the current API: rewrites changed snapshots and deletes obsolete ones. */
  Property<Boolean> getUpdate();

  /** Refuses an update that would accept a breaking change. */
  Property<Boolean> getGuardBreaking();

  /** Lets one update accept breaking changes even though guardBreaking is on. */
  Property<Boolean> getAllowBreaking();

  /** The smallest change that fails the check: any, minor or major. */
  Property<String> getFailOn();

  /** Whose code must break for a change to be major: everyone, or only callers. */
  Property<String> getProtect();

  /** Overrides the version bump that a rule asks for, such as deprecated=patch. */
  MapProperty<String, String> getRules();

  /** Records the current breaking changes as accepted in api-snapshot.yaml, with this reason. */
  Property<String> getAccept();

  /** Fails, instead of warning, when the scripts and their .d.ts files disagree. */
  Property<Boolean> getStrict();

  /**
   * A file for the HTML report, or "false" for none. Default:
   * build/reports/api-snapshot/report.html.
   */
  Property<String> getReport();

  /** The folder for a package's snapshots. */
  Property<String> getOutputDir();

  /**
   * Chooses the entry points whose subpath matches, such as ./plugin/*. A star also matches
   * slashes.
   */
  ListProperty<String> getInclude();

  /** Skips the entry points whose subpath matches, such as ./internal/*. */
  ListProperty<String> getExclude();

  /**
   * Exports and members to leave out of snapshots and comparisons, such as unstable_* or
   * Client.debug.
   */
  ListProperty<String> getIgnore();

  /** The kinds of snapshot to check: any of runtime, types and schemas. */
  ListProperty<String> getSurfaces();

  /**
   * Which files to read: dist (the built files), package (only those npm would publish) or src (the
   * sources). For src, the TypeScript compiler is fetched through the configuration
   * apiSnapshotCompiler.
   */
  Property<String> getImportMode();

  /**
   * Tells the import mode src where the source of each built file is, such as
   * dist/*.js=source/*.ts.
   */
  MapProperty<String, String> getResolveSourcePath();

  /**
   * Lists the entry points and their files for output that has no package.json, such as
   * .=dist/app.js.
   */
  MapProperty<String, String> getEntries();

  /** Further conditions in package.json's exports to check, such as deno. */
  ListProperty<String> getConditions();

  /** Dependencies to replace with a placeholder, whether or not they are installed. */
  ListProperty<String> getExternal();

  /**
   * Dependencies whose types are recorded as the package's own, in addition to its
   * bundleDependencies.
   */
  ListProperty<String> getBundled();

  /**
   * The environment variables that the package sees while it loads, such as NODE_ENV=production.
   */
  MapProperty<String, String> getEnv();

  /** How many levels of nested members a runtime snapshot lists. */
  Property<Integer> getMemberDepth();

  /** How many seconds one entry point may take to load. */
  Property<Integer> getTimeout();

  /** Records parameters by position instead of by name. */
  Property<Boolean> getOmitArgumentNames();

  /** Records a constant's type instead of its value. */
  Property<Boolean> getTypeWidening();

  /**
   * The jars and folders to search for classpath: packages, WebJars and hooks. With the java
   * plugin, the default is the tests' runtime class path.
   */
  ConfigurableFileCollection getClassPath();

  /** Treats each package as the root of an npm, pnpm or Yarn workspace, and checks its members. */
  Property<Boolean> getWorkspace();

  /** Also checks the workspace members that are marked private. */
  Property<Boolean> getIncludePrivate();

  /** Fails if one of these source files or folders is newer than the built package. */
  ListProperty<String> getSources();

  /** The name of a class that implements dev.apisnapshot.config.Hooks, to edit what is recorded. */
  Property<String> getHooks();

  /** A JSON file or HTML page with the import map that resolves the package's imports. */
  RegularFileProperty getImportMap();

  /** Maps the import map's URLs to folders, such as /lib/=target/lib. */
  MapProperty<String, String> getImportMapRoots();

  /** The file extension of runtime snapshots. */
  Property<String> getExtensionRuntime();

  /** The file extension of declaration snapshots. */
  Property<String> getExtensionDts();

  /** Reuses earlier results for files that have not changed. */
  Property<Boolean> getCache();
}
