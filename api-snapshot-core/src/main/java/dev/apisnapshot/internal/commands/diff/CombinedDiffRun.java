package dev.apisnapshot.internal.commands.diff;

import dev.apisnapshot.config.DiffOptions;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.report.CombinedDiffReport;
import dev.apisnapshot.result.CombinedDiff;
import java.util.List;

/** Compares each package that the options name. */
public final class CombinedDiffRun {
  private CombinedDiffRun() {}

  public static CombinedDiff between(DiffOptions sides, Options options, int threads) {
    return new CombinedDiffReport(
        UnmatchedItems.toldOnce(List.of(DiffRun.between(sides, options, threads)), options),
        sides.failOn().orElse(null));
  }
}
