package dev.apisnapshot.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.config.Option;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.Parameter;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.junit.jupiter.api.Test;

/** The plugin's API is its goals and their parameters. */
class PublicApiTest {
  private static final Path LISTING = Path.of("src/test/resources/public-api.txt");

  @Test
  void theGoalsAndParametersAreThoseOfTheListing() throws Exception {
    List<String> lines = ownGoals().stream().flatMap(PublicApiTest::linesOf).sorted().toList();
    if (Boolean.getBoolean("golden.update")) {
      Files.writeString(LISTING, String.join("\n", lines) + "\n");
    }

    assertThat(lines)
        .as("%s; a line that goes breaks users, and -Dgolden.update=true accepts that", LISTING)
        .containsExactlyElementsOf(Files.readAllLines(LISTING));
  }

  @Test
  void eachGoalAndParameterHasHelp() throws Exception {
    for (MojoDescriptor goal : ownGoals()) {
      assertThat(goal.getDescription()).as(goal.getGoal()).isNotBlank();
      assertThat(parametersOf(goal))
          .allSatisfy(it -> assertThat(it.getDescription()).as(it.getName()).isNotBlank());
    }
  }

  /** The goal {@code help} is generated. */
  private static List<MojoDescriptor> ownGoals() throws Exception {
    return Goals.descriptor().getMojos().stream()
        .filter(goal -> !goal.getGoal().equals("help"))
        .toList();
  }

  private static Stream<Parameter> parametersOf(MojoDescriptor goal) {
    return goal.getParameters().stream().filter(Parameter::isEditable);
  }

  private static Stream<String> linesOf(MojoDescriptor goal) {
    return Stream.concat(
        Stream.of(
            goal.getGoal() + (goal.getPhase() == null ? "" : "  in phase " + goal.getPhase())),
        acceptedBy(goal));
  }

  /** The goals share one configuration, so each accepts the options that only a check offers. */
  private static Stream<String> acceptedBy(MojoDescriptor goal) {
    MojoDescriptor check = goal.getPluginDescriptor().getMojo("check");
    return Stream.concat(
            parametersOf(goal).map(parameter -> lineOf(goal, parameter)),
            Option.all().stream()
                .filter(Option::isOffered)
                .map(option -> lineOf(check, check.getParameterMap().get(option.name()))))
        .map(line -> goal.getGoal() + "#" + line)
        .distinct();
  }

  private static String lineOf(MojoDescriptor goal, Parameter parameter) {
    PlexusConfiguration setting = goal.getMojoConfiguration().getChild(parameter.getName());
    String fallback = setting.getAttribute("default-value", "");
    return "%s  %s %s%s"
        .formatted(
            parameter.getName(),
            parameter.getType().replaceFirst(".*\\.", ""),
            setting.getValue(""),
            fallback.isEmpty() ? "" : " default " + fallback);
  }
}
