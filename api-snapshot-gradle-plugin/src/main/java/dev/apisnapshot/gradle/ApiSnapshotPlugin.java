package dev.apisnapshot.gradle;

import java.util.List;
import java.util.concurrent.Callable;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.plugins.JavaPluginExtension;
import org.gradle.api.provider.ProviderFactory;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.TaskContainer;
import org.gradle.api.tasks.TaskProvider;
import org.gradle.language.base.plugins.LifecycleBasePlugin;

/**
 * The plugin {@code dev.apisnapshot}: adds the extension and the tasks, and makes {@code check}
 * depend on {@code apiSnapshotCheck}.
 */
public final class ApiSnapshotPlugin implements Plugin<Project> {
  static final String UPDATE = "apiSnapshotUpdate";

  @Override
  public void apply(Project project) {
    project.getPluginManager().apply(LifecycleBasePlugin.class);
    ApiSnapshotExtension extension =
        project.getExtensions().create("apiSnapshot", ApiSnapshotExtension.class);
    ExtensionValues values = new ExtensionValues(extension);
    values.startWithoutValues(project.getObjects().property(Object.class));
    ToolJars jars = new ToolJars(project);
    project
        .getTasks()
        .withType(ApiSnapshotTask.class)
        .configureEach(
            task -> {
              task.setGroup(LifecycleBasePlugin.VERIFICATION_GROUP);
              values.addTo(task.getScriptedOptions());
              task.getEngineJars().from(jars.engine());
              task.getCompilerJars().from(jars.compiler(extension.getImportMode()));
              connectToProject(task, project);
              connectFiles(task, extension, project);
            });
    registerTasks(project);
  }

  private static void registerTasks(Project project) {
    TaskContainer tasks = project.getTasks();
    DirectoryProperty build = project.getLayout().getBuildDirectory();
    // By type, since a check that a build script registers must ask the engine too.
    tasks
        .withType(ApiSnapshotCheckTask.class)
        .configureEach(
            task -> {
              task.getProofFile().set(build.file("api-snapshot/" + task.getName() + ".txt"));
              task.getOutputs().upToDateWhen(self -> ((ApiSnapshotCheckTask) self).stillMatches());
            });
    tasks
        .withType(ApiSnapshotDiffTask.class)
        .configureEach(
            task ->
                task.getArtifacts().set(project.provider(() -> DiffDownloads.of(task, project))));
    TaskProvider<?> update =
        tasks.register(
            UPDATE,
            ApiSnapshotUpdateTask.class,
            task ->
                task.setDescription(
                    "Rewrites the snapshots to accept the current JavaScript API."));
    TaskProvider<?> check =
        tasks.register(
            "apiSnapshotCheck",
            ApiSnapshotCheckTask.class,
            task -> {
              task.setDescription("Checks the JavaScript API against the snapshots.");
              task.mustRunAfter(update);
            });
    tasks.register(
        "apiSnapshotDiff",
        ApiSnapshotDiffTask.class,
        task -> {
          task.setDescription("Lists the changes to the JavaScript API since an earlier version.");
          task.mustRunAfter(update);
        });
    tasks.named(LifecycleBasePlugin.CHECK_TASK_NAME).configure(task -> task.dependsOn(check));
  }

  private static void connectToProject(ApiSnapshotTask task, Project project) {
    ProviderFactory providers = project.getProviders();
    String prefix = ApiSnapshotTask.PROPERTY_PREFIX;
    task.getSnapshotProperties().putAll(providers.systemPropertiesPrefixedBy(prefix));
    task.getSnapshotProperties().putAll(providers.gradlePropertiesPrefixedBy(prefix));
    task.getOptionsFiles().from(ToolJars.OPTIONS_FILES);
    task.getProjectFolder().set(project.getLayout().getProjectDirectory());
    task.getReportFolder().set(project.getLayout().getBuildDirectory().dir("reports/api-snapshot"));
    task.getCommandPrefix().set("./gradlew " + pathOfTasks(project));
  }

  /** Without a path, the root's task would accept the changes of all subprojects too. */
  private static String pathOfTasks(Project project) {
    String path = project.getBuildTreePath();
    if (!path.equals(":")) {
      return path + ":";
    }
    return project.getChildProjects().isEmpty() ? "" : path;
  }

  private static void connectFiles(
      ApiSnapshotTask task, ApiSnapshotExtension extension, Project project) {
    task.getScriptedPackages().from(extension.getPackages());
    task.getNamesPackages()
        .set(project.provider(() -> !extension.getPackages().getFrom().isEmpty()));
    task.getKotlinLibraries().from((Callable<?>) () -> KotlinLibraries.tasksOf(project));
    task.getKotlinLibraryParts().from((Callable<?>) () -> KotlinLibraries.partsOf(project));
    task.getScriptedClassPath().from(extension.getClassPath());
    task.getTestClassPath().from((Callable<?>) () -> testClassPath(extension, project));
    // The libraries are built even where packages are named, which may be by their folders.
    task.dependsOn(
        task.getScriptedPackages(),
        task.getKotlinLibraries(),
        task.getScriptedClassPath(),
        task.getTestClassPath());
  }

  private static Object testClassPath(ApiSnapshotExtension extension, Project project) {
    if (!project.getPluginManager().hasPlugin("java")
        || !extension.getClassPath().getFrom().isEmpty()) {
      return List.of();
    }
    return project
        .getExtensions()
        .getByType(JavaPluginExtension.class)
        .getSourceSets()
        .getByName(SourceSet.TEST_SOURCE_SET_NAME)
        .getRuntimeClasspath();
  }
}
