package dev.apisnapshot.result;

import java.util.List;

/** The file that a subpath leads to under a set of conditions. */
public interface ConditionalFile {
  /** Returns the conditions, sorted; {@code default} alone where package.json names none. */
  List<String> conditions();

  /** Returns the file, such as {@code ./index.mjs}. */
  String file();
}
