package dev.apisnapshot.internal.report;

import dev.apisnapshot.result.ReleaseListing;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A folder with its children, or a file with the subpaths that reach it. */
record FileNode(Map<String, FileNode> children, List<String> subpaths) {
  static FileNode treeOf(ReleaseListing release) {
    FileNode root = empty();
    release.files().forEach((file, subpaths) -> root.at(file).subpaths.addAll(subpaths));
    return root;
  }

  private static FileNode empty() {
    return new FileNode(new TreeMap<>(), new ArrayList<>());
  }

  private FileNode at(String file) {
    FileNode node = this;
    for (String name : file.substring("./".length()).split("/", -1)) {
      node = node.children.computeIfAbsent(name, unused -> empty());
    }
    return node;
  }

  boolean isFile() {
    return !subpaths.isEmpty();
  }
}
