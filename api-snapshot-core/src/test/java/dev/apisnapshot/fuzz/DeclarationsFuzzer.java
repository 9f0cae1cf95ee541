package dev.apisnapshot.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.declarations.DeclarationExtractor;
import dev.apisnapshot.internal.declarations.DeclarationOutcome;
import dev.apisnapshot.internal.entries.EntryPoint;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.MemoryPackage;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.packages.Settings;
import dev.apisnapshot.internal.resolve.Loader;
import dev.apisnapshot.internal.snapshot.DeclarationPrinter;
import dev.apisnapshot.internal.snapshot.DeclarationReader;
import dev.apisnapshot.internal.surface.DeclarationSurface;
import java.util.List;

/**
 * Parses, binds and prints declarations, and reads the print back. Lines of {@code --} divide the
 * input into the entries index.d.ts and a.d.ts, and the internal b.d.ts.
 */
public final class DeclarationsFuzzer {
  private static final List<String> FILES = List.of("index.d.ts", "a.d.ts", "b.d.ts");
  private static final MemoryPackage PACKAGE =
      MemoryPackage.create().manifest("{ 'name': 'pkg', 'type': 'module' }");
  private static final List<EntryPoint> ENTRIES =
      List.of(
          new EntryPoint(".", Loader.IMPORT, null, PACKAGE.path("index.d.ts"), false),
          new EntryPoint("./a", Loader.IMPORT, null, PACKAGE.path("a.d.ts"), false));
  private static final Options OPTIONS = Options.builder().build();

  private DeclarationsFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String[] texts = new String(input, UTF_8).split("\n--\n", FILES.size());
    for (int i = 0; i < FILES.size(); i++) {
      PACKAGE.file(FILES.get(i), i < texts.length ? texts[i] : "");
    }
    InputFiles files = PACKAGE.open();
    new DeclarationExtractor(files, new Manifests(files), Settings.forDeclarations(OPTIONS))
        .extract("pkg", texts.length == 1 ? ENTRIES.subList(0, 1) : ENTRIES)
        .values()
        .forEach(DeclarationsFuzzer::check);
  }

  private static void check(DeclarationOutcome outcome) {
    if (outcome instanceof DeclarationOutcome.Failed failed) {
      Outcomes.requireLocated(failed.diagnostic());
      return;
    }
    DeclarationSurface surface = ((DeclarationOutcome.Read) outcome).surface();
    String text = Outcomes.stored(DeclarationPrinter.print(surface));
    DeclarationSurface read = DeclarationReader.read(text, "index.snapshot.d.ts");
    Outcomes.require(read.sameApi(surface), "the print reads back as another API", text);
  }
}
