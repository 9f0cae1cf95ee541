package dev.apisnapshot.gradle;

import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.provider.Property;

/**
 * The block {@code apiSnapshot}, with a property for each option. One that is not set comes from
 * the property {@code snapshot.NAME}, or else from api-snapshot.yaml.
 */
public interface ApiSnapshotExtension {
  /**
   * The packages: folders, archives or the tasks that make them. Default: the Kotlin/JS libraries,
   * or else the project's folder.
   */
  ConfigurableFileCollection getPackages();

  /** Accepts the current API: rewrites what differs and deletes what is obsolete. */
  Property<Boolean> getUpdate();

  /** Refuses an update that would accept a major change. */
  Property<Boolean> getGuardBreaking();

  /** Lets a guarded update accept major changes. */
  Property<Boolean> getAllowBreaking();

  /** The least drift that fails: any, minor or major. */
  Property<String> getFailOn();

  /** Whose code a change must break to be major: everyone or callers. */
  Property<String> getProtect();

  /** Other bumps for rules, such as deprecated=patch. */
  MapProperty<String, String> getRules();

  /** Adds the present breaks to accepted in api-snapshot.yaml, with this reason. */
  Property<String> getAccept();

  /** Fails where scripts and declarations disagree, instead of warning. */
  Property<Boolean> getStrict();

  /**
   * A file for the HTML report, or "false" for none. Default:
   * build/reports/api-snapshot/report.html.
   */
  Property<String> getReport();

  /** The folder for a package's snapshots. */
  Property<String> getOutputDir();

  /** Globs over subpaths that choose entries, such as ./plugin/*. A star crosses slashes. */
  ListProperty<String> getInclude();

  /** Globs over subpaths that leave entries out. */
  ListProperty<String> getExclude();

  /**
   * Exports and members that are neither recorded nor compared, such as unstable_* or Client.debug.
   */
  ListProperty<String> getIgnore();

  /** The surfaces to check: any of runtime, types and schemas. */
  ListProperty<String> getSurfaces();

  /** Which files are loaded: package (the published), dist (the built) or src (their sources). */
  Property<String> getImportMode();

  /** Where the sources of built files lie, such as dist/*.js=source/*.ts. */
  MapProperty<String, String> getResolveSourcePath();

  /** Subpaths with their files, such as .=dist/app.js, for output that has no package.json. */
  MapProperty<String, String> getEntries();

  /** Export conditions that are each checked as a further loader. */
  ListProperty<String> getConditions();

  /**
   * Dependencies that are left out, installed or not. A script that imports one gets a stand-in.
   */
  ListProperty<String> getExternal();

  /** Dependencies whose types are recorded as the package's own, beside its bundleDependencies. */
  ListProperty<String> getBundled();

  /** What process.env holds while a package loads, such as NODE_ENV=production. */
  MapProperty<String, String> getEnv();

  /** How many levels of members a runtime snapshot lists. */
  Property<Integer> getMemberDepth();

  /** The seconds that one entry may take to load. */
  Property<Integer> getTimeout();

  /** Numbers parameters instead of naming them. */
  Property<Boolean> getOmitArgumentNames();

  /** Records a constant by its type instead of its value. */
  Property<Boolean> getTypeWidening();

  /** Jars and folders for classpath: packages and imported WebJars. */
  ConfigurableFileCollection getClassPath();

  /** Takes the packages as roots of pnpm, npm or Yarn workspaces, and checks their members. */
  Property<Boolean> getWorkspace();

  /** Checks a workspace's private members too. */
  Property<Boolean> getIncludePrivate();

  /** Folders and files, from a package's folder, that must not be newer than its build. */
  ListProperty<String> getSources();

  /** A class on the class path that implements dev.apisnapshot.config.Hooks. */
  Property<String> getHooks();

  /** A JSON file or HTML page whose import map resolves imports while a package loads. */
  RegularFileProperty getImportMap();

  /** Which folder serves which URL of the import map, such as /lib/=target/lib. */
  MapProperty<String, String> getImportMapRoots();

  /** How the names of runtime snapshots end. */
  Property<String> getExtensionRuntime();

  /** How the names of declaration snapshots end. */
  Property<String> getExtensionDts();

  /** Reuses the results of earlier runs while no input has changed. */
  Property<Boolean> getCache();
}
