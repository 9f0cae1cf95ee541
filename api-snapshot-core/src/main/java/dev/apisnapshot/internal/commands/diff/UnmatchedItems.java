package dev.apisnapshot.internal.commands.diff;

import dev.apisnapshot.config.AcceptedChange;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.report.DiffReport;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Decides which items of the option accepted match nothing, where a diff has several packages. */
final class UnmatchedItems {
  private UnmatchedItems() {}

  /** Returns the reports, each with its own items. The last also has those of no one package. */
  static List<DiffReport> toldOnce(List<DiffReport> reports, Options options) {
    List<DiffReport> told = new ArrayList<>();
    for (DiffReport report : reports) {
      List<AcceptedChange> items = new ArrayList<>(report.acceptance().unmatched());
      items.removeIf(item -> item.selector("package").isEmpty());
      if (told.size() == reports.size() - 1) {
        options.accepted().stream()
            .filter(item -> isNobodys(item, reports, options.workspace()))
            .forEach(items::add);
      }
      told.add(report.with(report.acceptance().withUnmatched(items)));
    }
    return told;
  }

  /** Outside a workspace, an item that names another package may be for another diff. */
  private static boolean isNobodys(AcceptedChange item, List<DiffReport> reports, boolean whole) {
    if (reports.stream().anyMatch(report -> !report.errors().isEmpty())) {
      return false;
    }
    Optional<String> name = item.selector("package");
    return name.isPresent()
        ? whole && reports.stream().noneMatch(report -> report.name().equals(name.get()))
        : reports.stream()
            .allMatch(
                report ->
                    report.noEarlierRelease().isPresent()
                        || report.acceptance().unmatched().contains(item));
  }
}
