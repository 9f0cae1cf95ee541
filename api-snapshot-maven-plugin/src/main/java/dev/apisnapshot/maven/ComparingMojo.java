package dev.apisnapshot.maven;

import java.util.List;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that makes snapshots and compares them. */
abstract class ComparingMojo extends RecordingMojo {

  /** The folder for a package's snapshots. Default: __snapshots__/{package}. */
  @Parameter(property = "snapshot.outputDir")
  @Nullable String outputDir;

  /** The surfaces to check: any of runtime, types and schemas. Default: runtime, types. */
  @Parameter(property = "snapshot.surfaces")
  @Nullable List<String> surfaces;

  /** How many levels of members a runtime snapshot lists. Default: 1. */
  @Parameter(property = "snapshot.memberDepth")
  @Nullable String memberDepth;

  /** Numbers parameters instead of naming them. Default: true. */
  @Parameter(property = "snapshot.omitArgumentNames")
  @Nullable String omitArgumentNames;

  /** Records a constant by its type instead of its value. Default: true. */
  @Parameter(property = "snapshot.typeWidening")
  @Nullable String typeWidening;

  /** Folders and files, from a package's folder, that must not be newer than its build. */
  @Parameter(property = "snapshot.sources")
  @Nullable List<String> sources;

  /** Whose code a change must break to be major: everyone or callers. Default: everyone. */
  @Parameter(property = "snapshot.protect")
  @Nullable String protect;
}
