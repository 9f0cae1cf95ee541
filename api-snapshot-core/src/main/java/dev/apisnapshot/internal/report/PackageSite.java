package dev.apisnapshot.internal.report;

import dev.apisnapshot.internal.files.Checkout;
import dev.apisnapshot.result.Change;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Where a package lies in its repository, and so which file a remark on it can point at.
 *
 * @param snapshots the output folder, which need not exist
 */
public record PackageSite(Checkout checkout, Path packageRoot, Path snapshots) {
  private static final List<String> PROJECT_FILES =
      List.of("api-snapshot.yaml", "pom.xml", "build.gradle.kts", "build.gradle", "package.json");

  /** A file from the repository's root, and a line from 1. */
  record Place(String path, int line) {}

  /** Returns the site of a run that knows no more than its folder. */
  public static PackageSite of(Checkout checkout) {
    return new PackageSite(checkout, checkout.cwd(), checkout.cwd());
  }

  Place placeOf(Change change) {
    return change
        .file()
        .flatMap(file -> at(checkout.cwd(), file, change.line().orElse(1)))
        .orElseGet(this::home);
  }

  /**
   * A file is named from the package or the working folder, and in a diff as {@code SIDE: FILE}.
   */
  Place placeOf(Diagnostic problem) {
    return problem
        .file()
        .flatMap(
            file ->
                at(packageRoot, file, problem.line())
                    .or(() -> at(checkout.cwd(), file.replaceFirst(": ", "/"), problem.line())))
        .orElseGet(this::home);
  }

  /** Stands in where there is no better place: GitLab and GitHub drop a finding that has none. */
  Place home() {
    return at(snapshots, "package.snapshot.json", 1)
        .or(() -> at(packageRoot, "package.json", 1))
        .or(
            () ->
                PROJECT_FILES.stream()
                    .flatMap(name -> at(checkout.cwd(), name, 1).stream())
                    .findFirst())
        .orElse(new Place(".", 1));
  }

  private Optional<Place> at(Path folder, String file, int line) {
    return checkout.nameOf(folder, file).map(path -> new Place(path, Math.max(line, 1)));
  }
}
