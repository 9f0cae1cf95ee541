package dev.apisnapshot.internal.version;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.packages.PackageHooks;
import dev.apisnapshot.internal.surface.RuntimeRenaming;
import dev.apisnapshot.internal.surface.RuntimeSurface;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Prints surfaces as the user's hooks would have them. */
record HookedPrinter(PackageHooks hooks) {
  PrintedApi print(String subpath, RuntimeSurface surface) {
    Map<String, String> names =
        hooks.newNames(subpath, Surface.RUNTIME, surface.exports().keySet());
    return print(
        subpath, Surface.RUNTIME, new EntryApi.AtRuntime(RuntimeRenaming.apply(surface, names)));
  }

  /**
   * The rewritten text is read back, and stands for the entry from then on. Otherwise the stored
   * text would be compared with an API that it no longer describes.
   */
  PrintedApi print(String subpath, Surface surface, EntryApi api) {
    String printed = api.print();
    String answer = hooks.rewrite(subpath, surface, printed);
    if (answer.equals(printed)) {
      return new PrintedApi(api, printed);
    }
    String text = answer.replace("\r\n", "\n") + (answer.endsWith("\n") ? "" : "\n");
    EntryApi rewritten = readBack(surface, text);
    Set<String> lost = new TreeSet<>(api.exportNames());
    lost.removeAll(rewritten.exportNames());
    if (!lost.isEmpty()) {
      throw new ApiSnapshotException(
          Diagnostic.of(
              "The hook rewrite lost exports: " + String.join(", ", lost) + ".",
              "Keep them, or drop or rename them with the hook editExports."));
    }
    if (api instanceof EntryApi.AtRuntime loaded && rewritten instanceof EntryApi.AtRuntime read) {
      rewritten =
          new EntryApi.AtRuntime(
              new RuntimeSurface(read.surface().exports(), loaded.surface().origin()));
    }
    return new PrintedApi(rewritten, text);
  }

  private static EntryApi readBack(Surface surface, String text) {
    try {
      return EntryApi.read(surface, text, "the rewritten text");
    } catch (ApiSnapshotException e) {
      throw new ApiSnapshotException(
          Diagnostic.of(
              "The hook rewrite returned no valid snapshot: line %s: %s"
                  .formatted(e.diagnostic().line(), e.diagnostic().cause()),
              "Return only the kinds of statement that snapshots use."),
          e);
    }
  }
}
