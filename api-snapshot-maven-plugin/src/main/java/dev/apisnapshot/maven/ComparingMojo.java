package dev.apisnapshot.maven;

import dev.apisnapshot.ResultOutput;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that makes snapshots and compares them. */
abstract class ComparingMojo extends RecordingMojo {

  /** The folder for a package's snapshots. Default: __snapshots__/{package}. */
  @Parameter(property = "snapshot.outputDir")
  @Nullable String outputDir;

  /**
   * Exports and members to leave out of snapshots and comparisons, such as unstable_* or
   * Client.debug.
   */
  @Parameter(property = "snapshot.ignore")
  @Nullable List<String> ignore;

  /**
   * Dependencies whose types are recorded as the package's own, in addition to its
   * bundleDependencies.
   */
  @Parameter(property = "snapshot.bundled")
  @Nullable List<String> bundled;

  /** The kinds of snapshot to check: any of runtime, types and schemas. Default: runtime, types. */
  @Parameter(property = "snapshot.surfaces")
  @Nullable List<String> surfaces;

  /** How many levels of nested members a runtime snapshot lists. Default: 1. */
  @Parameter(property = "snapshot.memberDepth")
  @Nullable String memberDepth;

  /** Records parameters by position instead of by name. Default: true. */
  @Parameter(property = "snapshot.omitArgumentNames")
  @Nullable String omitArgumentNames;

  /** Records a constant's type instead of its value. Default: true. */
  @Parameter(property = "snapshot.typeWidening")
  @Nullable String typeWidening;

  /** Fails if one of these source files or folders is newer than the built package. */
  @Parameter(property = "snapshot.sources")
  @Nullable List<String> sources;

  /**
   * Whose code must break for a change to be major: everyone, or only callers. Default: everyone.
   */
  @Parameter(property = "snapshot.protect")
  @Nullable String protect;

  /** Overrides the version bump that a rule asks for, such as deprecated=patch. */
  @Parameter(property = "snapshot.rules")
  @Nullable List<String> rules;

  /** Records the current breaking changes as accepted in api-snapshot.yaml, with this reason. */
  @Parameter(property = "snapshot.accept")
  @Nullable String accept;

  /** How the result is written: text (the default), json, markdown, github, gitlab or sarif. */
  @Parameter(property = "snapshot.format")
  @Nullable String format;

  /**
   * A file for the result in the chosen format, relative to the module. The log still gets plain
   * text.
   */
  @Parameter(property = "snapshot.outputFile")
  @Nullable String outputFile;

  final ResultOutput resultOutput() {
    return ResultOutput.of(format, outputFile, project.getBasedir().toPath(), System.getenv());
  }

  @Override
  final String refused(Diagnostic error) {
    try {
      printPastLog(resultOutput().sendRefusal(error));
      return error.message();
    } catch (ApiSnapshotException wrongOutput) {
      return wrongOutput.diagnostic().message();
    }
  }

  /** The log's prefix would spoil a document or a workflow command, and its charset a name. */
  static void printPastLog(String document) {
    System.out.writeBytes(document.getBytes(StandardCharsets.UTF_8));
    System.out.flush();
  }
}
