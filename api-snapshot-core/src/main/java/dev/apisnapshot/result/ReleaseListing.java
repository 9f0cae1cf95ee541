package dev.apisnapshot.result;

import java.util.List;
import java.util.Map;

/** What one category of Node.js releases loads from a package. All maps are sorted. */
public interface ReleaseListing {
  /** Returns the category's name in the npm package node-exports-info, such as {@code patterns}. */
  String category();

  /** Returns the category's versions as a semver range. */
  String range();

  /** Returns the file that {@code import} loads for each subpath. */
  Map<String, String> imports();

  /** Returns the file that {@code require} loads for each subpath. */
  Map<String, String> requires();

  /** Returns each file that is loaded either way, with the subpaths that reach it. */
  Map<String, List<String>> files();
}
