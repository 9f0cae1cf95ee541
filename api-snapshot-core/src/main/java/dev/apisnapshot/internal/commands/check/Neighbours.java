package dev.apisnapshot.internal.commands.check;

import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.internal.packages.OpenedPackage;
import dev.apisnapshot.internal.packages.ProjectSurvey;
import dev.apisnapshot.internal.packages.RunPackage;
import dev.apisnapshot.internal.version.ApiVersion;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The packages of a run, and the project around them. */
final class Neighbours {
  private final List<RunPackage> all;
  private @Nullable ProjectSurvey survey;

  Neighbours(List<RunPackage> all) {
    this.all = all;
  }

  List<PackageContext> present() {
    return all.stream()
        .filter(RunPackage.Present.class::isInstance)
        .map(RunPackage::context)
        .toList();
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
    return new PredecessorSearch(context, opened, current, others, surveyAround(context));
  }
}
