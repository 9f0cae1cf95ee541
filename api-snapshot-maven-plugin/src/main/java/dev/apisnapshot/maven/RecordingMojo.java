package dev.apisnapshot.maven;

import java.util.List;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that reads whole packages, and so chooses among members and entries. */
abstract class RecordingMojo extends SnapshotMojo {

  /**
   * Chooses the entry points whose subpath matches, such as ./plugin/*. A star also matches
   * slashes.
   */
  @Parameter(property = "snapshot.include")
  @Nullable List<String> include;

  /** Skips the entry points whose subpath matches, such as ./internal/*. */
  @Parameter(property = "snapshot.exclude")
  @Nullable List<String> exclude;

  /** Treats each package as the root of an npm, pnpm or Yarn workspace, and checks its members. */
  @Parameter(property = "snapshot.workspace")
  @Nullable String workspace;

  /** Also checks the workspace members that are marked private. */
  @Parameter(property = "snapshot.includePrivate")
  @Nullable String includePrivate;

  /** The name of a class that implements dev.apisnapshot.config.Hooks, to edit what is recorded. */
  @Parameter(property = "snapshot.hooks")
  @Nullable String hooks;

  /** The file extension of runtime snapshots. Default: .snapshot.js. */
  @Parameter(property = "snapshot.extensionRuntime")
  @Nullable String extensionRuntime;

  /** The file extension of declaration snapshots. Default: .snapshot.d.ts. */
  @Parameter(property = "snapshot.extensionDts")
  @Nullable String extensionDts;
}
