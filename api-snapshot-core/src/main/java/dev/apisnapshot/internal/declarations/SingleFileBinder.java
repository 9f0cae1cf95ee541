package dev.apisnapshot.internal.declarations;

import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.syntax.ModuleName;
import dev.apisnapshot.internal.syntax.SourceFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** Binds a snapshot, which stands alone: whatever it imports is another module's. */
public final class SingleFileBinder {
  private static final ModuleLocator NOTHING_INSIDE =
      new ModuleLocator() {
        @Override
        public Location locate(ModuleName module, BoundFile importer) {
          return new Foreign(module.specifier(), null);
        }

        @Override
        public Location locatePath(String target, BoundFile importer) {
          return new Unreadable(
              "a snapshot refers to no file, but this one names '" + target + "'",
              "Restore the snapshot from version control, or update it.",
              false);
        }

        @Override
        public boolean isEsm(BoundFile file) {
          return true;
        }

        @Override
        public boolean readsSnapshots() {
          return true;
        }
      };

  private SingleFileBinder() {}

  public static DeclarationSurface bind(SourceFile source, String displayName) {
    BoundFile file = FileBinder.bind(source, Path.of(""), displayName);
    BoundEntry entry =
        new BoundEntry(
            "",
            file,
            NOTHING_INSIDE,
            effects -> new Program(effects, NOTHING_INSIDE, Dependencies.UNKNOWN, Set.of()));
    return new SurfaceBuilder(
            entry,
            new Homes(List.of(entry)),
            new Detail(new Constants(false), false, member -> true))
        .surface();
  }
}
