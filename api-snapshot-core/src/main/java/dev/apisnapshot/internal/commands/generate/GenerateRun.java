package dev.apisnapshot.internal.commands.generate;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.packages.PackageLocator;
import dev.apisnapshot.internal.tasks.Workers;
import dev.apisnapshot.internal.version.ApiVersion;
import dev.apisnapshot.internal.version.Extraction;
import dev.apisnapshot.internal.version.VersionEntry;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.EntrySnapshots;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Extracts one package, and gives the texts of its snapshots. */
public final class GenerateRun {
  private record Texts(Map<Surface, Map<String, String>> bySurface) implements EntrySnapshots {
    @Override
    public Map<String, String> byLoader(Surface surface) {
      return bySurface.getOrDefault(surface, Map.of());
    }
  }

  private GenerateRun() {}

  /** Returns the texts by subpath, or throws the first fault. */
  public static Map<String, EntrySnapshots> of(Options options, int threads) {
    ApiVersion version =
        Workers.call(
            () -> Extraction.of(PackageLocator.openOnly(options, "generate"), threads, null));
    Map<String, Texts> bySubpath = new LinkedHashMap<>();
    for (VersionEntry entry : version.entries()) {
      if (!entry.errors().isEmpty()) {
        throw new ApiSnapshotException(entry.errors().get(0));
      }
      bySubpath
          .computeIfAbsent(entry.subpath(), unused -> new Texts(new LinkedHashMap<>()))
          .bySurface()
          .put(entry.surface(), textsOf(entry));
    }
    return Collections.unmodifiableMap(bySubpath);
  }

  private static Map<String, String> textsOf(VersionEntry entry) {
    Map<String, String> texts = new LinkedHashMap<>();
    for (VersionEntry.Variant variant : entry.variants()) {
      String text = entry.textOf(variant);
      variant.loaders().forEach(loader -> texts.put(loader, text));
    }
    return Collections.unmodifiableMap(texts);
  }
}
