package dev.apisnapshot.junit5.internal;

import dev.apisnapshot.config.ExportNames;
import dev.apisnapshot.config.Hooks;
import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.config.SnapshotContext;
import java.util.Optional;
import java.util.function.Function;

/** Hooks with one more filter. */
public record FilteredHooks(Hooks hooks, Function<PackageContext, Optional<PackageContext>> next)
    implements Hooks {
  @Override
  public Optional<PackageContext> filter(PackageContext context) {
    return hooks.filter(context).flatMap(next);
  }

  @Override
  public boolean skipEntry(PackageContext context, String subpath) {
    return hooks.skipEntry(context, subpath);
  }

  @Override
  public void editExports(SnapshotContext context, ExportNames exports) {
    hooks.editExports(context, exports);
  }

  @Override
  public String rewrite(SnapshotContext context, String text) {
    return hooks.rewrite(context, text);
  }
}
