package dev.apisnapshot.internal.files;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A package in an in-memory file system. */
public final class MemoryPackage {
  private final Path root;

  private MemoryPackage(Configuration system, String root) {
    this.root = Jimfs.newFileSystem(system).getPath(root);
  }

  /** Returns an empty package at /work/pkg. */
  public static MemoryPackage create() {
    return new MemoryPackage(Configuration.unix(), "/work/pkg");
  }

  /** Returns an empty package at C:\work\pkg. */
  public static MemoryPackage onWindows() {
    return new MemoryPackage(Configuration.windows(), "C:\\work\\pkg");
  }

  /** Writes package.json; single quotes stand for double ones. */
  public MemoryPackage manifest(String json) {
    return manifest(".", json);
  }

  /** Writes a folder's package.json; single quotes stand for double ones. */
  public MemoryPackage manifest(String folder, String json) {
    return file(folder + "/package.json", json.replace('\'', '"'));
  }

  /** Writes empty files. */
  public MemoryPackage files(String... names) {
    for (String name : names) {
      file(name, "");
    }
    return this;
  }

  /** Writes a file. */
  public MemoryPackage file(String name, String text) {
    try {
      Files.createDirectories(path(name).getParent());
      Files.writeString(path(name), text);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Makes a symbolic link; both names start at the package's root. */
  public MemoryPackage link(String name, String target) {
    try {
      Files.createDirectories(path(name).getParent());
      Files.createSymbolicLink(path(name), path(target));
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the path of a name. */
  public Path path(String name) {
    return root.resolve(name).normalize();
  }

  /** Starts a run over the files as they are now. */
  public InputFiles open() {
    return new InputFiles(root);
  }
}
