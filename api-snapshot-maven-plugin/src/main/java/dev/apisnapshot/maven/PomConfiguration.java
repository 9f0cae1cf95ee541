package dev.apisnapshot.maven;

import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.model.ConfigurationContainer;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.descriptor.Parameter;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** What the pom says of the plugin. */
final class PomConfiguration {
  private PomConfiguration() {}

  /** Refuses a mistyped option, which Maven would drop with at most a warning. */
  static void refuseUnknownNames(MojoExecution execution) {
    // All goals share the plugin's configuration, so a parameter of any goal is known.
    Set<String> known =
        execution.getMojoDescriptor().getPluginDescriptor().getMojos().stream()
            .filter(goal -> !goal.getGoal().equals("help"))
            .flatMap(goal -> goal.getParameters().stream())
            .filter(Parameter::isEditable)
            .map(Parameter::getName)
            .collect(Collectors.toCollection(TreeSet::new));
    Plugin plugin = execution.getPlugin();
    Stream.concat(Stream.of(plugin), plugin.getExecutions().stream())
        .flatMap(PomConfiguration::namesIn)
        .filter(name -> !known.contains(name))
        .findFirst()
        .ifPresent(
            name -> {
              throw new ApiSnapshotException(
                  Diagnostic.in(
                      "pom.xml",
                      "There is no option `" + name + "`.",
                      "The options are: " + String.join(", ", known) + "."));
            });
  }

  /** Maven fills a parameter that the pom leaves out with the expression of its property. */
  static boolean gives(MojoExecution execution, String parameter) {
    Xpp3Dom configuration = execution.getConfiguration();
    Xpp3Dom element = configuration == null ? null : configuration.getChild(parameter);
    return element != null && !("${snapshot." + parameter + "}").equals(element.getValue());
  }

  /** Returns whether the parameter comes from the configuration that this shares with a goal. */
  static boolean sharesWith(String goal, MojoExecution execution, String parameter) {
    Plugin plugin = execution.getPlugin();
    Xpp3Dom shared = childOf(plugin, parameter);
    return shared != null
        && plugin.getExecutions().stream().anyMatch(it -> it.getGoals().contains(goal))
        && plugin.getExecutions().stream()
            .filter(it -> it.getId().equals(execution.getExecutionId()))
            .map(it -> childOf(it, parameter))
            .allMatch(own -> own == null || own.equals(shared));
  }

  private static @Nullable Xpp3Dom childOf(ConfigurationContainer container, String name) {
    return container.getConfiguration() instanceof Xpp3Dom it ? it.getChild(name) : null;
  }

  /** Returns whether a value is that of the plugin's configuration, rather than an execution's. */
  static boolean givesAllGoals(MojoExecution execution, String parameter, String value) {
    return execution.getPlugin().getConfiguration() instanceof Xpp3Dom shared
        && Arrays.stream(shared.getChildren(parameter)).anyMatch(it -> value.equals(it.getValue()));
  }

  private static Stream<String> namesIn(ConfigurationContainer container) {
    return container.getConfiguration() instanceof Xpp3Dom configuration
        ? Arrays.stream(configuration.getChildren()).map(Xpp3Dom::getName)
        : Stream.empty();
  }
}
