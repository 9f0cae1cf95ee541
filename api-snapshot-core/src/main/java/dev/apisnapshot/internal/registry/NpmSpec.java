package dev.apisnapshot.internal.registry;

import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What follows {@code npm:} in a side of a diff.
 *
 * @param name empty for the package's own name
 * @param wanted a version, a dist-tag or a range; empty for what npm would install
 */
public record NpmSpec(String name, String wanted) {
  private static final String WORD = "[\\w~!*'()-][\\w.~!*'()-]*";
  private static final Pattern NAME = Pattern.compile("(@" + WORD + "/)?" + WORD);

  /** Reads {@code NAME@SPEC}, of which either part may be left out. */
  public static NpmSpec parse(String text) {
    boolean scoped = text.matches("@[^@]*/.*");
    int at = text.indexOf('@', scoped ? 1 : 0);
    NpmSpec spec = new NpmSpec("", at < 0 ? "" : text.substring(at + 1).strip());
    String name = at < 0 ? text : text.substring(0, at);
    return name.isEmpty() ? spec : spec.named(name);
  }

  /** Returns the same request for the package of that name. */
  public NpmSpec named(String packageName) {
    if (!NAME.matcher(packageName).matches()) {
      throw new ApiSnapshotException(
          Diagnostic.of(
              "`" + packageName + "` is not a name that a package can have on npm",
              "Write it as npm:greeter@1.2.0 or npm:@acme/greeter@latest."));
    }
    return new NpmSpec(packageName, wanted);
  }

  Optional<String> scope() {
    return name.startsWith("@")
        ? Optional.of(name.substring(0, name.indexOf('/')))
        : Optional.empty();
  }
}
