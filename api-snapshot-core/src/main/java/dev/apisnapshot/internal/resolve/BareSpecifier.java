package dev.apisnapshot.internal.resolve;

import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.manifest.PackageJson;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A specifier that names a package.
 *
 * @param subpath {@code .} or {@code ./name}
 */
public record BareSpecifier(String packageName, String subpath) {
  /** Splits a specifier after the package's name. */
  public static BareSpecifier parse(String specifier) {
    int slash = specifier.indexOf('/', specifier.startsWith("@") ? specifier.indexOf('/') + 1 : 0);
    return slash < 0
        ? new BareSpecifier(specifier, ".")
        : new BareSpecifier(specifier.substring(0, slash), "." + specifier.substring(slash));
  }

  /** Returns whether a specifier is a relative or absolute path. */
  public static boolean isPath(String specifier) {
    return specifier.equals(".")
        || specifier.equals("..")
        || specifier.startsWith("./")
        || specifier.startsWith("../")
        || specifier.startsWith("/");
  }

  /** Returns the node_modules folders that serve a folder, nearest first, existing or not. */
  public static List<Path> searchPath(Path directory) {
    List<Path> folders = new ArrayList<>();
    for (Path above = directory; above != null; above = above.getParent()) {
      if (!SlashPaths.name(above).equals("node_modules")) {
        folders.add(above.resolve("node_modules"));
      }
    }
    return folders;
  }

  /** Returns whether a package.json asks for this package, or for its types. */
  public boolean isOfferedBy(PackageJson manifest) {
    return manifest.dependsOn(packageName) || manifest.dependsOn(inTypesScope().packageName());
  }

  boolean isValid() {
    return !packageName.isEmpty()
        && !packageName.startsWith(".")
        && !packageName.contains("%")
        && !packageName.contains("\\")
        && packageName.startsWith("@") == packageName.contains("/");
  }

  boolean isRoot() {
    return subpath.equals(".");
  }

  String text() {
    return packageName + subpath.substring(1);
  }

  /** Returns the same subpath in the package's counterpart from DefinitelyTyped. */
  public BareSpecifier inTypesScope() {
    String name = packageName.startsWith("@") ? packageName.substring(1) : packageName;
    return new BareSpecifier("@types/" + name.replace("/", "__"), subpath);
  }
}
