package dev.apisnapshot.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.config.Hooks;
import dev.apisnapshot.config.Options;
import java.io.IOException;
import java.io.StringReader;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.plugin.descriptor.Parameter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ParametersTest {
  private static final Path EVERY_OPTION =
      Path.of("../api-snapshot-core/src/test/resources/every-option.properties");

  static class OwnHooks implements Hooks {}

  private static final Path MODULE = Path.of("module");

  static Stream<String> optionsOfTheCore() {
    // These describe the run's surroundings, and the front end supplies them.
    Set<String> notOptions =
        Set.of("set", "cwd", "hostEnvironment", "systemProperties", "progress", "artifactResolver");
    return Stream.of(Options.Builder.class.getMethods())
        .filter(method -> method.getReturnType() == Options.Builder.class)
        .map(Method::getName)
        .filter(name -> !notOptions.contains(name))
        .distinct();
  }

  @ParameterizedTest
  @MethodSource("optionsOfTheCore")
  void everyOptionIsAParameterWithAPropertyAndHelp(String option) throws Exception {
    for (String goal : List.of("check", "update")) {
      var descriptor = Goals.descriptor().getMojo(goal);
      Parameter parameter = descriptor.getParameterMap().get(option);

      assertThat(parameter.getDescription()).isNotBlank();
      assertThat(descriptor.getMojoConfiguration().getChild(option).getValue())
          .isEqualTo("${snapshot." + option + "}");
    }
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
    mojo.entries = List.of(".=app.js");
    mojo.conditions = List.of("development");
    mojo.memberDepth = "3";
    mojo.external = List.of("react");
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

    Options expected = everyOption();
    assertThat(mojo.options()).isEqualTo(expected);
    for (String option : optionsOfTheCore().toList()) {
      Method accessor = Options.class.getMethod(option);
      assertThat(accessor.invoke(expected))
          .as("this test sets %s", option)
          .isNotEqualTo(accessor.invoke(defaults().build()));
    }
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
