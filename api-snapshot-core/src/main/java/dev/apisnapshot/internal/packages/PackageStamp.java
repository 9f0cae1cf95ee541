package dev.apisnapshot.internal.packages;

import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.internal.files.Digest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * The sizes and times of a package's own scripts, declarations and JSON files. If they differ, a
 * test has built the package anew, and an earlier result would hide what changed.
 */
public final class PackageStamp {
  private static final Pattern INPUT = Pattern.compile("\\.([cm]?[jt]sx?|json)$");

  private PackageStamp() {}

  /** Returns nothing for a place that is no file, such as one on the class path. */
  public static Optional<String> of(PackageContext context) {
    Path root = context.packageRoot();
    if (!Files.exists(root)) {
      return Optional.empty();
    }
    Set<String> files = new TreeSet<>();
    var visitor =
        new SimpleFileVisitor<Path>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            boolean foreign =
                folder.equals(context.outputDir())
                    || folder.endsWith("node_modules")
                    || folder.endsWith(".git");
            return foreign && !folder.equals(root)
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (file.equals(root) || INPUT.matcher(file.toString()).find()) {
              files.add(file + " " + attributes.size() + " " + attributes.lastModifiedTime());
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure) {
            // If the file matters, the check reports it.
            return FileVisitResult.CONTINUE;
          }
        };
    try {
      Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, visitor);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Optional.of(new Digest().add(String.join("\0", files)).finish());
  }
}
