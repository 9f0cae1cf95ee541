package dev.apisnapshot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.drift.Rule;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A rule has an id, a case that shows it, and a row in the manual. */
class RulesTest {
  /**
   * A case is two versions of one package, which cannot show these. WorkspaceDiffTest has the last.
   */
  private static final EnumSet<Rule> SHOWN_BELOW =
      EnumSet.of(Rule.NO_SNAPSHOTS, Rule.PACKAGE_REMOVED, Rule.PACKAGE_ADDED);

  private static final Pattern FIRST_CELL =
      Pattern.compile("(?m)^\\| `([a-z-]+)` \\|(?: (minor|patch|none) \\|)?");
  private static final Pattern OPPOSITE_CELL =
      Pattern.compile("(?m)\\| `([a-z-]+)`(?: \\((major|patch)\\))? \\|$");

  @Test
  void theManualListsEachRuleWithItsBump() throws IOException {
    String manual = Files.readString(Path.of("../docs/rules.md"));
    Set<String> documented =
        Stream.concat(bumpsIn(manual, FIRST_CELL, "major"), bumpsIn(manual, OPPOSITE_CELL, "minor"))
            .collect(Collectors.toSet());
    assertThat(documented)
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(Rule.values()).map(rule -> rule.id() + " " + rule.bump().label()).toList());
  }

  @Test
  void someCaseNamesEachRule() throws IOException, URISyntaxException {
    Set<String> shown =
        DriftCase.all().stream().flatMap(one -> one.rules().stream()).collect(Collectors.toSet());

    assertThat(shown)
        .containsExactlyInAnyOrderElementsOf(
            EnumSet.complementOf(SHOWN_BELOW).stream().map(Rule::id).toList());
  }

  @Test
  void aPackageWithoutSnapshotsUnderCiHasItsRule(@TempDir Path folder) {
    Project project = new Project(folder);
    project.exports("{ 'types': './index.d.ts' }");
    project.write("pkg/index.d.ts", "export type Id = string");

    assertThat(project.check(options -> options.hostEnvironment(Map.of("CI", "true"))).changes())
        .containsExactly(Rule.NO_SNAPSHOTS.of("", ""));
  }

  @Test
  void aPackageThatLeftItsWorkspaceHasItsRule(@TempDir Path folder) {
    Project project = new Project(folder);
    project.write("pkg/package.json", "{ \"workspaces\": [\"*\"] }");
    for (String name : List.of("stays", "leaves")) {
      project.write("pkg/" + name + "/package.json", "{ \"name\": \"" + name + "\" }");
      project.write("pkg/" + name + "/index.d.ts", "export type Id = string");
    }
    Options workspace = project.options().workspace(true).build();
    ApiSnapshots.check(workspace);

    project.delete("pkg/leaves");

    assertThat(ApiSnapshots.check(workspace).changes())
        .containsExactly(Rule.PACKAGE_REMOVED.of("", "leaves"));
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

  private static Stream<String> bumpsIn(String manual, Pattern cell, String unlessStated) {
    return cell.matcher(manual.substring(manual.indexOf("## The rules")))
        .results()
        .map(
            found ->
                found.group(1) + " " + (found.group(2) == null ? unlessStated : found.group(2)));
  }
}
