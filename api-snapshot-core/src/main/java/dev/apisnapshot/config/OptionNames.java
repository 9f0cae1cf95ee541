package dev.apisnapshot.config;

import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.util.List;

/** Finds an option by its name in any spelling, or else says which one may be meant. */
final class OptionNames {
  private OptionNames() {}

  static Option<?> find(String name, List<Option<?>> options) {
    String wanted = name.replace("-", "").replace("_", "");
    for (Option<?> option : options) {
      if (option.name().equalsIgnoreCase(wanted)) {
        return option;
      }
    }
    List<String> names = options.stream().map(Option::name).sorted().toList();
    String nearest = NearestName.among(names, wanted);
    throw new ApiSnapshotException(
        Diagnostic.of(
            "There is no option `" + name + "`.",
            "The nearest is `"
                + nearest
                + "`. The options are: "
                + String.join(", ", names)
                + "."));
  }
}
