package dev.apisnapshot.internal.commands.check;

import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.internal.files.Surroundings;
import dev.apisnapshot.internal.packages.OpenedPackage;
import dev.apisnapshot.internal.packages.ProjectSurvey;
import dev.apisnapshot.internal.packages.RunPackage;
import dev.apisnapshot.internal.version.ApiVersion;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The packages of a run, and the project around them. */
final class Neighbours {
  private final List<RunPackage> all;
  private final List<PackageContext> present;

  /** Ignores case, as the file system of another checkout may. */
  private final SortedMap<String, List<PackageContext>> byFolder =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private @Nullable Set<Path> realFolders;
  private @Nullable ProjectSurvey survey;

  Neighbours(List<RunPackage> all) {
    this.all = all;
    this.present =
        all.stream().filter(RunPackage.Present.class::isInstance).map(RunPackage::context).toList();
    for (PackageContext context : present) {
      byFolder.computeIfAbsent(keyOf(context.outputDir()), key -> new ArrayList<>()).add(context);
    }
  }

  List<PackageContext> present() {
    return present;
  }

  /** Fails if another package's output folder is this one's, or lies above or below it. */
  void requireOwnFolder(PackageContext one) {
    String key = keyOf(one.outputDir());
    List<PackageContext> sharing = new ArrayList<>();
    byFolder.subMap(key, key + Character.MAX_VALUE).values().forEach(sharing::addAll);
    for (Path above = one.outputDir().getParent(); above != null; above = above.getParent()) {
      sharing.addAll(byFolder.getOrDefault(keyOf(above), List.of()));
    }
    for (PackageContext other : sharing) {
      if (!other.equals(one)) {
        throw new ApiSnapshotException(
            Diagnostic.of(
                "The packages in "
                    + one.packageRoot()
                    + " and "
                    + other.packageRoot()
                    + " would share the output folder "
                    + one.outputDir()
                    + ".",
                "Give them different names, or check them apart with an outputDir for each."));
      }
    }
  }

  private static String keyOf(Path folder) {
    return folder + folder.getFileSystem().getSeparator();
  }

  /** Returns whether the run reports these snapshots as those of a package that has left. */
  boolean hasDeparted(Path folder) {
    return all.stream()
        .anyMatch(
            it -> it instanceof RunPackage.Departed && it.context().outputDir().equals(folder));
  }

  /** The project is walked once, however many packages are new. */
  synchronized ProjectSurvey surveyAround(PackageContext context) {
    if (survey == null) {
      survey = new ProjectSurvey(context.cwd(), context.packageRoot());
    }
    return survey;
  }

  PredecessorSearch searchFor(PackageContext context, OpenedPackage opened, ApiVersion current) {
    List<PackageContext> others = present().stream().filter(it -> !it.equals(context)).toList();
    return new PredecessorSearch(
        context, opened, current, others, realFolders(), surveyAround(context));
  }

  private synchronized Set<Path> realFolders() {
    if (realFolders == null) {
      realFolders =
          present.stream()
              .map(it -> Surroundings.withoutLinks(it.outputDir()))
              .collect(Collectors.toUnmodifiableSet());
    }
    return realFolders;
  }
}
