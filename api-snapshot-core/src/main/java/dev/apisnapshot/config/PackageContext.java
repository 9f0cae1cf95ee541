package dev.apisnapshot.config;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The name of one package, and the locations of its files and snapshots. All paths are absolute,
 * except for a class path location.
 */
public final class PackageContext {
  private final Path cwd;
  private final Path workspaceRoot;
  private final Path packageRoot;
  private final String packageName;
  private final Path outputDir;

  private PackageContext(
      Path cwd, Path workspaceRoot, Path packageRoot, String packageName, Path outputDir) {
    this.cwd = cwd;
    this.workspaceRoot = workspaceRoot;
    this.packageRoot = packageRoot;
    this.packageName = packageName;
    this.outputDir = outputDir;
  }

  /** Returns a context. Outside a workspace, {@code workspaceRoot} is the package's root. */
  public static PackageContext of(
      Path cwd, Path workspaceRoot, Path packageRoot, String packageName, Path outputDir) {
    return new PackageContext(cwd, workspaceRoot, packageRoot, packageName, outputDir);
  }

  /**
   * Returns this context with another name for results and for <code>{package}</code> in the output
   * folder. The snapshots keep the name by which the package is imported.
   */
  public PackageContext withPackageName(String name) {
    return new PackageContext(cwd, workspaceRoot, packageRoot, name, outputDir);
  }

  /** Returns this context with another output folder; a relative one starts from {@link #cwd()}. */
  public PackageContext withOutputDir(Path folder) {
    return new PackageContext(cwd, workspaceRoot, packageRoot, packageName, absolute(folder));
  }

  private Path absolute(Path path) {
    return (path.isAbsolute() ? path : cwd.resolve(path)).normalize();
  }

  /** Returns the folder that relative paths in the options start from. */
  public Path cwd() {
    return cwd;
  }

  /** Returns the root of the package's workspace, or the package's own root if it has none. */
  public Path workspaceRoot() {
    return workspaceRoot;
  }

  /**
   * Returns the package's folder, its archive or its {@linkplain PackageArgument class path
   * location}.
   */
  public Path packageRoot() {
    return packageRoot;
  }

  /** Returns the name in package.json, or the folder's name where that gives none. */
  public String packageName() {
    return packageName;
  }

  /** Returns the folder that holds this package's snapshots. */
  public Path outputDir() {
    return outputDir;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PackageContext that
        && cwd.equals(that.cwd)
        && workspaceRoot.equals(that.workspaceRoot)
        && packageRoot.equals(that.packageRoot)
        && packageName.equals(that.packageName)
        && outputDir.equals(that.outputDir);
  }

  @Override
  public int hashCode() {
    return Objects.hash(cwd, workspaceRoot, packageRoot, packageName, outputDir);
  }

  @Override
  public String toString() {
    return packageName + " (" + packageRoot + ")";
  }
}
