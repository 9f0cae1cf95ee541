package dev.apisnapshot.internal.declarations;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.declarations.Style.Noise;
import dev.apisnapshot.internal.entries.EntryPoint;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.packages.Settings;
import dev.apisnapshot.internal.resolve.Loader;
import dev.apisnapshot.internal.snapshot.DeclarationPrinter;
import dev.apisnapshot.internal.snapshot.DeclarationReader;
import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.syntax.Meanings;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.TreeRewriter;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

// A smaller seed is no smaller package, so shrinking would only take time.
@PropertyDefaults(tries = 100, shrinking = ShrinkingMode.OFF)
class DeclarationPropertiesTest {
  /** By the text, since our own binder forgives what TypeScript does not. */
  private static final Pattern CIRCULAR_CONSTRAINT =
      Pattern.compile("(?:\\[([\\w$]+) in \\1|infer ([\\w$]+) extends \\2)(?![\\w$.])");

  @Property(seed = "1")
  void printingReadingAndPrintingAgainIsStable(@ForAll long seed) throws IOException {
    Map<String, String> files = RandomPackage.files(seed, new Style(seed, Noise.values()));
    DeclarationSurface surface = extract(files);

    assertThat(DeclarationPrinter.print(stored(surface)))
        .as("%s", files)
        .isEqualTo(DeclarationPrinter.print(surface));
    assertThat(stored(surface).sameApi(surface)).as("%s", files).isTrue();
  }

  @Property(seed = "2")
  void reformattingGivesTheSameSnapshot(@ForAll long seed) throws IOException {
    assertSameText(seed, Noise.FORMAT);
  }

  @Property(seed = "3")
  void reorderingGivesTheSameSnapshot(@ForAll long seed) throws IOException {
    assertSameText(seed, Noise.ORDER);
  }

  @Property(seed = "4")
  void splittingOverFilesGivesTheSameSnapshot(@ForAll long seed) throws IOException {
    assertSameText(seed, Noise.FILES);
  }

  @Property(seed = "5")
  void renamingIsNoDrift(@ForAll long seed) throws IOException {
    assertDrift(false, seed, RandomPackage.files(seed, new Style(seed, Noise.NAMES)));
  }

  @Property(seed = "6")
  void allOfTheseAtOnceAreNoDrift(@ForAll long seed) throws IOException {
    assertDrift(false, seed, RandomPackage.files(seed, new Style(seed, Noise.values())));
  }

  @Property(seed = "7", tries = 300)
  void changingOneReachableTypeIsDrift(@ForAll long seed, @ForAll int place, @ForAll boolean noisy)
      throws IOException {
    Style style = noisy ? new Style(seed, Noise.values()) : Style.plain();

    assertDrift(true, seed, RandomPackage.filesWithOneChange(seed, style, place));
  }

  @Property(seed = "8", tries = 300)
  void noParameterIsNamedInItsOwnConstraint(@ForAll long seed) throws IOException {
    String text =
        DeclarationPrinter.print(
            extract(RandomPackage.files(seed, new Style(seed, Noise.values()))));

    assertThat(CIRCULAR_CONSTRAINT.matcher(text).results().map(MatchResult::group))
        .as(text)
        .isEmpty();
  }

  @Property(seed = "9")
  void typeofNamesOnlyValues(@ForAll long seed) throws IOException {
    DeclarationSurface surface = stored(extract(RandomPackage.files(seed, Style.plain())));
    TreeRewriter checker =
        new TreeRewriter() {
          @Override
          protected Name name(Name name, Meanings meaning) {
            if (meaning.value() && name.root() instanceof Name.Declared it) {
              assertThat(surface.holdsValue(it.index()))
                  .as("%s", surface.entities().get(it.index()))
                  .isTrue();
            }
            return name;
          }
        };
    surface.entities().forEach(entity -> entity.parts().forEach(checker::declaration));
  }

  private static void assertSameText(long seed, Noise noise) throws IOException {
    Map<String, String> before = RandomPackage.files(seed, Style.plain());
    Map<String, String> after = RandomPackage.files(seed, new Style(seed, noise));

    assertThat(DeclarationPrinter.print(extract(after)))
        .as("%s%nagainst%n%s", after, before)
        .isEqualTo(DeclarationPrinter.print(extract(before)));
  }

  /** Holds the files against the stored snapshot of the plain package, as a check does. */
  private static void assertDrift(boolean expected, long seed, Map<String, String> after)
      throws IOException {
    Map<String, String> before = RandomPackage.files(seed, Style.plain());
    boolean drift = !stored(extract(before)).sameApi(extract(after));

    assertThat(drift).as("drift from%n%s%nto%n%s", before, after).isEqualTo(expected);
  }

  private static DeclarationSurface stored(DeclarationSurface surface) {
    return DeclarationReader.read(DeclarationPrinter.print(surface), "index.snapshot.d.ts");
  }

  private static DeclarationSurface extract(Map<String, String> texts) throws IOException {
    try (FileSystem memory = Jimfs.newFileSystem(Configuration.unix())) {
      Path root = Files.createDirectory(memory.getPath("/random"));
      Files.writeString(
          root.resolve("package.json"), "{ \"name\": \"random\", \"type\": \"module\" }");
      for (Map.Entry<String, String> file : texts.entrySet()) {
        Files.writeString(root.resolve(file.getKey()), file.getValue());
      }
      InputFiles files = new InputFiles(root);
      EntryPoint entry =
          new EntryPoint(".", Loader.IMPORT, null, root.resolve("index.d.ts"), false);
      DeclarationOutcome outcome =
          new DeclarationExtractor(
                  files, new Manifests(files), Settings.forDeclarations(Options.builder().build()))
              .extract("random", List.of(entry))
              .get(entry);
      assertThat(outcome).as("%s", texts).isInstanceOf(DeclarationOutcome.Read.class);
      return ((DeclarationOutcome.Read) outcome).surface();
    }
  }
}
