package dev.apisnapshot.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.apisnapshot.config.Hooks;
import dev.apisnapshot.config.Option;
import dev.apisnapshot.config.Option.Shape;
import dev.apisnapshot.config.Options;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.descriptor.Parameter;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ParametersTest {
  private static final Path EVERY_OPTION =
      Path.of("../api-snapshot-core/src/test/resources/every-option.properties");

  static class OwnHooks implements Hooks {}

  private static final Path MODULE = Path.of("module");

  static Stream<Arguments> goals() {
    return Stream.of(
        arguments("check", new CheckMojo()),
        arguments("update", new UpdateMojo()),
        arguments("diff", new DiffMojo()),
        arguments("manifest", new ManifestMojo()),
        arguments("openpkg", new OpenPkgMojo()));
  }

  @ParameterizedTest
  @MethodSource("goals")
  void aGoalOffersJustTheOptionsThatApplyToIt(String goal, SnapshotMojo mojo) throws Exception {
    var descriptor = Goals.descriptor().getMojo(goal);
    for (Option<?> option : Option.all()) {
      Parameter parameter = descriptor.getParameterMap().get(option.name());
      if (!option.appliesTo(mojo.command()) || !option.isOffered()) {
        // The goal openpkg has a parameter ignore of its own.
        boolean namesake = goal.equals("openpkg") && option.equals(Option.IGNORE);
        assertThat(parameter != null).as("%s#%s", goal, option).isEqualTo(namesake);
        continue;
      }
      assertThat(parameter).as("%s#%s", goal, option).isNotNull();
      boolean isList = Set.of(Shape.LIST, Shape.MAP).contains(option.shape());
      assertThat(mojo.fieldOf(option).getType()).isEqualTo(isList ? List.class : String.class);
      assertThat(descriptor.getMojoConfiguration().getChild(option.name()).getValue())
          .isEqualTo("${snapshot." + option + "}");
      String help = parameter.getDescription().replaceAll("\\s+", " ");
      assertThat(help).startsWith(option.help());
      if (!option.defaultText().matches("|false")) {
        assertThat(help).endsWith("Default: " + option.defaultText() + ".");
      }
    }
  }

  @Test
  void aGoalAcceptsTheParametersOfTheOthers() throws Exception {
    OpenPkgMojo mojo = Goals.inModule(new OpenPkgMojo(), MODULE);
    mojo.execution =
        new MojoExecution(
            mojo.execution.getMojoDescriptor().getPluginDescriptor().getMojo("openpkg"));
    Xpp3Dom configuration = new Xpp3Dom("configuration");
    Option.all().stream()
        .filter(Option::isOffered)
        .forEach(option -> configuration.addChild(new Xpp3Dom(option.name())));
    mojo.execution.getPlugin().setConfiguration(configuration);

    assertThatNoException().isThrownBy(() -> PomConfiguration.refuseUnknownNames(mojo.execution));
  }

  @Test
  void theFileLiesBetweenTheParametersAndThePluginsDefaults(@TempDir Path module) throws Exception {
    Files.writeString(
        module.resolve("api-snapshot.yaml"),
        "{strict: yes, memberDepth: 3, exclude: [./a], report: api.html, classPath: [lit.jar]}");
    CheckMojo mojo = Goals.inModule(new CheckMojo(), module);
    mojo.project.getBuild().setOutputDirectory("classes");
    mojo.memberDepth = "1";
    // As Maven fills what is left out.
    mojo.exclude = List.of();
    mojo.report = "true";

    Options options = mojo.options();
    assertThat(options.strict()).isTrue();
    assertThat(options.memberDepth()).isEqualTo(1);
    assertThat(options.exclude()).containsExactly("./a");
    assertThat(options.classPath()).containsExactly(module.resolve("lit.jar"));
    assertThat(options.report()).contains(module.resolve("api.html"));

    mojo.reportProperty = "true";
    assertThat(mojo.options().report()).contains(module.resolve("target/api-snapshot/report.html"));
  }

  @Test
  void everyParameterReachesTheCore() throws Exception {
    CheckMojo mojo = Goals.inModule(new CheckMojo(), MODULE);
    mojo.packages = List.of("a", "b");
    mojo.outputDir = "api";
    mojo.extensionRuntime = ".api.js";
    mojo.extensionDts = ".api.d.ts";
    mojo.omitArgumentNames = "false";
    mojo.typeWidening = "false";
    mojo.surfaces = List.of("types");
    mojo.include = List.of("./plugin/*");
    mojo.exclude = List.of("./x", "./y");
    mojo.ignore = List.of("unstable_*", "Client.debug");
    mojo.entries = List.of(".=app.js");
    mojo.conditions = List.of("development");
    mojo.memberDepth = "3";
    mojo.external = List.of("react");
    mojo.bundled = List.of("inner-core");
    mojo.env = List.of("A=1,2", "B=x=y");
    mojo.timeout = "5";
    mojo.guardBreaking = "true";
    mojo.allowBreaking = "true";
    mojo.failOn = "major";
    mojo.importMap = "index.html";
    mojo.importMapRoots = List.of("/lib/=vendor");
    mojo.importMode = "src";
    mojo.resolveSourcePath = List.of("dist/*=lib/*");
    mojo.cache = "false";
    mojo.hooks = OwnHooks.class.getName();
    mojo.sources = List.of("src");
    mojo.includePrivate = "true";
    mojo.workspace = "true";
    mojo.strict = "true";
    mojo.report = "api.html";
    mojo.classPath = List.of("lit.jar");
    mojo.update = "true";

    assertThat(mojo.options()).isEqualTo(everyOption());
  }

  @Test
  void aDiffLeavesTheReportThatAllGoalsShareToTheCheck() throws Exception {
    DiffMojo mojo = Goals.inModule(new DiffMojo(), MODULE);
    mojo.report = "api.html";
    assertThat(mojo.ownReport()).isEqualTo("api.html");

    Xpp3Dom shared = new Xpp3Dom("configuration");
    shared.addChild(new Xpp3Dom("report"));
    shared.getChild("report").setValue("api.html");
    mojo.execution.getPlugin().setConfiguration(shared);
    assertThat(mojo.ownReport()).isNull();

    mojo.reportProperty = "true";
    assertThat(mojo.ownReport()).isEqualTo("target/api-snapshot/diff.html");
  }

  @Test
  void theDefaultsAreThoseOfTheCore() throws Exception {
    CheckMojo mojo = Goals.inModule(new CheckMojo(), MODULE);
    mojo.surfaces = List.of();

    assertThat(mojo.options()).isEqualTo(defaults().build());
  }

  private static Options everyOption() throws IOException {
    Properties texts = new Properties();
    texts.load(new StringReader(Files.readString(EVERY_OPTION)));
    Options.Builder builder = defaults().set("hooks", OwnHooks.class.getName());
    texts.forEach((name, text) -> builder.set(name.toString(), text.toString()));
    return builder.build();
  }

  private static Options.Builder defaults() {
    return Options.builder().cwd(MODULE).systemProperties(Map.of());
  }
}
