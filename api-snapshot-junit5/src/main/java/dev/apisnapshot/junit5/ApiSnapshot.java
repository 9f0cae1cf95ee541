package dev.apisnapshot.junit5;

import dev.apisnapshot.config.FailOn;
import dev.apisnapshot.config.Hooks;
import dev.apisnapshot.config.ImportMode;
import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.config.Protect;
import dev.apisnapshot.config.Surface;
import dev.apisnapshot.junit5.internal.SnapshotExtension;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.TestTemplate;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.ResourceLock;

/**
 * Checks the public API of a JavaScript or TypeScript package against its stored snapshots, with
 * one test for each entry and surface, and one for the package snapshot and obsolete files.
 *
 * <pre>
 * &#64;ApiSnapshot("src/main/js")
 * class ApiTest {}
 * </pre>
 *
 * <p>On a method, the body runs once for each package before that package is read, so it can build
 * it. The method may take a {@link PackageContext}.
 *
 * <p>An attribute that is left out takes its value from the JUnit configuration parameter {@code
 * snapshot.<name>}, then from api-snapshot.yaml, or else has the default given here. Flags and
 * numbers are declared as arrays only so that "left out" can be told from a value: write {@code
 * typeWidening = false}.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
@TestTemplate
@ExtendWith(SnapshotExtension.class)
// The lock keeps a method's tests in order, and one body from building what another is reading.
@ResourceLock("dev.apisnapshot.junit5.ApiSnapshot")
public @interface ApiSnapshot {
  /**
   * The packages: {@code classpath:} locations, or folders and archives from the Maven module's or
   * the working folder, which is also the default. The configuration parameter is {@code
   * snapshot.packages}.
   */
  String[] value() default "";

  /** The folder for the snapshots; by default <code>__snapshots__/{package}</code>. */
  String outputDir() default "";

  /** How the names of runtime snapshots end; by default {@code .snapshot.js}. */
  String extensionRuntime() default "";

  /** How the names of declaration snapshots end; by default {@code .snapshot.d.ts}. */
  String extensionDts() default "";

  /** Whether parameters are numbered instead of named; by default true. */
  boolean[] omitArgumentNames() default {};

  /** Whether constants are recorded by their type instead of their value; by default true. */
  boolean[] typeWidening() default {};

  /** The surfaces to check; by default runtime and types. */
  Surface[] surfaces() default {};

  /** Globs over subpaths that choose entries; {@code *} crosses {@code /}. */
  String[] include() default "";

  /** Globs over subpaths that leave entries out. */
  String[] exclude() default "";

  /**
   * Exports and members that are neither recorded nor compared, such as unstable_* or Client.debug.
   */
  String[] ignore() default "";

  /** Files that are entry points, each as {@code subpath=file}, such as {@code .=dist/app.js}. */
  String[] entries() default "";

  /** Export conditions that are each checked as a further loader. */
  String[] conditions() default "";

  /** How many levels of members a runtime snapshot lists; by default 1. */
  int[] memberDepth() default {};

  /** Dependencies that are not installed and get an inert stand-in. */
  String[] external() default "";

  /** Dependencies whose types are recorded as the package's own, beside its bundleDependencies. */
  String[] bundled() default "";

  /** What {@code process.env} holds while a package loads, each as {@code NAME=value}. */
  String[] env() default "";

  /** A JSON file or HTML page whose import map resolves imports while a package loads. */
  String importMap() default "";

  /** The folders or class path locations that serve the map's URLs, each as {@code URL=folder}. */
  String[] importMapRoots() default "";

  /** The seconds that one entry may take to load; by default 60. */
  int[] timeout() default {};

  /** The jars and folders that hold WebJars; by default the test class path. */
  String[] classPath() default "";

  /** Whether the packages are roots of workspaces, whose members are checked; by default false. */
  boolean[] workspace() default {};

  /** Whether the private members of a workspace are checked too; by default false. */
  boolean[] includePrivate() default {};

  /** Folders and files, from a package's folder, that must not be newer than its build. */
  String[] sources() default "";

  /** Code that shapes what is recorded. The class needs a constructor without parameters. */
  Class<? extends Hooks> hooks() default Hooks.class;

  /** Which files are loaded: the published, by default the built, or their sources. */
  ImportMode[] importMode() default {};

  /** Where sources lie, each as {@code built=source}, in which a star stands for the same text. */
  String[] resolveSourcePath() default "";

  /** Whether scripts and declarations that disagree fail a test; by default false. */
  boolean[] strict() default {};

  /**
   * A file for the HTML report, or {@code "true"} for {@code target/api-snapshot/report.html}; by
   * default none. All tests of a run that name one file share the page.
   */
  String report() default "";

  /** Whether the results of earlier runs may be reused; by default true. */
  boolean[] cache() default {};

  /** Whether changes are accepted; usually given for one run, as {@code -Dsnapshot.update=true}. */
  boolean[] update() default {};

  /** Whether an update that would accept a major change fails instead; by default false. */
  boolean[] guardBreaking() default {};

  /** Lifts {@link #guardBreaking}; usually given as {@code -Dsnapshot.allowBreaking=true}. */
  boolean[] allowBreaking() default {};

  /** The least drift that fails a test; by default any. Less is printed. */
  FailOn[] failOn() default {};

  /** Whose code a change must break to be major; by default everyone's. */
  Protect[] protect() default {};

  /** Other bumps for rules, such as {@code deprecated=patch}. */
  String[] rules() default {};

  /**
   * Adds the present breaks to api-snapshot.yaml with this reason; usually given for one run, as
   * {@code -Dsnapshot.accept=REASON}.
   */
  String accept() default "";
}
