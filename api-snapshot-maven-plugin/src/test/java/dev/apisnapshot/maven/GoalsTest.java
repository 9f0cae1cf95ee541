package dev.apisnapshot.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GoalsTest {
  @TempDir Path module;
  private CheckMojo check;
  private UpdateMojo update;

  @BeforeEach
  void prepareGoals() throws Exception {
    check = Goals.inModule(new CheckMojo(), module);
    update = Goals.inModule(new UpdateMojo(), module);
  }

  private void build(String script) throws Exception {
    Files.writeString(module.resolve("package.json"), "{ \"name\": \"greeter\" }");
    Files.writeString(module.resolve("index.js"), script);
  }

  private Path snapshot() {
    return module.resolve("__snapshots__/greeter/index.snapshot.js");
  }

  private static List<String> warningsOf(SnapshotMojo goal) {
    List<String> warnings = new ArrayList<>();
    goal.setLog(
        new SystemStreamLog() {
          @Override
          public void warn(CharSequence message) {
            warnings.add(message.toString());
          }
        });
    return warnings;
  }

  @Test
  void controlCharactersFromAPackageAreSpelledOut() throws Exception {
    build("throw new Error('\\x1b[2J')");
    Files.writeString(module.resolve("index.d.ts"), "export * from 'gone\\x1b[2J'");
    OpenPkgMojo openPkg = Goals.inModule(new OpenPkgMojo(), module);
    List<String> warnings = warningsOf(openPkg);

    openPkg.execute();

    assertThat(warnings).singleElement().asString().contains("gone\\u001B[2J");
    assertThatThrownBy(Goals.inModule(new ManifestMojo(), module)::execute)
        .hasMessageContaining("\\u001B[2J");
  }

  @Test
  void theManifestGoalWritesTheFormatThatItsFileNames() throws Exception {
    build("exports.greet = () => {}");
    ManifestMojo manifest = Goals.inModule(new ManifestMojo(), module);
    manifest.execute();
    manifest.manifestFile = "site/api.yml";
    manifest.execute();

    assertThat(module.resolve("target/api-manifest.json"))
        .content()
        .contains("\"greet\": \"function\"");
    assertThat(module.resolve("site/api.yml")).content().contains("greet: function");
  }

  @Test
  void theGoalsAreThreadSafeAndCheckRunsWithTheTests() throws Exception {
    assertThat(Goals.descriptor().getMojos())
        .allMatch(MojoDescriptor::isThreadSafe)
        .map(MojoDescriptor::getGoal)
        .containsExactlyInAnyOrder("check", "diff", "manifest", "openpkg", "update", "help");
    assertThat(Goals.descriptor().getMojo("check").getPhase()).isEqualTo("test");
  }

  @Test
  void theOpenPkgGoalWritesTheChosenExports() throws Exception {
    build("exports.greet = exports.wave = () => {}");
    Files.writeString(module.resolve("index.d.ts"), "export const greet: 'hi', wave: 2;");
    OpenPkgMojo openPkg = Goals.inModule(new OpenPkgMojo(), module);
    openPkg.ignore = List.of("w*");
    openPkg.schemaTarget = "openapi-3.0";

    openPkg.execute();

    assertThat(module.resolve("target/openpkg.json"))
        .content()
        .contains("greet", "enum")
        .doesNotContain("wave");
    openPkg.runtime = "maybe";
    assertThatThrownBy(openPkg::execute).hasMessageContaining("runtime cannot be `maybe`");
  }

  @Test
  void warningsAreLoggedAndFailNothing() throws Exception {
    build("exports.greet = () => {}");
    Files.writeString(module.resolve("package.json"), "{ \"bin\": \"gone.js\" }");
    List<String> warnings = warningsOf(check);

    check.execute();

    assertThat(warnings).singleElement().asString().contains("'gone.js', which does not exist");
  }

  @Test
  void theReportIsWrittenEvenWhenTheCheckFails() throws Exception {
    build("exports.greet = () => {}");
    check.execute();
    build("exports.wave = () => {}");
    check.report = "true";

    assertThatThrownBy(check::execute).isInstanceOf(MojoFailureException.class);
    assertThat(module.resolve("target/api-snapshot/report.html"))
        .content()
        .contains("function wave()");
  }

  @Test
  void checkFailsOnDriftUntilUpdateAcceptsIt() throws Exception {
    build("exports.greet = () => {}");
    check.execute();
    build("exports.wave = () => {}");

    assertThatThrownBy(check::execute)
        .isInstanceOf(MojoFailureException.class)
        .hasMessageContainingAll("+export function wave", "mvn test -Dsnapshot.update=true");
    assertThat(snapshot()).content().doesNotContain("wave");

    update.execute();
    check.execute();
    assertThat(snapshot()).content().contains("wave");
  }

  @Test
  void theGuardsDecideWhatFails() throws Exception {
    build("exports.greet = () => {}");
    check.execute();
    check.failOn = "major";
    update.guardBreaking = "true";

    Files.writeString(
        module.resolve("package.json"), "{ \"name\": \"greeter\", \"bin\": \"index.js\" }");
    check.execute();

    build("for (let n = 0; n < 300; n++) exports['f' + n] = n");
    assertThatThrownBy(check::execute)
        .hasMessageContaining("Full report: " + module.resolve("target/api-snapshot"));
    assertThatThrownBy(update::execute).hasMessageContaining("guardBreaking refused");
    assertThat(snapshot()).content().contains("greet()");

    update.allowBreaking = "true";
    update.execute();
    assertThat(snapshot()).content().doesNotContain("greet()");
  }

  @Test
  void diffHoldsTheModuleAgainstAnOlderVersion() throws Exception {
    for (Path folder : List.of(module, Files.createDirectory(module.resolve("old")))) {
      Files.writeString(
          folder.resolve("package.json"), "{ \"name\": \"greeter\", \"version\": \"1.0.0\" }");
      Files.writeString(folder.resolve("index.js"), "exports['" + folder.getFileName() + "'] = 1");
    }
    DiffMojo diff = Goals.inModule(new DiffMojo(), module);
    diff.from = "old";
    diff.execute();
    diff.checkVersion = "true";

    assertThatThrownBy(diff::execute)
        .hasMessageContainingAll("a major change needs 2.0.0 or higher.", "-Dsnapshot.accept=");
    assertThat(module.resolve("__snapshots__")).doesNotExist();
  }

  @Test
  void diffPrintsADocumentInUtf8WhateverTheConsoleUses() throws Exception {
    Path old = Files.createDirectory(module.resolve("old"));
    build("exports.größe = 1");
    Files.copy(module.resolve("package.json"), old.resolve("package.json"));
    Files.writeString(old.resolve("index.js"), "exports.size = 1");
    DiffMojo diff = Goals.inModule(new DiffMojo(), module);
    diff.from = "old";
    diff.format = "markdown";
    ByteArrayOutputStream printed = new ByteArrayOutputStream();

    PrintStream console = System.out;
    System.setOut(new PrintStream(printed, true, StandardCharsets.US_ASCII));
    try {
      diff.execute();
    } finally {
      System.setOut(console);
    }

    assertThat(printed.toString(StandardCharsets.UTF_8)).contains("größe was added");
  }

  @Test
  void aCheckPrintsAnnotationsPastTheLog() throws Exception {
    build("exports.greet = 1");
    update.execute();
    build("exports.wave = 1");
    check.format = "github";
    ByteArrayOutputStream printed = new ByteArrayOutputStream();

    PrintStream console = System.out;
    System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
    try {
      assertThatThrownBy(check::execute).hasMessageContaining("greet was removed");
    } finally {
      System.setOut(console);
    }

    assertThat(printed.toString(StandardCharsets.UTF_8)).contains("\n::error file=__snapshots__/");
  }

  @Test
  void aWrongParameterGetsIntoTheOutputFile() {
    check.format = "gitlab";
    check.outputFile = "target/api.json";
    check.failOn = "seldom";

    assertThatThrownBy(check::execute).hasMessageContaining("seldom");
    assertThat(module.resolve("target/api.json")).content().contains("blocker", "seldom");
  }

  @Test
  void skippedGoalsWriteNothing() throws Exception {
    build("exports.greet = () => {}");
    check.skipTests = true;
    update.skip = true;

    check.execute();
    update.execute();

    assertThat(snapshot()).doesNotExist();
  }

  @Test
  void aModuleWithoutAPackageFails() {
    assertThatThrownBy(check::execute)
        .isInstanceOf(MojoFailureException.class)
        .hasMessageContaining("package.json")
        .hasNoCause();
  }

  @Test
  void aPomModuleWithoutAPackageIsPassedOver() throws Exception {
    check.project.setPackaging("pom");
    check.execute();

    check.packages = List.of("src/main/js");
    check.project.getModules().add("child");
    check.execute();

    assertThat(module).isEmptyDirectory();
  }

  @Test
  void aPomModuleWithAPackageIsChecked() throws Exception {
    build("exports.greet = () => {}");
    check.project.setPackaging("pom");

    check.execute();

    assertThat(snapshot()).exists();
  }

  @Test
  void aPomModuleThatNamesAMissingPackageForItselfFails() {
    check.project.setPackaging("pom");
    check.packages = List.of("mistyped");

    assertThatThrownBy(check::execute).hasMessageContaining("mistyped");
  }

  @Test
  void aMistypedValueFails() {
    check.typeWidening = "ture";

    assertThatThrownBy(check::execute)
        .hasMessage("The option typeWidening cannot be `ture`.\nGive true or false.")
        .hasNoCause();
  }

  @Test
  void ignoreInTheSharedConfigurationIsForOpenpkgWhereThatGoalIsBound() {
    Xpp3Dom configuration = new Xpp3Dom("configuration");
    configuration.addChild(new Xpp3Dom("ignore"));
    check.execution.getPlugin().setConfiguration(configuration);
    check.ignore = List.of("Draft");
    assertThat(check.options().ignore()).containsExactly("Draft");

    PluginExecution documentation = new PluginExecution();
    documentation.addGoal("openpkg");
    check.execution.getPlugin().addExecution(documentation);
    assertThat(check.options().ignore()).isEmpty();
  }

  @Test
  void aMistypedNameFails() {
    Xpp3Dom configuration = new Xpp3Dom("configuration");
    configuration.addChild(new Xpp3Dom("excludes"));
    check.execution.getPlugin().setConfiguration(configuration);

    assertThatThrownBy(check::execute)
        .hasMessageStartingWith(
            "pom.xml: There is no option `excludes`.\nThe options are: accept,");
  }
}
