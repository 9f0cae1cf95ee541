package dev.apisnapshot.internal.commands.diff;

import java.nio.file.Path;
import java.util.Set;

/**
 * What tells a package from the others in its repository.
 *
 * @param neighbours the names of the other packages of its workspace or run
 */
record PackageIdentity(String name, Path root, StatedVersion version, Set<String> neighbours) {
  PackageIdentity named(String other) {
    return new PackageIdentity(other, root, version, neighbours);
  }
}
