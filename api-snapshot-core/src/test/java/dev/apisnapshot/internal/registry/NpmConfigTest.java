package dev.apisnapshot.internal.registry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.Project;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NpmConfigTest {
  @TempDir Path root;
  private final Map<String, String> environment = new HashMap<>();

  private NpmConfig config(String packageFolder) {
    environment.put("HOME", root.resolve("home").toString());
    return new NpmConfig(
        new RegistrySettings(root.resolve("work"), root.resolve(packageFolder), environment));
  }

  private static List<String> values(NpmConfig config, String... keys) {
    return Stream.of(keys).map(key -> config.get(key).map(NpmSetting::value).orElse("-")).toList();
  }

  @Test
  void theEnvironmentWinsOverTheProjectTheUserAndTheGlobalFile() {
    Project files = new Project(root);
    environment.put("NPM_CONFIG_FETCH_RETRIES", "variable");
    environment.put("npm_config_b", "");
    files.write("work/package.json", "{}");
    files.write("work/.npmrc", "fetch-retries=project\nb=project\nproxy=false");
    files.write("home/.npmrc", "b=user\nc=user\nproxy=user\nprefix=~/node");
    files.write("home/node/etc/npmrc", "c=global\nd=global");

    assertThat(values(config("work"), "fetch-retries", "b", "c", "d", "proxy"))
        .containsExactly("variable", "project", "user", "global", "-");
  }

  @Test
  void aMemberTakesItsWorkspacesFile() {
    Project files = new Project(root);
    files.write("mono/package.json", "{\"workspaces\": [\"a\"]}");
    files.write("mono/.npmrc", "x=root");
    for (String name : List.of("a", "b")) {
      files.write("mono/" + name + "/package.json", "{\"name\": \"" + name + "\"}");
      files.write("mono/" + name + "/.npmrc", "x=own");
    }

    assertThat(values(config("mono/a"), "x")).containsExactly("root");
    assertThat(values(config("mono/b"), "x")).containsExactly("own");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      x = a=b ; note  | a=b
      x=a\\#b#note    | a#b
      x="a;\\u0062"   | a;b
      x='a#b'         | a#b
      ; x=a           | -
      x=${A}/${B?}    | one/
      x=${B}          | ${B}
      x=\\${A}        | ${A}
      ${KEY}=a        | a
      """)
  void readsALineAsNpmDoes(String line, String value) {
    environment.putAll(Map.of("A", "one", "KEY", "x"));
    new Project(root).write("home/.npmrc", "\uFEFF" + line + "\r\n[section]\r\nx=other\r\n");

    assertThat(values(config("work"), "x")).containsExactly(value);
  }

  @ParameterizedTest
  @CsvSource({
    "'', true",
    "example.test, false",
    "'a, .example.test', false",
    "ample.test, true",
    "*, false"
  })
  void noproxyMatchesWholeLabels(String exempt, boolean proxied) {
    environment.putAll(Map.of("HTTPS_PROXY", "http://proxy.test", "no_proxy", exempt));

    assertThat(
            ProxyChoice.of(Address.parse("https://npm.example.test").orElseThrow(), config("work"))
                .isPresent())
        .isEqualTo(proxied);
  }

  @ParameterizedTest
  @CsvSource({
    "a, a, ''",
    "a@^1, a, ^1",
    "@s/a, @s/a, ''",
    "@s/a@next, @s/a, next",
    "@1.0.0, '', 1.0.0",
    "'', '', ''"
  })
  void splitsANameFromItsVersion(String text, String name, String wanted) {
    assertThat(NpmSpec.parse(text)).isEqualTo(new NpmSpec(name, wanted));
  }
}
