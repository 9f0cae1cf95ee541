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
 * Checks the public API of a JavaScript or TypeScript package against its stored snapshots. Each
 * entry point gets one test for each kind of snapshot. One more test covers package.snapshot.json
 * and obsolete files.
 *
 * <pre>
 * &#64;ApiSnapshot("src/main/js")
 * class ApiTest {}
 * </pre>
 *
 * <p>On a class, the tests are run by the test engine {@code api-snapshot}. It honours tags,
 * display names and Jupiter's built-in conditions, including those of the classes around a nested
 * class, but no callbacks or extensions.
 *
 * <p>On a method, the body runs once for each package before that package is read, so it can build
 * it. If the body throws, nothing is checked. The method may take a {@link PackageContext} and any
 * parameter that Jupiter resolves. It must not be private or static, or return a value, and needs
 * no {@code @Test}. {@code @BeforeEach} and {@code @AfterEach} run around every test. Under
 * parallel execution, annotated methods run one at a time.
 *
 * <p>Tests that name the same package with the same options share one check, unless the package's
 * files change in between.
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
   * The packages to check: folders, archives or {@code classpath:} locations. Paths are relative to
   * the Maven module, or else to the working folder, and that folder is also the default. The
   * configuration parameter is {@code snapshot.packages}.
   */
  String[] value() default "";

  /** The folder for the snapshots; by default <code>__snapshots__/{package}</code>. */
  String outputDir() default "";

  /** The file extension of runtime snapshots; by default {@code .snapshot.js}. */
  String extensionRuntime() default "";

  /** The file extension of declaration snapshots; by default {@code .snapshot.d.ts}. */
  String extensionDts() default "";

  /** Whether parameters are recorded by position instead of by name; by default true. */
  boolean[] omitArgumentNames() default {};

  /** Whether constants are recorded by their type instead of their value; by default true. */
  boolean[] typeWidening() default {};

  /** The kinds of snapshot to check; by default runtime and types. */
  Surface[] surfaces() default {};

  /** Chooses the entry points whose subpath matches. A star also matches slashes. */
  String[] include() default "";

  /** Skips the entry points whose subpath matches, such as ./internal/*. */
  String[] exclude() default "";

  /**
   * Exports and members to leave out of snapshots and comparisons, such as unstable_* or
   * Client.debug.
   */
  String[] ignore() default "";

  /**
   * The entry points of output that has no package.json, each as {@code subpath=file}, such as
   * {@code .=dist/app.js}.
   */
  String[] entries() default "";

  /** Further conditions in package.json's exports to check, such as deno. */
  String[] conditions() default "";

  /** How many levels of nested members a runtime snapshot lists; by default 1. */
  int[] memberDepth() default {};

  /** Dependencies to replace with a placeholder, whether or not they are installed. */
  String[] external() default "";

  /**
   * Dependencies whose types are recorded as the package's own, in addition to its
   * bundleDependencies.
   */
  String[] bundled() default "";

  /** The environment variables that the package sees while it loads, each as {@code NAME=value}. */
  String[] env() default "";

  /** A JSON file or HTML page with the import map that resolves the package's imports. */
  String importMap() default "";

  /** The folders or class path locations that serve the map's URLs, each as {@code URL=folder}. */
  String[] importMapRoots() default "";

  /** How many seconds one entry point may take to load; by default 60. */
  int[] timeout() default {};

  /** The jars and folders that hold WebJars; by default the test class path. */
  String[] classPath() default "";

  /** Whether the packages are roots of workspaces, whose members are checked; by default false. */
  boolean[] workspace() default {};

  /** Whether the private members of a workspace are checked too; by default false. */
  boolean[] includePrivate() default {};

  /** Fails if one of these source files or folders is newer than the built package. */
  String[] sources() default "";

  /** Code that edits what is recorded. The class needs a constructor without parameters. */
  Class<? extends Hooks> hooks() default Hooks.class;

  /**
   * Which files to read: the built files (the default), only those npm would publish, or the
   * sources.
   */
  ImportMode[] importMode() default {};

  /**
   * Maps built files to their sources, each as {@code built=source}. A star stands for the same
   * text in both.
   */
  String[] resolveSourcePath() default "";

  /** Whether a test fails when the scripts and their .d.ts files disagree; by default false. */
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

  /**
   * Lets an update accept breaking changes despite {@link #guardBreaking}; usually given as {@code
   * -Dsnapshot.allowBreaking=true}.
   */
  boolean[] allowBreaking() default {};

  /** The smallest change that fails a test; by default any. Smaller changes are only printed. */
  FailOn[] failOn() default {};

  /** Whose code must break for a change to be major; by default everyone's. */
  Protect[] protect() default {};

  /** Other bumps for rules, such as {@code deprecated=patch}. */
  String[] rules() default {};

  /**
   * Records the current breaking changes as accepted in api-snapshot.yaml, with this reason;
   * usually given for one run, as {@code -Dsnapshot.accept=REASON}.
   */
  String accept() default "";
}
