package dev.apisnapshot.internal.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.apisnapshot.internal.files.MemoryPackage;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The expected files are those that npm and pnpm pack, which check-packing.mjs confirms. */
class PackedLayoutsTest {
  @TestFactory
  Stream<DynamicTest> showsTheFilesOfTheTarball() throws IOException {
    return new ObjectMapper()
        .readTree(getClass().getResourceAsStream("/packed-layouts.json"))
        .valueStream()
        .flatMap(layout -> Stream.of(test(layout, "npm"), test(layout, "pnpm")));
  }

  private static DynamicTest test(JsonNode layout, String packer) {
    String expected = layout.get(layout.has(packer) ? packer : "npm").asText();
    return dynamicTest(
        layout.get("name").asText() + ", with " + packer,
        () ->
            assertThat(
                    String.join(
                        " ",
                        ListPublished.filesOf(ListPublished.open(write(layout, packer).open()))))
                .isEqualTo(expected));
  }

  private static MemoryPackage write(JsonNode layout, String packer) {
    ObjectNode manifest = layout.get("manifest").deepCopy();
    manifest.put("name", "p").put("packageManager", packer);
    MemoryPackage pkg = MemoryPackage.create().file("package.json", manifest.toString());
    pkg.files(layout.get("files").asText().split(" "));
    layout.path("texts").forEachEntry((name, text) -> pkg.file(name, text.asText()));
    layout.path("links").forEachEntry((name, to) -> pkg.link(name, name + "/../" + to.asText()));
    return pkg;
  }
}
