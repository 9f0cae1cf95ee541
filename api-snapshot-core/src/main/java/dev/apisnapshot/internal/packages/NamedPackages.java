package dev.apisnapshot.internal.packages;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.PackageArgument;
import dev.apisnapshot.internal.files.PackageRoots;
import dev.apisnapshot.internal.tasks.Workers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What a front end may ask about the packages that its options name, before it runs a command. */
public final class NamedPackages {
  private NamedPackages() {}

  /** Returns whether one of the places holds a package or a workspace, sound or not. */
  public static boolean anyExists(Options options) {
    return options.packages().stream()
        .anyMatch(
            root ->
                Files.isRegularFile(root)
                    || PackageArgument.classPathLocation(root).isPresent()
                    || Stream.concat(
                            Stream.of("package.json", "pnpm-workspace.yaml"),
                            options.entries().values().stream())
                        .map(root::resolve)
                        .anyMatch(Files::exists));
  }

  /** Returns options for each package. What is wrong with one is left for its command to report. */
  public static List<Options> oneByOne(Options options) {
    return options.packages().stream()
        .flatMap(root -> membersOf(options.toBuilder().packages(root).build()))
        .toList();
  }

  private static Stream<Options> membersOf(Options whole) {
    if (!whole.workspace()) {
      return Stream.of(whole);
    }
    List<Path> members =
        Workers.call(() -> PackageLocator.locate(whole, new PackageRoots(Settings.forRoots(whole))))
            .stream()
            .filter(one -> !(one instanceof RunPackage.Departed))
            .map(one -> one.context().packageRoot())
            .toList();
    return members.size() < 2
        ? Stream.of(whole)
        : members.stream().map(root -> whole.toBuilder().workspace(false).packages(root).build());
  }
}
