package dev.apisnapshot.gradle;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.gradle.api.Named;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.file.FileCollection;
import org.gradle.api.tasks.TaskProvider;

/**
 * Finds the tasks that write a project's Kotlin/JS libraries. It goes by names, since the Kotlin
 * plugin may be in a class loader that ours cannot see.
 */
final class KotlinLibraries {
  private static final String MULTIPLATFORM = "org.jetbrains.kotlin.multiplatform";

  private KotlinLibraries() {}

  /** A target's tasks for Node.js and for browsers write one folder, so a check waits for both. */
  static List<TaskProvider<Task>> tasksOf(Project project) {
    if (!project.getPluginManager().hasPlugin(MULTIPLATFORM)) {
      return List.of();
    }
    Collection<String> taskNames = project.getTasks().getNames();
    Object kotlin = project.getExtensions().getByName("kotlin");
    return ((Collection<?>) call(kotlin, "getTargets"))
        .stream()
            .filter(target -> ((Named) call(target, "getPlatformType")).getName().equals("js"))
            .map(target -> ((Named) target).getName())
            .flatMap(target -> Stream.of(target + "Node", target + "Browser"))
            .map(environment -> environment + "ProductionLibraryDistribution")
            .filter(taskNames::contains)
            .map(project.getTasks()::named)
            .toList();
  }

  static List<FileCollection> partsOf(Project project) {
    return tasksOf(project).stream().map(task -> task.get().getInputs().getFiles()).toList();
  }

  private static Object call(Object owner, String getter) {
    try {
      return owner.getClass().getMethod(getter).invoke(owner);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("This version of the Kotlin plugin has no " + getter, e);
    }
  }
}
