package dev.apisnapshot.internal.optionsfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.apisnapshot.config.CommandKind;
import dev.apisnapshot.config.FailOn;
import dev.apisnapshot.config.Hooks;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.PackageArgument;
import dev.apisnapshot.result.ApiSnapshotException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OptionsFileTest {
  private static final String PLAIN = "guardBreaking: true\nexclude:\n  - ./a\n  - ./b\n";

  static class OwnHooks implements Hooks {}

  @TempDir Path folder;

  private Options.Builder defaults() {
    return Options.builder().cwd(folder);
  }

  private Options plain() {
    return defaults().guardBreaking(true).exclude(List.of("./a", "./b")).build();
  }

  private Options read() {
    return OptionsFile.read(folder, CommandKind.CHECK).build();
  }

  private Options read(String text) throws IOException {
    Files.writeString(folder.resolve("api-snapshot.yaml"), text);
    return read();
  }

  @Test
  void keepsValuesAsTheyAreWritten() throws IOException {
    Options options =
        read(
            """
            packages: ['a,b', classpath:lit]
            include: './c,d'
            classPath: ['e,f.jar']
            failOn: Major
            env:
              LANGS: de,fr=x
              VERSION: 1.10
              COUNTRY: no
              PAD: ' '
              UNSET:
            """);

    assertThat(options)
        .isEqualTo(
            defaults()
                .packages(Path.of("a,b"), PackageArgument.parse("classpath:lit"))
                .include(List.of("./c,d"))
                .classPath(List.of(Path.of("e,f.jar")))
                .failOn(FailOn.MAJOR)
                .env(
                    Map.of(
                        "LANGS", "de,fr=x", "VERSION", "1.10", "COUNTRY", "no", "PAD", " ", "UNSET",
                        ""))
                .build());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "guard-breaking: Yes\r\nexclude:\r\n- ./a\r\n- './b'\r\n",
        "guard_breaking:\ton\t# why\nexclude:\n\t-\t./a\n\t- ./b\t\n\t\n",
        "---\nGuardBreaking: \"true\"\rexclude: ./a, ./b\r---\n",
        "guardBreaking: 1\nexclude:\n\u00A0\u00A0- ./a\n  - ./b\n  -\n\u001A",
        "guardBreaking:\u00A0true\u00A0\nexclude:\u00A0\n-\u00A0./a\n- \u00A0./b\u00A0\n",
        "{\n\t\"guardBreaking\": true,\n\t\"exclude\": [\"./a\", \"./b\"]\n}",
        PLAIN + "include:\n#  - ./c\nreport: null\nupdate: false\n"
      })
  void readsWhatPeopleType(String text) throws IOException {
    assertThat(read(text)).isEqualTo(plain());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void readsEachEncodingWithOrWithoutAMark(String charset) throws IOException {
    for (String mark : List.of("", "\uFEFF")) {
      Files.writeString(
          folder.resolve("api-snapshot.yaml"), mark + PLAIN, Charset.forName(charset));
      assertThat(read()).isEqualTo(plain());
    }
  }

  @Test
  void anotherEncodingMattersOnlyInValues() throws IOException {
    Files.writeString(folder.resolve("api-snapshot.yaml"), "# für\n" + PLAIN, ISO_8859_1);
    assertThat(read()).isEqualTo(plain());

    Files.writeString(folder.resolve("api-snapshot.yaml"), "outputDir: für", ISO_8859_1);
    assertThatThrownBy(this::read).hasMessageContaining(":1:12: this text is not in UTF-8");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\n \n", "# nothing yet", "---\n", "{}", "\uFEFF"})
  void aFileMayBeEmpty(String text) throws IOException {
    assertThat(read(text)).isEqualTo(defaults().build());
  }

  @Test
  void takesEitherNameButNotBoth() throws IOException {
    Files.writeString(folder.resolve("api-snapshot.yml"), PLAIN);

    assertThat(read()).isEqualTo(plain());
    assertThatThrownBy(() -> read("")).hasMessageContaining("api-snapshot.yaml lies beside it");
  }

  @Test
  void aFolderOfThatNameIsAnError() throws IOException {
    Files.createDirectory(folder.resolve("api-snapshot.yaml"));

    assertThatThrownBy(this::read).hasMessageContaining("this is not a file");
  }

  @Test
  void aCommandTakesOnlyWhatItUses() throws IOException {
    Files.writeString(folder.resolve("api-snapshot.yaml"), PLAIN + "hooks: NotBuiltYet");

    assertThat(OptionsFile.read(folder, CommandKind.IMPORT_MAP).build())
        .isEqualTo(defaults().exclude(List.of("./a", "./b")).build());
  }

  @Test
  void hooksComeFromAClassPathThatTheFileDidNotChoose() throws IOException {
    String hooks = "hooks: " + OwnHooks.class.getName();
    assertThat(read(hooks).hooks()).isInstanceOf(OwnHooks.class);

    assertThatThrownBy(() -> read(hooks + "\nclassPath: [own.jar]"))
        .hasMessageContaining("outside the sandbox");
    assertThat(OptionsFile.read(folder, CommandKind.CHECK).classPath(List.of()).build().hooks())
        .isInstanceOf(OwnHooks.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          cache: no;failon: major;guardBraking: yes | 3:1 | The nearest is `guardBreaking`
          failOn: any;fail-on: major      | 2:1  | already given in line 1
          env:;  A: 1;  A: 2              | 3:3  | already given in line 2
          strict: maybe                   | 1:9  | Give true or false
          strict: [true]                  | 1:9  | strict cannot be a list
          strict:                         | 1:8  | has no value
          strict: ''                      | 1:9  | has no value
          memberDepth: -1                 | 1:14 | Give 0 or more
          timeout: 1.5                    | 1:10 | Give a whole number
          outputDir: {package}            | 1:12 | Put it in quotes
          surfaces: [types, css]          | 1:19 | Give any of runtime, types and schemas
          surfaces: []                    | 1:11 | cannot be empty
          surfaces:;\t- types;\t- css     | 3:4  | Give any of
          conditions: [a, 'b c']          | 1:17 | Give names of conditions
          exclude: {a: b}                 | 1:10 | Give a list
          exclude: [[a]]                  | 1:11 | Give a single value
          env: [A]                        | 1:7  | Give a map
          entries:;  app: app.js          | 2:8  | A subpath is
          hooks: Missing                  | 1:8  | Give the full name of a compiled class
          update: true                    | 1:9  | Give it for one run
          allow-breaking: yes             | 1:17 | Give it for one run
          report: pom.xml                 | 1:9  | ends in .html
          ```yaml;strict: yes;```         | 1:1  | fence around code
          - strict                        | 1:1  | expected options
          strict=true                     | 1:1  | expected options
          strict: yes;---;cache: no       | 3:1  | a second document
          exclude: [./a                   | 1:10 | invalid YAML
          strict: yes; cache: no          | 2:7  | invalid YAML
          external: [@scope/a]            | 1:12 | put single quotes around
          exclude: !./a                   | 1:10 | for a tag
          exclude: “./a”                  | 1:10 | typographic quotes
          exclude:;  -./a                 | 2:3  | no space follows
          exclude:;  - ./a;    - ./b      | 2:5  | runs on into the next line
          exclude: &a [*a]                | 1:10 | nested too deeply
          """)
  void saysWhereAndWhy(String lines, String place, String message) {
    assertThatThrownBy(() -> read(lines.replace(';', '\n')))
        .isInstanceOf(ApiSnapshotException.class)
        .hasMessageStartingWith("api-snapshot.yaml:" + place + ": ")
        .hasMessageContaining(message);
  }
}
