package dev.apisnapshot.config;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/**
 * The Node.js versions and export conditions for which a package's entry points are listed.
 * Instances are immutable.
 */
public final class ListingOptions {
  private static final ListingOptions DEFAULTS = new ListingOptions("24", List.of(), List.of());

  private final String node;
  private final List<String> conditions;
  private final List<Path> classPath;

  private ListingOptions(String node, List<String> conditions, List<Path> classPath) {
    this.node = node;
    this.conditions = conditions;
    this.classPath = classPath;
  }

  /** Returns the options for Node.js 24 with no conditions but its own. */
  public static ListingOptions defaults() {
    return DEFAULTS;
  }

  /**
   * Returns these options for other Node.js releases.
   *
   * @param releases a version, a semver range, or {@code engines} for the package's own range
   */
  public ListingOptions withNode(String releases) {
    return new ListingOptions(releases, conditions, classPath);
  }

  /** Returns these options with export conditions that apply in addition to those of Node.js. */
  public ListingOptions withConditions(Collection<String> added) {
    return new ListingOptions(node, List.copyOf(added), classPath);
  }

  /** Returns these options with a class path, as in {@link Options#classPath()}. */
  public ListingOptions withClassPath(Collection<Path> jarsAndFolders) {
    return new ListingOptions(node, conditions, List.copyOf(jarsAndFolders));
  }

  /** Returns the version, the range or {@code engines}. */
  public String node() {
    return node;
  }

  /** Returns the export conditions that apply in addition to those of Node.js. */
  public List<String> conditions() {
    return conditions;
  }

  /** Returns the jars and folders that are searched for a {@code classpath:} package. */
  public List<Path> classPath() {
    return classPath;
  }
}
