package dev.apisnapshot.result;

import java.nio.file.Path;
import java.util.List;

/** An entry's API as an OpenPkg document. */
public interface OpenPkgResult {
  /** Returns the document, in ASCII. Equal input gives equal text. */
  String json();

  /** Returns the warnings, such as forgotten exports and unresolved types, by file and line. */
  List<Diagnostic> warnings();

  /**
   * Writes the document to a file, and creates the folders above it.
   *
   * @throws ApiSnapshotException if it cannot be written
   */
  void writeTo(Path file);
}
