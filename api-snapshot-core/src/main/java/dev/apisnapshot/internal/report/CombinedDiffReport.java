package dev.apisnapshot.internal.report;

import dev.apisnapshot.config.FailOn;
import dev.apisnapshot.result.CombinedDiff;
import dev.apisnapshot.result.DiffOutput;
import dev.apisnapshot.result.DiffResult;
import dev.apisnapshot.result.OutputFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The results of a diff of one or more packages.
 *
 * @param failOn the least change that fails, if any does
 */
public record CombinedDiffReport(List<DiffReport> reports, @Nullable FailOn failOn)
    implements CombinedDiff {
  @Override
  public List<DiffResult> packages() {
    return List.copyOf(reports);
  }

  @Override
  public DiffOutput output(OutputFormat format, boolean checkVersion) {
    return PrintedDiff.of(
        reports.stream().map(diff -> JudgedDiff.of(diff, checkVersion, failOn)).toList(), format);
  }
}
