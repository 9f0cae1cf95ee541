package dev.apisnapshot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.internal.drift.Rule;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A rule has an id, a case that shows it, and a row in the manual. */
class RulesTest {
  @Test
  void theManualListsEachRuleWithItsBump() throws IOException {
    Pattern row = Pattern.compile("(?m)^\\| `([a-z-]+)` \\| (major|minor|patch) \\|");
    Stream<String> documented =
        row.matcher(Files.readString(Path.of("../docs/rules.md")))
            .results()
            .map(found -> found.group(1) + " " + found.group(2));

    assertThat(documented)
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(Rule.values()).map(rule -> rule.id() + " " + rule.bump().label()).toList());
  }

  @Test
  void someCaseNamesEachRule() throws IOException, URISyntaxException {
    Set<String> shown =
        DriftCase.all().stream().flatMap(one -> one.rules().stream()).collect(Collectors.toSet());

    assertThat(shown)
        .containsExactlyInAnyOrderElementsOf(Stream.of(Rule.values()).map(Rule::id).toList());
  }

  @Test
  void aChangeInASharedTypeIsReportedOnceWithTheExportsThatItAffects(@TempDir Path folder) {
    Project project = new Project(folder);
    project.exports("{ '.': { 'types': './index.d.ts' }, './sync': { 'types': './sync.d.ts' } }");
    project.write("pkg/index.d.ts", "export declare function stat(): import('./stats.js').Stats;");
    project.write(
        "pkg/sync.d.ts", "export declare function statSync(): import('./stats.js').Stats;");
    project.write("pkg/stats.d.ts", "export interface Stats { size: number; mode: number }");
    project.update();

    project.write("pkg/stats.d.ts", "export interface Stats { size: number }");

    assertThat(project.check().changes())
        .singleElement()
        .satisfies(
            change -> {
              assertThat(change)
                  .hasToString("major: Stats.mode was removed (affects stat, statSync)");
              assertThat(change.export()).contains("stat");
              assertThat(change.member()).contains("mode");
            });
  }
}
