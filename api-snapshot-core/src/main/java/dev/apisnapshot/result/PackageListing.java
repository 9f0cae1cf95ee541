package dev.apisnapshot.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What can be imported from a package. Subpaths and files are written as in package.json: {@code
 * .}, {@code ./a/b.js}.
 *
 * <p>It shows the files on disk, published or not. A file's extension and the nearest {@code type}
 * say whether it loads, so a top-level await goes unseen. The releases leave out assets,
 * TypeScript, and JSON under {@code import}.
 */
public interface PackageListing {
  /** Returns the package's name, or its folder's if it has none. */
  String name();

  /** Returns the package's version, if its package.json has one. */
  Optional<String> version();

  /** Returns the {@code engines} field; {@code node} is {@code *} unless it says otherwise. */
  Map<String, String> engines();

  /** Returns the file of each command that npm links. */
  Map<String, String> binaries();

  /** Returns the problems in package.json. The entry points that work are still listed. */
  List<Diagnostic> problems();

  /**
   * Returns one listing for each group of the requested Node.js releases that resolve imports
   * alike, newest first.
   */
  List<ReleaseListing> releases();

  /** Returns the listing for releases, and tools, that do not read {@code exports}. */
  ReleaseListing preExports();

  /**
   * Returns each subpath's files under any conditions, assets and declarations included. Without
   * {@code exports}, that is every script, declaration and JSON file. Where all subpaths of a
   * pattern lead to one file, {@code _} stands for the star.
   */
  Map<String, List<ConditionalFile>> allConditions();

  /** Returns the listing for the newest of the {@link #releases}. */
  default ReleaseListing latest() {
    return releases().get(0);
  }

  /** Returns each subpath with what import and require load, as text that is safe to print. */
  String table();

  /** Returns the files with the specifiers that reach them, as text that is safe to print. */
  String tree();

  /** Returns {@link #allConditions()} as text that is safe to print. */
  String conditionsTable();
}
