package dev.apisnapshot.internal.version;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.snapshot.DeclarationPrinter;
import dev.apisnapshot.internal.snapshot.DeclarationReader;
import dev.apisnapshot.internal.snapshot.RuntimePrinter;
import dev.apisnapshot.internal.snapshot.RuntimeReader;
import dev.apisnapshot.internal.snapshot.SchemaSnapshot;
import dev.apisnapshot.internal.snapshot.SnapshotHeader;
import dev.apisnapshot.internal.surface.Compilation;
import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.LostProperties;
import dev.apisnapshot.internal.surface.ReleaseTagging;
import dev.apisnapshot.internal.surface.RuntimeSurface;
import dev.apisnapshot.internal.surface.SchemaSurface;
import dev.apisnapshot.internal.toolchains.FormatOneUpgrade;
import java.util.Set;

/** Any surface of an entry, so that the workflow is written once for all. */
public sealed interface EntryApi {
  static EntryApi read(Surface surface, String text, String displayName) {
    return switch (surface) {
      case RUNTIME -> new AtRuntime(RuntimeReader.read(text, displayName));
      case SCHEMAS -> new Schemas(SchemaSnapshot.read(text, displayName));
      case TYPES -> new Declared(DeclarationReader.read(text, displayName));
    };
  }

  /** Returns the text that follows the header. */
  String print();

  Set<String> exportNames();

  /** Returns whether no consumer can tell the two apart. */
  boolean sameAs(EntryApi other);

  /** Returns whether the same API comes with the same notes, which serve later comparisons. */
  default boolean sameNotesAs(EntryApi other) {
    return true;
  }

  /** Returns the format in which this can be recorded. */
  default int format() {
    return compilation().refusal() == null ? SnapshotHeader.FORMAT : SnapshotHeader.FORMAT_ONE;
  }

  default Compilation compilation() {
    return Compilation.NONE;
  }

  /**
   * Returns this surface of an older format, with all that it did not record as the newer has it.
   */
  default EntryApi upgradedBy(EntryApi newer) {
    return this;
  }

  record AtRuntime(RuntimeSurface surface) implements EntryApi {
    @Override
    public String print() {
      return RuntimePrinter.print(surface);
    }

    @Override
    public Set<String> exportNames() {
      return surface.exports().keySet();
    }

    @Override
    public boolean sameAs(EntryApi other) {
      return equals(other);
    }

    @Override
    public Compilation compilation() {
      return surface.origin().compilation();
    }

    @Override
    public EntryApi upgradedBy(EntryApi newer) {
      return newer instanceof AtRuntime that
          ? new AtRuntime(FormatOneUpgrade.of(surface, that.surface))
          : this;
    }
  }

  record Schemas(SchemaSurface surface) implements EntryApi {
    @Override
    public String print() {
      return SchemaSnapshot.print(surface);
    }

    @Override
    public Set<String> exportNames() {
      return surface.exports().keySet();
    }

    @Override
    public boolean sameAs(EntryApi other) {
      return other instanceof Schemas that && surface.sameAs(that.surface);
    }
  }

  record Declared(DeclarationSurface surface) implements EntryApi {
    @Override
    public String print() {
      return DeclarationPrinter.print(surface);
    }

    @Override
    public Set<String> exportNames() {
      return surface.exportNames();
    }

    @Override
    public boolean sameAs(EntryApi other) {
      return other instanceof Declared that && surface.sameApi(that.surface);
    }

    @Override
    public EntryApi upgradedBy(EntryApi newer) {
      return newer instanceof Declared that
          ? new Declared(
              ReleaseTagging.of(LostProperties.restored(surface, that.surface), that.surface))
          : this;
    }

    /** Stored names that are out of date would hide a later move of their parameters. */
    @Override
    public boolean sameNotesAs(EntryApi other) {
      return other instanceof Declared that && surface.sameLabels(that.surface);
    }
  }
}
