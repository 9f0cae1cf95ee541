package dev.apisnapshot.maven;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.TerminalText;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.inject.Inject;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.jspecify.annotations.Nullable;

/**
 * What the goals share. Flags and numbers are taken as text, because Maven would read a mistyped
 * flag as false where the core refuses it.
 */
abstract class SnapshotMojo extends AbstractMojo {

  /**
   * The packages: folders or archives from the module's folder, which is also the default;
   * classpath: locations; or the groupId:artifactId of this module or a dependency.
   */
  @Parameter(property = "snapshot.packages")
  @Nullable List<String> packages;

  /** The folder for the snapshots, from the module's; by default __snapshots__/{package}. */
  @Parameter(property = "snapshot.outputDir")
  @Nullable String outputDir;

  /** How the names of runtime snapshots end; by default .snapshot.js. */
  @Parameter(property = "snapshot.extensionRuntime")
  @Nullable String extensionRuntime;

  /** How the names of declaration snapshots end; by default .snapshot.d.ts. */
  @Parameter(property = "snapshot.extensionDts")
  @Nullable String extensionDts;

  /** Whether parameters are numbered instead of named; by default true. */
  @Parameter(property = "snapshot.omitArgumentNames")
  @Nullable String omitArgumentNames;

  /** Whether constants are recorded by their type instead of their value; by default true. */
  @Parameter(property = "snapshot.typeWidening")
  @Nullable String typeWidening;

  /** The surfaces to check: any of runtime, types and schemas; by default the first two. */
  @Parameter(property = "snapshot.surfaces")
  @Nullable List<String> surfaces;

  /** Globs over subpaths that choose entries; a star crosses slashes. */
  @Parameter(property = "snapshot.include")
  @Nullable List<String> include;

  /** Globs over subpaths that leave entries out. */
  @Parameter(property = "snapshot.exclude")
  @Nullable List<String> exclude;

  /** Files that are entry points, each as subpath=file, such as .=dist/app.js. */
  @Parameter(property = "snapshot.entries")
  @Nullable List<String> entries;

  /** Export conditions that are each checked as a further loader. */
  @Parameter(property = "snapshot.conditions")
  @Nullable List<String> conditions;

  /** How many levels of members a runtime snapshot lists; by default 1. */
  @Parameter(property = "snapshot.memberDepth")
  @Nullable String memberDepth;

  /** Dependencies that are not installed and get an inert stand-in. */
  @Parameter(property = "snapshot.external")
  @Nullable List<String> external;

  /** What process.env holds while a package loads, each as NAME=value. */
  @Parameter(property = "snapshot.env")
  @Nullable List<String> env;

  /** The seconds that one entry may take to load; by default 60. */
  @Parameter(property = "snapshot.timeout")
  @Nullable String timeout;

  /** The jars and folders that hold WebJars; by default the test class path. */
  @Parameter(property = "snapshot.classPath")
  @Nullable List<String> classPath;

  /** Whether the packages are roots of workspaces, whose members are checked; by default false. */
  @Parameter(property = "snapshot.workspace")
  @Nullable String workspace;

  /** Whether the private members of a workspace are checked too; by default false. */
  @Parameter(property = "snapshot.includePrivate")
  @Nullable String includePrivate;

  /** Folders and files, from a package's folder, that must not be newer than its build. */
  @Parameter(property = "snapshot.sources")
  @Nullable List<String> sources;

  /** The name of a class on the test class path that implements dev.apisnapshot.config.Hooks. */
  @Parameter(property = "snapshot.hooks")
  @Nullable String hooks;

  /** A JSON file or HTML page whose import map resolves imports while a package loads. */
  @Parameter(property = "snapshot.importMap")
  @Nullable String importMap;

  /** The folders or class path locations that serve the map's URLs, each as URL=folder. */
  @Parameter(property = "snapshot.importMapRoots")
  @Nullable List<String> importMapRoots;

  /** Which files are loaded: package (the published), by default dist, or src (their sources). */
  @Parameter(property = "snapshot.importMode")
  @Nullable String importMode;

  /** Where sources lie, each as built=source, in which a star stands for the same text. */
  @Parameter(property = "snapshot.resolveSourcePath")
  @Nullable List<String> resolveSourcePath;

  /** Whether scripts and declarations that disagree fail the build; by default false. */
  @Parameter(property = "snapshot.strict")
  @Nullable String strict;

  /** A file for the HTML report, true for target/api-snapshot/report.html, or false for none. */
  @Parameter(property = "snapshot.report", defaultValue = "true")
  @Nullable String report;

  /** Whether the results of earlier runs may be reused; by default true. */
  @Parameter(property = "snapshot.cache")
  @Nullable String cache;

  /** Whether changes are accepted; by default false, but always true in the update goal. */
  @Parameter(property = "snapshot.update")
  @Nullable String update;

  /** Whether an update that would accept a major change fails instead; by default false. */
  @Parameter(property = "snapshot.guardBreaking")
  @Nullable String guardBreaking;

  /** Lifts guardBreaking; usually given for one run, as -Dsnapshot.allowBreaking=true. */
  @Parameter(property = "snapshot.allowBreaking")
  @Nullable String allowBreaking;

  /** The least drift that fails the build: any (the default), minor or major. */
  @Parameter(property = "snapshot.failOn")
  @Nullable String failOn;

  /** Skips the goal. */
  @Parameter(property = "snapshot.skip", defaultValue = "false")
  boolean skip;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  @SuppressWarnings("NullAway.Init") // Maven sets it.
  MavenProject project;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  @SuppressWarnings("NullAway.Init") // Maven sets it.
  MojoExecution execution;

  @Parameter(defaultValue = "${repositorySystemSession}", readonly = true, required = true)
  @SuppressWarnings("NullAway.Init") // Maven sets it.
  RepositorySystemSession repositorySession;

  @Inject
  @SuppressWarnings("NullAway.Init") // Maven sets it.
  RepositorySystem repositorySystem;

  /** What a goal does. */
  interface Work {
    void run(Options options) throws MojoFailureException;
  }

  /** Does the work, unless the goal is skipped or the module has no package. */
  final void withOptions(Work work) throws MojoFailureException {
    if (skip) {
      getLog().info("API snapshots are skipped.");
      return;
    }
    try {
      PomConfiguration.refuseUnknownNames(execution);
      Options options = options();
      if (isParentWithoutPackage(options)) {
        getLog().info("This pom module has no package to check.");
      } else {
        work.run(options);
      }
    } catch (ApiSnapshotException refusal) {
      throw new MojoFailureException(TerminalText.harmless(refusal.diagnostic().message()));
    }
  }

  final Options options() {
    // Maven has already put the system properties into the parameters.
    Options.Builder builder = Options.builder().systemProperties(Map.of());
    builder.cwd(project.getBasedir().toPath());
    ProjectArtifacts artifacts = new ProjectArtifacts(project);
    builder.classPath(artifacts.classPath());
    builder.artifactResolver(
        new RepositoryJars(repositorySystem, repositorySession, project)::fetch);
    if (packages != null) {
      set(
          builder,
          "packages",
          packages.stream().filter(Objects::nonNull).map(artifacts::resolve).toList());
    }
    set(builder, "outputDir", outputDir);
    set(builder, "extensionRuntime", extensionRuntime);
    set(builder, "extensionDts", extensionDts);
    set(builder, "omitArgumentNames", omitArgumentNames);
    set(builder, "typeWidening", typeWidening);
    set(builder, "surfaces", surfaces);
    set(builder, "include", include);
    set(builder, "exclude", exclude);
    set(builder, "entries", entries);
    set(builder, "conditions", conditions);
    set(builder, "memberDepth", memberDepth);
    set(builder, "external", external);
    set(builder, "env", env);
    set(builder, "timeout", timeout);
    set(builder, "classPath", classPath);
    set(builder, "workspace", workspace);
    set(builder, "includePrivate", includePrivate);
    set(builder, "sources", sources);
    set(builder, "hooks", hooks);
    set(builder, "importMap", importMap);
    set(builder, "importMapRoots", importMapRoots);
    set(builder, "importMode", importMode);
    set(builder, "resolveSourcePath", resolveSourcePath);
    set(builder, "strict", strict);
    set(builder, "report", report);
    set(builder, "cache", cache);
    set(builder, "update", update);
    set(builder, "guardBreaking", guardBreaking);
    set(builder, "allowBreaking", allowBreaking);
    set(builder, "failOn", failOn);
    return builder.build();
  }

  private static void set(Options.Builder builder, String name, @Nullable String value) {
    if (value != null) {
      builder.set(name, value);
    }
  }

  private static void set(Options.Builder builder, String name, @Nullable List<String> values) {
    set(builder, name, joined(values));
  }

  /** Maven gives an empty list for one that is left out, and null for an empty element. */
  static @Nullable String joined(@Nullable List<String> values) {
    return values == null || values.isEmpty()
        ? null
        : values.stream().filter(Objects::nonNull).collect(Collectors.joining(","));
  }

  /**
   * A parent declares the plugin for its modules. But a pom module that has none, and that names
   * what to check, must fail when that is missing.
   */
  private boolean isParentWithoutPackage(Options options) {
    boolean namesPackage =
        (packages != null && !packages.isEmpty()) || !options.entries().isEmpty();
    return project.getPackaging().equals("pom")
        && (!namesPackage || !project.getModules().isEmpty())
        && !ApiSnapshots.findsPackage(options);
  }

  /** GraalJS finds its language through the context class loader. */
  static <T> T withOurClassLoader(Supplier<T> work) {
    Thread thread = Thread.currentThread();
    ClassLoader mavens = thread.getContextClassLoader();
    thread.setContextClassLoader(SnapshotMojo.class.getClassLoader());
    try {
      return work.get();
    } finally {
      thread.setContextClassLoader(mavens);
    }
  }
}
