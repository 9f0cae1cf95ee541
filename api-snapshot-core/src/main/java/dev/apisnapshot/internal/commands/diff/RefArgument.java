package dev.apisnapshot.internal.commands.diff;

import dev.apisnapshot.internal.files.Git;
import dev.apisnapshot.internal.files.GitRef;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One way to read {@code REF[:FOLDER]}, where the ref may hold colons too. */
record RefArgument(String ref, @Nullable String folder) {
  private static final String LAST_RELEASE = "last-release";

  /** Returns the first reading whose ref git knows. A ref wins over the word last-release. */
  static DiffSide read(String text, Path cwd) {
    List<RefArgument> readings = readingsOf(text);
    for (RefArgument reading : readings) {
      Optional<GitRef> found = GitRef.find(Git.in(cwd), reading.ref);
      if (found.isPresent()) {
        return new DiffSide.AtRef(reading.ref, found.get(), reading.folderFrom(cwd), null, null);
      }
      if (reading.ref.equals(LAST_RELEASE)) {
        return new DiffSide.LastRelease(reading.folderFrom(cwd));
      }
    }
    throw new ApiSnapshotException(
        Diagnostic.of(
            "git knows no ref `" + readings.get(0).ref + "`",
            "Correct the name, or fetch the ref: a shallow clone lacks most branches and tags."));
  }

  /** The shortest ref comes first; but a search, whose every beginning finds something, longest. */
  private static List<RefArgument> readingsOf(String text) {
    boolean search = text.startsWith(":/");
    List<RefArgument> readings = new ArrayList<>();
    for (int colon = text.indexOf(':', 1); colon > 0; colon = text.indexOf(':', colon + 1)) {
      readings.add(
          search ? 0 : readings.size(),
          new RefArgument(text.substring(0, colon), text.substring(colon + 1)));
    }
    // A colon inside @{...} or ^{...} is part of the ref.
    readings.removeIf(reading -> !search && reading.ref.matches(".*[@^]\\{[^}]*"));
    readings.add(search ? 0 : readings.size(), new RefArgument(text, null));
    return readings;
  }

  private @Nullable Path folderFrom(Path cwd) {
    try {
      return folder == null ? null : cwd.resolve(folder).normalize();
    } catch (InvalidPathException e) {
      throw new ApiSnapshotException(
          Diagnostic.of(
              "`" + folder + "` is not the name of a folder", "Correct what follows the ref."),
          e);
    }
  }
}
