package dev.apisnapshot.internal.packages;

import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.result.Diagnostic;

/** Something that gets a package's result in a run. */
public sealed interface RunPackage {
  PackageContext context();

  /** A package to check. */
  record Present(PackageContext context) implements RunPackage {}

  /** The snapshots of a package that has left its workspace. */
  record Departed(PackageContext context) implements RunPackage {}

  /** A workspace whose packages cannot be told, or a package for which a hook failed. */
  record Failed(PackageContext context, Diagnostic fault) implements RunPackage {}
}
