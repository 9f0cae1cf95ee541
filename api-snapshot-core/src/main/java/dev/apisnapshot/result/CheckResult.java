package dev.apisnapshot.result;

import java.util.List;

/** The result of one run over one or more packages. */
public interface CheckResult extends Outcome {
  /** Returns one result for each package, in the order of the options. */
  List<PackageResult> packages();

  /** Returns the result as JSON in ASCII, as {@code api-snapshot --json} prints it. */
  String json();
}
