package dev.apisnapshot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.result.Change;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NeededPeersTest {
  private static final String MANIFEST =
      """
      { "name": "demo", "exports": "./index.js",
        "peerDependencies": { "driver": "1", "@ui/colors": "1" },
        "peerDependenciesMeta": { "driver": { "optional": true }, "@ui/colors": { "optional": true } } }
      """;

  private Project project;

  @BeforeEach
  void createPackage(@TempDir Path root) {
    project = new Project(root);
    project.write("pkg/package.json", MANIFEST);
    project.write("pkg/index.js", "");
    project.write("pkg/compat/package.json", "{ \"name\": \"demo-compat\" }");
    project.write("pkg/compat/index.js", "require('driver')");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          require('driver')                                                    | true  | false
          import 'driver/index.js'                                             | true  | false
          await import('driver')                                               | true  | false
          require('./compat')                                                  | true  | false
          require.resolve('driver')                                            | true  | false
          require('driver'); require('@ui/colors')                             | true  | true
          require('@ui/colors'); window.name                                   | false | true
          try { require('driver') } catch { throw new Error('Install it') }    | true  | false
          try { require('@ui/colors') } catch {} require('driver')             | true  | false
          let d; try { d = require('driver') } catch {} try { require('@ui/colors') } catch {} d.open | true | false
          try { require('driver') } catch {}                                   | false | false
          await import('driver').catch(() => {})                               | false | false
          exports.open = () => require('driver')                               | false | false
          if (require('fs').existsSync(__dirname + '/node_modules/@ui/colors')) require('@ui/colors') | false | false
          """)
  void theFactIsTheSameWhateverIsInstalled(String source, boolean driver, boolean colors) {
    project.write("pkg/index.js", source);
    assertThat(project.update().errors()).isEmpty();
    String facts = project.read("out/package.snapshot.json");
    int start = facts.indexOf("needsOptionalPeers");
    String needed = start < 0 ? "" : facts.substring(start, facts.indexOf(']', start));

    assertThat(needed.contains("driver")).isEqualTo(driver);
    assertThat(needed.contains("@ui/colors")).isEqualTo(colors);
    for (String peer : new String[] {"driver", "@ui/colors"}) {
      install(peer);
      assertThat(project.check().passed()).as("with " + peer).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aNewNeedIsDrift(boolean installed) {
    if (installed) {
      install("driver");
    }
    project.write("pkg/index.js", "try { require('driver') } catch {}");
    project.update();
    project.write("pkg/index.js", "require('driver')");

    assertThat(project.check().changes()).extracting(Change::rule).containsExactly("peer-needed");
  }

  @Test
  void aPeerThatWasRequiredIsNoNewNeed() {
    install("driver");
    project.write("pkg/index.js", "require('driver')");
    project.write("pkg/package.json", MANIFEST.replaceFirst("true", "false"));
    project.update();
    project.write("pkg/package.json", MANIFEST);

    assertThat(project.check().changes()).extracting(Change::rule).containsExactly("peer-optional");
  }

  @Test
  void formatOneStillMatches() {
    install("driver");
    project.update();
    project.markAsFormatOne();
    project.write("pkg/index.js", "require('driver')");

    assertThat(project.check().passed()).isTrue();
  }

  private void install(String peer) {
    project.write("pkg/node_modules/" + peer + "/package.json", "{ \"name\": \"" + peer + "\" }");
    project.write("pkg/node_modules/" + peer + "/index.js", "exports.open = () => {}");
  }
}
