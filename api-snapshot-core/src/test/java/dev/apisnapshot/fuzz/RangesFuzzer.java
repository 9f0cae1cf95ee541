package dev.apisnapshot.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.apisnapshot.config.ListingOptions;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.MemoryPackage;
import dev.apisnapshot.internal.listing.PackageLister;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.resolve.Loader;
import dev.apisnapshot.internal.resolve.Request;
import dev.apisnapshot.internal.resolve.TypesResolver;
import dev.apisnapshot.result.ApiSnapshotException;

/** Takes the input for a range: in {@code typesVersions}, in {@code engines} and as an option. */
public final class RangesFuzzer {
  private static final MemoryPackage PACKAGE = MemoryPackage.create().files("index.d.ts");

  private RangesFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String range = new String(input, UTF_8);
    String quoted = new TextNode(range).toString();
    String manifest =
        "{\"engines\": {\"node\": %s}, \"typesVersions\": {%s: {}}}".formatted(quoted, quoted);
    InputFiles files = PACKAGE.file("package.json", manifest).open();

    new TypesResolver(files, new Manifests(files))
        .resolve("./", PACKAGE.path("index.d.ts"), Loader.IMPORT, Request.IMPORT);
    try {
      PackageLister.list(files, ListingOptions.defaults().withNode(range))
          .problems()
          .forEach(Outcomes::requireLocated);
    } catch (ApiSnapshotException e) {
      Outcomes.require(
          e.diagnostic().cause().contains(range), "the range is not named", e.diagnostic());
    }
  }
}
