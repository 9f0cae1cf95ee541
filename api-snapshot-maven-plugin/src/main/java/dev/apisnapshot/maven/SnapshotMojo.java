package dev.apisnapshot.maven;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.config.CommandKind;
import dev.apisnapshot.config.Option;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.ProgressListener;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
 * What the goals share. Each subclass adds the parameters that its goals use, and an option is read
 * from the field of its name. Flags and numbers are taken as text, because Maven would read a
 * mistyped flag as false where the core refuses it.
 */
abstract class SnapshotMojo extends AbstractMojo {

  /**
   * The packages to read: folders, archives or classpath: locations. A package may also be the
   * groupId:artifactId of this module or a dependency. Default: the module's or the working folder.
   */
  @Parameter(property = "snapshot.packages")
  @Nullable List<String> packages;

  /**
   * Which files to read: dist (the built files), package (only those npm would publish) or src (the
   * sources). Default: dist.
   */
  @Parameter(property = "snapshot.importMode")
  @Nullable String importMode;

  /**
   * Tells the import mode src where the source of each built file is, such as
   * dist/*.js=source/*.ts.
   */
  @Parameter(property = "snapshot.resolveSourcePath")
  @Nullable List<String> resolveSourcePath;

  /**
   * Lists the entry points and their files for output that has no package.json, such as
   * .=dist/app.js.
   */
  @Parameter(property = "snapshot.entries")
  @Nullable List<String> entries;

  /** Further conditions in package.json's exports to check, such as deno. */
  @Parameter(property = "snapshot.conditions")
  @Nullable List<String> conditions;

  /** Dependencies to replace with a placeholder, whether or not they are installed. */
  @Parameter(property = "snapshot.external")
  @Nullable List<String> external;

  /**
   * The environment variables that the package sees while it loads, such as NODE_ENV=production.
   */
  @Parameter(property = "snapshot.env")
  @Nullable List<String> env;

  /** How many seconds one entry point may take to load. Default: 60. */
  @Parameter(property = "snapshot.timeout")
  @Nullable String timeout;

  /**
   * The jars and folders to search for classpath: packages, WebJars and hooks. Default: the test
   * class path, if there is one.
   */
  @Parameter(property = "snapshot.classPath")
  @Nullable List<String> classPath;

  /** A JSON file or HTML page with the import map that resolves the package's imports. */
  @Parameter(property = "snapshot.importMap")
  @Nullable String importMap;

  /**
   * Maps the import map's URLs to folders, such as /lib/=target/lib. Default: the map's folder, and
   * WebJars.
   */
  @Parameter(property = "snapshot.importMapRoots")
  @Nullable List<String> importMapRoots;

  /** Reuses earlier results for files that have not changed. Default: true. */
  @Parameter(property = "snapshot.cache")
  @Nullable String cache;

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
      throw new MojoFailureException(refused(refusal.diagnostic()));
    }
  }

  /** Returns the message with which an error fails the build. */
  String refused(Diagnostic error) {
    return error.message();
  }

  /** Returns the command that the goal runs. */
  abstract CommandKind command();

  /** Returns the parameters that are given, over the module's file, over the plugin's defaults. */
  final Options options() {
    // Maven has already put the system properties into the parameters.
    Options.Builder builder =
        ApiSnapshots.optionsIn(project.getBasedir().toPath(), command()).systemProperties(Map.of());
    builder.artifactResolver(
        new RepositoryJars(repositorySystem, repositorySession, project)::fetch);
    builder.progress(ProgressListener.logging(line -> getLog().info(line)));
    builder.acceptCommand(AcceptingCall.of(execution, repositorySession.getUserProperties()));
    if (!builder.isSet(Option.CLASS_PATH)) {
      builder.classPath(new ProjectArtifacts(project).classPath());
    }
    for (Option<?> option : Option.all()) {
      String text = option.appliesTo(command()) && option.isOffered() ? textOf(option) : null;
      if (text != null && !(builder.isSet(option) && isMavensDefault(option))) {
        builder.set(option.name(), text);
      }
    }
    return builder.build();
  }

  /** Returns whether a parameter has its value although nobody gave it. */
  boolean isMavensDefault(Option<?> option) {
    return false;
  }

  private @Nullable String textOf(Option<?> option) {
    if (option.equals(Option.PACKAGES) && packages != null && !packages.isEmpty()) {
      ProjectArtifacts artifacts = new ProjectArtifacts(project);
      return packages.stream()
          .filter(Objects::nonNull)
          .map(artifacts::resolve)
          .collect(Collectors.joining(","));
    }
    // What a pom leaves out of its documentation must stay guarded.
    if (option.equals(Option.IGNORE)
        && PomConfiguration.sharesWith("openpkg", execution, option.name())) {
      return null;
    }
    try {
      Object value = fieldOf(option).get(this);
      return value instanceof List<?> items ? joined(items) : (String) value;
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("The parameter " + option + " is private", e);
    }
  }

  final Field fieldOf(Option<?> option) {
    return Stream.<Class<?>>iterate(getClass(), Objects::nonNull, Class::getSuperclass)
        .flatMap(type -> Stream.of(type.getDeclaredFields()))
        .filter(field -> field.getName().equals(option.name()))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException(getClass() + " has no parameter " + option));
  }

  /** Maven gives an empty list for one that is left out, and null for an empty element. */
  static @Nullable String joined(@Nullable List<?> values) {
    return values == null || values.isEmpty()
        ? null
        : values.stream()
            .filter(Objects::nonNull)
            .map(Object::toString)
            .collect(Collectors.joining(","));
  }

  /**
   * A parent declares the plugin for its modules. But a pom module that has none, and that names
   * what to check, must fail when that is missing.
   */
  private boolean isParentWithoutPackage(Options options) {
    boolean namesPackage = options.isSet(Option.PACKAGES) || !options.entries().isEmpty();
    return project.getPackaging().equals("pom")
        && (!namesPackage || !project.getModules().isEmpty())
        && !ApiSnapshots.findsPackage(options);
  }
}
