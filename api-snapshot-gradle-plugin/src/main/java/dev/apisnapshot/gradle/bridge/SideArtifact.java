package dev.apisnapshot.gradle.bridge;

import java.io.File;
import java.io.Serializable;

/** What came of a side of a diff that is named by coordinates. The configuration cache keeps it. */
public sealed interface SideArtifact extends Serializable {
  /** The file, with the version that was chosen. */
  record Fetched(String coordinates, String version, File file) implements SideArtifact {}

  /** The project's own module has no release. */
  record Unreleased() implements SideArtifact {}

  /** It fails the task when that runs, and not the configuration of the whole build. */
  record Refused(String side, String cause, String remedy) implements SideArtifact {}
}
