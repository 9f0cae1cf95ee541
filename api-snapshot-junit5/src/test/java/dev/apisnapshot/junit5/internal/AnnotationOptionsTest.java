package dev.apisnapshot.junit5.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.config.FailOn;
import dev.apisnapshot.config.Hooks;
import dev.apisnapshot.config.ImportMode;
import dev.apisnapshot.config.Option;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.Surface;
import dev.apisnapshot.junit5.ApiSnapshot;
import java.io.IOException;
import java.io.StringReader;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnnotationOptionsTest {
  private static final Path EVERY_OPTION =
      Path.of("../api-snapshot-core/src/test/resources/every-option.properties");

  static class OwnHooks implements Hooks {}

  @ApiSnapshot
  abstract static class NothingSet {}

  @ApiSnapshot(
      value = {"a", "b"},
      outputDir = "api",
      extensionRuntime = ".api.js",
      extensionDts = ".api.d.ts",
      omitArgumentNames = false,
      typeWidening = false,
      surfaces = Surface.TYPES,
      include = "./plugin/*",
      exclude = {"./x", "./y"},
      ignore = {"unstable_*", "Client.debug"},
      entries = ".=app.js",
      conditions = "development",
      memberDepth = 3,
      external = "react",
      bundled = "inner-core",
      env = {"A=1,2", "B=x=y"},
      timeout = 5,
      guardBreaking = true,
      allowBreaking = true,
      failOn = FailOn.MAJOR,
      importMap = "index.html",
      importMapRoots = "/lib/=vendor",
      importMode = ImportMode.SRC,
      resolveSourcePath = "dist/*=lib/*",
      cache = false,
      hooks = OwnHooks.class,
      sources = "src",
      includePrivate = true,
      workspace = true,
      strict = true,
      report = "api.html",
      classPath = "lit.jar",
      update = true)
  abstract static class AllSet {}

  @ApiSnapshot(
      typeWidening = true,
      exclude = {})
  abstract static class DefaultsSpelledOut {}

  private static Options read(Class<?> annotated, Map<String, String> parameters) {
    return AnnotationOptions.read(
        annotated.getAnnotation(ApiSnapshot.class),
        name -> Optional.ofNullable(parameters.get(name)));
  }

  private static Options.Builder defaults() {
    return Options.builder().systemProperties(Map.of());
  }

  private static Options everyOption() throws IOException {
    Properties texts = new Properties();
    texts.load(new StringReader(Files.readString(EVERY_OPTION)));
    Options.Builder builder = defaults().set("hooks", OwnHooks.class.getName());
    texts.forEach((name, text) -> builder.set(name.toString(), text.toString()));
    return builder.build();
  }

  @Test
  void everyOptionOfTheCoreIsAnAttribute() {
    assertThat(ApiSnapshot.class.getDeclaredMethods())
        .extracting(attribute -> attribute.getName().replace("value", "packages"))
        .hasSameElementsAs(
            Option.all().stream().filter(Option::isOffered).map(Option::name).toList());
  }

  /** Any other default would hide an attribute that is written with that value. */
  @Test
  void anAttributeHasItsOptionsTypeAndAnEmptyDefault() {
    for (Method attribute : ApiSnapshot.class.getDeclaredMethods()) {
      Class<?> type = attribute.getReturnType();
      boolean isChoice = type.isArray() && type.componentType().isEnum();
      boolean fits =
          switch (Option.named(attribute.getName().replace("value", "packages")).shape()) {
            case FLAG -> type == boolean[].class;
            case NUMBER -> type == int[].class;
            case TEXT -> type == String.class || type == Class.class || isChoice;
            case LIST, MAP -> type == String[].class || isChoice;
          };
      assertThat(fits).as(attribute.toString()).isTrue();
      assertThat(Arrays.deepToString(new Object[] {attribute.getDefaultValue()}))
          .as(attribute.toString())
          .isIn("[]", "[[]]", "[" + Hooks.class + "]");
    }
  }

  @Test
  void theFileGivesWhatNeitherAnAttributeNorAParameterDoes(@TempDir Path module)
      throws IOException {
    Files.writeString(
        module.resolve("api-snapshot.yaml"),
        "{typeWidening: no, exclude: [./x], memberDepth: 3, strict: yes, include: ['./a,b']}");
    Map<String, String> parameters = Map.of("basedir", module.toString(), "snapshot.strict", "off");

    assertThat(read(DefaultsSpelledOut.class, parameters))
        .isEqualTo(defaults().cwd(module).memberDepth(3).include(List.of("./a,b")).build());
  }

  @Test
  void everyAttributeReachesTheCore() throws IOException {
    assertThat(read(AllSet.class, Map.of())).isEqualTo(everyOption());
  }

  @Test
  void theDefaultsAreThoseOfTheCore() {
    assertThat(read(NothingSet.class, Map.of())).isEqualTo(defaults().build());
  }

  @Test
  void aParameterFillsAnAttributeThatIsLeftOut() {
    Map<String, String> parameters =
        Map.of("snapshot.packages", "web", "snapshot.typeWidening", "false", "snapshot.update", "");

    assertThat(read(NothingSet.class, parameters))
        .isEqualTo(defaults().packages(Path.of("web")).typeWidening(false).update(true).build());
  }

  @Test
  void anAttributeWinsEvenWhereItRepeatsTheDefault() {
    Map<String, String> parameters =
        Map.of("snapshot.typeWidening", "false", "snapshot.exclude", "./x");

    assertThat(read(DefaultsSpelledOut.class, parameters)).isEqualTo(defaults().build());
  }
}
