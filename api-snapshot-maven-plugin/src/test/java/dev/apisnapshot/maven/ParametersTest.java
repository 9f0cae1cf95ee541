package dev.apisnapshot.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.config.FailOn;
import dev.apisnapshot.config.Hooks;
import dev.apisnapshot.config.ImportMode;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.Surface;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.plugin.descriptor.Parameter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ParametersTest {
  static class OwnHooks implements Hooks {}

  private static final Path MODULE = Path.of("module");

  static Stream<String> optionsOfTheCore() {
    // These describe the run's surroundings, and the front end supplies them.
    Set<String> notOptions =
        Set.of("set", "cwd", "hostEnvironment", "systemProperties", "progress");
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

    Options expected =
        defaults()
            .packages(Path.of("a"), Path.of("b"))
            .outputDir("api")
            .extensionRuntime(".api.js")
            .extensionDts(".api.d.ts")
            .omitArgumentNames(false)
            .typeWidening(false)
            .surfaces(Set.of(Surface.TYPES))
            .include(List.of("./plugin/*"))
            .exclude(List.of("./x", "./y"))
            .entries(Map.of(".", "app.js"))
            .conditions(List.of("development"))
            .memberDepth(3)
            .external(List.of("react"))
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
            .build();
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

  private static Options.Builder defaults() {
    return Options.builder().cwd(MODULE).systemProperties(Map.of());
  }
}
