package dev.apisnapshot.maven;

import java.util.List;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that reads whole packages, and so chooses among members and entries. */
abstract class RecordingMojo extends SnapshotMojo {

  /** Globs over subpaths that choose entries, such as ./plugin/*. A star crosses slashes. */
  @Parameter(property = "snapshot.include")
  @Nullable List<String> include;

  /** Globs over subpaths that leave entries out. */
  @Parameter(property = "snapshot.exclude")
  @Nullable List<String> exclude;

  /** Takes the packages as roots of pnpm, npm or Yarn workspaces, and checks their members. */
  @Parameter(property = "snapshot.workspace")
  @Nullable String workspace;

  /** Checks a workspace's private members too. */
  @Parameter(property = "snapshot.includePrivate")
  @Nullable String includePrivate;

  /** A class on the class path that implements dev.apisnapshot.config.Hooks. */
  @Parameter(property = "snapshot.hooks")
  @Nullable String hooks;

  /** How the names of runtime snapshots end. Default: .snapshot.js. */
  @Parameter(property = "snapshot.extensionRuntime")
  @Nullable String extensionRuntime;

  /** How the names of declaration snapshots end. Default: .snapshot.d.ts. */
  @Parameter(property = "snapshot.extensionDts")
  @Nullable String extensionDts;
}
