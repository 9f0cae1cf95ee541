package dev.apisnapshot.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.files.MemoryPackage;
import dev.apisnapshot.internal.packages.Settings;
import dev.apisnapshot.internal.snapshot.DeclarationPrinter;
import dev.apisnapshot.internal.snapshot.DeclarationReader;
import dev.apisnapshot.internal.snapshot.PackageSnapshot;
import dev.apisnapshot.internal.snapshot.RuntimePrinter;
import dev.apisnapshot.internal.snapshot.RuntimeReader;
import dev.apisnapshot.internal.snapshot.SchemaSnapshot;
import dev.apisnapshot.internal.snapshot.SnapshotHeader;
import dev.apisnapshot.internal.snapshot.SnapshotStore;
import dev.apisnapshot.internal.snapshot.StoredFile;
import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.SchemaSurface;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;

/** Gives one text to every reader of stored files. What one reads must survive being printed. */
public final class SnapshotsFuzzer {
  private static final String NAME = "index.snapshot.js";
  private static final MemoryPackage FOLDER = MemoryPackage.create();
  private static final SnapshotStore STORE =
      new SnapshotStore(FOLDER.path("."), Settings.forSnapshots(Options.builder().build()));

  private SnapshotsFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String text = new String(input, UTF_8);
    store(text).forEach(SnapshotsFuzzer::checkHeader);
    roundTrip(text, RuntimeReader::read, RuntimePrinter::print, Object::equals);
    roundTrip(
        text, DeclarationReader::read, DeclarationPrinter::print, DeclarationSurface::sameApi);
    roundTrip(text, SchemaSnapshot::read, SchemaSnapshot::print, SchemaSurface::sameAs);
    roundTrip(
        text,
        PackageSnapshot::read,
        PackageSnapshot::print,
        // Format 1 has no facts, and is printed as a package of which none hold.
        (one, other) ->
            (one.facts() == null || other.facts() == null)
                ? one.withFacts(null).equals(other.withFacts(null))
                : one.equals(other));
  }

  private static List<StoredFile> store(String text) {
    FOLDER.file(NAME, text).file(PackageSnapshot.FILE_NAME, text);
    return STORE.readAll();
  }

  private static void checkHeader(StoredFile file) {
    Outcomes.require(file.text().endsWith(file.body()), "the body is not the end", file);
    Outcomes.require(file.conflictLine().orElse(1) > 0, "a conflict has no line", file);
    SnapshotHeader header = file.header();
    if (header != null && !file.isTsnapis()) {
      String printed = Outcomes.stored(header.print());
      Outcomes.require(
          store(printed).stream().anyMatch(it -> header.equals(it.header()) && it.body().isEmpty()),
          "the header reads back as another",
          printed);
    }
  }

  private static <T> void roundTrip(
      String text,
      BiFunction<String, String, T> reader,
      Function<T, String> printer,
      BiPredicate<T, T> same) {
    Outcomes.resultOf(() -> reader.apply(text, NAME))
        .ifPresent(
            surface -> {
              String printed = Outcomes.stored(printer.apply(surface));
              T again = reader.apply(printed, NAME);
              Outcomes.require(
                  same.test(surface, again), "the print reads back as another API", printed);
            });
  }
}
