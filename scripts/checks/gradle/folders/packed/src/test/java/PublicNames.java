import dev.apisnapshot.config.ExportNames;
import dev.apisnapshot.config.Hooks;
import dev.apisnapshot.config.SnapshotContext;

class PublicNames implements Hooks {
  @Override
  public void editExports(SnapshotContext context, ExportNames exports) {
    exports.removeIf(name -> name.startsWith("_"));
  }
}
