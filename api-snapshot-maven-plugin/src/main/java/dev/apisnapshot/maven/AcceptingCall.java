package dev.apisnapshot.maven;

import dev.apisnapshot.config.CommandText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.maven.plugin.MojoExecution;

/** The call of Maven that runs a goal again, and accepts its breaks. */
final class AcceptingCall {
  private AcceptingCall() {}

  /** Repeats the call's own options, but no other property: those may be secrets. */
  static String of(MojoExecution execution, Map<String, String> userProperties) {
    List<String> words = new ArrayList<>(List.of(targetOf(execution)));
    new TreeMap<>(userProperties)
        .forEach(
            (name, value) -> {
              if (name.startsWith("snapshot.") && !name.equals("snapshot.accept")) {
                words.add("-D" + name + "=" + value);
              }
            });
    return "mvn " + CommandText.of(words) + " -Dsnapshot.accept=\"REASON\"";
  }

  private static String targetOf(MojoExecution execution) {
    String id = execution.getExecutionId();
    return execution.getLifecyclePhase() != null
        ? execution.getLifecyclePhase()
        : "api-snapshot:"
            + execution.getGoal()
            + (id == null || id.equals("default-cli") ? "" : "@" + id);
  }
}
