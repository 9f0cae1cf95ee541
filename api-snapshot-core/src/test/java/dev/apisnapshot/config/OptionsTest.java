package dev.apisnapshot.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.apisnapshot.result.ApiSnapshotException;
import java.io.IOException;
import java.io.StringReader;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest {
  private static final Path EVERY_OPTION = Path.of("src/test/resources/every-option.properties");

  static class OwnHooks implements Hooks {}

  @Test
  void packagesStartFromTheWorkingFolderAndDefaultToIt() {
    Path cwd = Path.of("project").toAbsolutePath();

    assertThat(Options.builder().cwd(cwd).build().packages()).containsExactly(cwd);
    assertThat(Options.builder().cwd(cwd).packages(Path.of("./web")).build().packages())
        .containsExactly(cwd.resolve("web"));
  }

  @Test
  void setsOptionsFromText() {
    Options options =
        Options.builder()
            .set("member-depth", "3")
            .set("typeWidening", "false")
            .set("update", "")
            .set("surfaces", "types")
            .set("exclude", "./a/*, ./b")
            .set("env", "LANGS=de,fr,MODE=a=b")
            .set("timeout", "5")
            .build();

    assertThat(options.memberDepth()).isEqualTo(3);
    assertThat(options.typeWidening()).isFalse();
    assertThat(options.update()).isTrue();
    assertThat(options.surfaces()).containsExactly(Surface.TYPES);
    assertThat(options.exclude()).containsExactly("./a/*", "./b");
    assertThat(options.env()).containsExactly(entry("LANGS", "de,fr"), entry("MODE", "a=b"));
    assertThat(options.timeout()).isEqualTo(Duration.ofSeconds(5));
    assertThat(options.toBuilder().build()).isEqualTo(options).hasSameHashCodeAs(options);
    assertThat(options.toBuilder().memberDepth(4).build()).isNotEqualTo(options);
  }

  @Test
  void eachTextMeansWhatItsSetterDoes() throws IOException {
    assertThat(everyOption())
        .isEqualTo(
            Options.builder()
                .packages(Path.of("a"), Path.of("b"))
                .outputDir("api")
                .extensionRuntime(".api.js")
                .extensionDts(".api.d.ts")
                .omitArgumentNames(false)
                .typeWidening(false)
                .surfaces(Set.of(Surface.TYPES))
                .include(List.of("./plugin/*"))
                .exclude(List.of("./x", "./y"))
                .ignore(List.of("unstable_*", "Client.debug"))
                .entries(Map.of(".", "app.js"))
                .conditions(List.of("development"))
                .memberDepth(3)
                .external(List.of("react"))
                .bundled(List.of("inner-core"))
                .env(Map.of("A", "1,2", "B", "x=y"))
                .timeout(Duration.ofSeconds(5))
                .guardBreaking(true)
                .allowBreaking(true)
                .failOn(FailOn.MAJOR)
                .importMode(ImportMode.SRC)
                .set("resolveSourcePath", "dist/*=lib/*")
                .cache(false)
                .set("hooks", OwnHooks.class.getName())
                .sources(List.of("src"))
                .includePrivate(true)
                .workspace(true)
                .importMap(Path.of("index.html"))
                .importMapRoots(Map.of("/lib/", Path.of("vendor")))
                .strict(true)
                .report(Path.of("api.html"))
                .classPath(List.of(Path.of("lit.jar")))
                .update(true)
                .build());
  }

  @Test
  void eachAccessorGivesItsOwnOption() throws Exception {
    Options options = everyOption();
    for (Method accessor : Options.class.getMethods()) {
      for (Option<?> option : Option.all()) {
        if (accessor.getName().equals(option.name())) {
          assertThat(accessor.invoke(options)).as(option.name()).isEqualTo(options.get(option));
        }
      }
    }
  }

  @Test
  void aCopyKeepsItsHooksAndMovesItsPathsWithTheFolder() {
    Options options =
        Options.builder().set("hooks", OwnHooks.class.getName()).packages(Path.of("web")).build();
    Options moved = options.toBuilder().cwd(Path.of("other")).build();

    assertThat(moved.hooks()).isInstanceOf(OwnHooks.class).isSameAs(options.hooks());
    assertThat(moved.packages()).containsExactly(Path.of("other/web").toAbsolutePath());
    assertThat(options.toBuilder().set("hooks", "").build().hooks()).isSameAs(Hooks.NONE);
  }

  @Test
  void aCopyKeepsEveryOption() throws IOException {
    Options options = everyOption();

    assertThat(options.toBuilder().build()).usingRecursiveComparison().isEqualTo(options);
  }

  private static Options everyOption() throws IOException {
    Properties texts = new Properties();
    texts.load(new StringReader(Files.readString(EVERY_OPTION)));
    Options.Builder builder = Options.builder().set("hooks", OwnHooks.class.getName());
    texts.forEach((name, text) -> builder.set(name.toString(), text.toString()));
    return builder.build();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "depth | 1 | There is no option `depth`",
        "depth | 1 | The nearest is `memberDepth`",
        "strikt | 1 | The nearest is `strict`",
        "memberDepth | deep | Give a whole number",
        "memberDepth | -1 | Give 0 or more",
        "timeout | 0 | Give 1 second or more",
        "cache | maybe | Give true or false",
        "surfaces | css | Give any of runtime, types and schemas",
        "surfaces | '' | Give any of runtime, types and schemas",
        "entries | dist/app.js | Give pairs such as",
        "entries | app=dist/app.js | A subpath is `.` or starts with `./`",
        "conditions | a*/b | Give names of conditions",
        "extensionRuntime | /../x.js | Give a dot and then letters",
        "extensionRuntime | .ts | may end with the other",
        "outputDir | '' | Give a folder",
      })
  void refusesWhatItCannotUse(String name, String value, String message) {
    assertThatThrownBy(() -> Options.builder().set(name, value).build())
        .isInstanceOf(ApiSnapshotException.class)
        .hasMessageContaining(message);
  }
}
