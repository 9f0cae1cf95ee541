package dev.apisnapshot.internal.files;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What one package may want to know of the others in its workspace: their folders and names.
 * Private members are among them, since they can be imported too.
 */
public final class WorkspaceMembers {
  private final Path root;
  private final Set<Path> folders;
  private final Map<String, Path> byName = new HashMap<>();
  private final String digest;

  /** Takes the members in their order, in which the first of a name wins. */
  public WorkspaceMembers(Path root, Map<Path, Optional<String>> namesByFolder) {
    this.root = root;
    this.folders = Set.copyOf(namesByFolder.keySet());
    Digest all = new Digest();
    namesByFolder.forEach(
        (folder, name) -> {
          name.ifPresent(known -> byName.putIfAbsent(known, folder));
          all.add(folder.toString()).add(name.map("+"::concat).orElse(""));
        });
    this.digest = all.finish();
  }

  public Path root() {
    return root;
  }

  public Set<String> names() {
    return Set.copyOf(byName.keySet());
  }

  public boolean holds(Path folder) {
    return folders.contains(folder);
  }

  /** Returns the folder of the member with the given name. */
  public Optional<Path> folderOf(String packageName) {
    return Optional.ofNullable(byName.get(packageName));
  }

  String digest() {
    return digest;
  }
}
