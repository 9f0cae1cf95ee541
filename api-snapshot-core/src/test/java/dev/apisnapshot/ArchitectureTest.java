package dev.apisnapshot;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.snapshot.SnapshotStore;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Data flows one way: files, entry points, surfaces, snapshots, changes, report. */
class ArchitectureTest {
  private static final String INTERNAL = "dev.apisnapshot.internal.";
  private static final JavaClasses CORE =
      new ClassFileImporter()
          .importUrl(ApiSnapshots.class.getProtectionDomain().getCodeSource().getLocation());

  /** Which internal packages each may use. Only the engine may use a command. */
  private static final Map<String, Set<String>> MAY_USE =
      Map.ofEntries(
          entry("files", Set.of()),
          entry("cache", Set.of("files", "loader")),
          entry("optionsfile", Set.of("files", "drift")),
          entry("syntax", Set.of()),
          entry("scan", Set.of()),
          entry("semver", Set.of()),
          entry("manifest", Set.of("files")),
          entry("resolve", Set.of("files", "manifest")),
          entry("registry", Set.of("files", "manifest", "loader")),
          entry("surface", Set.of("syntax")),
          entry("facts", Set.of("files", "scan", "manifest", "resolve", "surface", "entries")),
          entry("types", Set.of("syntax", "surface")),
          entry("toolchains", Set.of("syntax", "surface")),
          entry("crosscheck", Set.of("types", "syntax", "surface", "toolchains")),
          entry("entries", Set.of("files", "scan", "manifest", "resolve", "syntax", "surface")),
          entry("listing", Set.of("files", "manifest", "resolve", "entries", "report")),
          entry(
              "runtime",
              Set.of(
                  "files",
                  "scan",
                  "cache",
                  "manifest",
                  "resolve",
                  "syntax",
                  "surface",
                  "entries",
                  "declarations",
                  "toolchains")),
          entry(
              "declarations",
              Set.of("files", "manifest", "resolve", "syntax", "surface", "entries")),
          entry(
              "source",
              Set.of("files", "scan", "manifest", "resolve", "surface", "entries", "runtime")),
          entry("snapshot", Set.of("files", "syntax", "surface", "declarations")),
          entry("browser", Set.of("files", "manifest", "resolve", "entries", "scan")),
          entry("drift", Set.of("types", "syntax", "surface", "snapshot", "toolchains")),
          entry(
              "openpkg",
              Set.of("types", "files", "manifest", "syntax", "surface", "snapshot", "report")),
          entry("report", Set.of("files", "drift")),
          entry("tasks", Set.of()),
          entry("guards", Set.of("files", "snapshot", "drift", "report", "tasks")),
          entry(
              "packages",
              Set.of(
                  "files",
                  "manifest",
                  "resolve",
                  "surface",
                  "entries",
                  "source",
                  "runtime",
                  "declarations",
                  "snapshot",
                  "tasks")),
          entry(
              "version",
              Set.of(
                  "cache",
                  "files",
                  "scan",
                  "manifest",
                  "facts",
                  "syntax",
                  "types",
                  "resolve",
                  "surface",
                  "entries",
                  "runtime",
                  "declarations",
                  "toolchains",
                  "snapshot",
                  "crosscheck",
                  "drift",
                  "packages",
                  "tasks")),
          entry("compare", Set.of("files", "surface", "drift", "version", "tasks")),
          entry(
              "commands.check",
              Set.of(
                  "optionsfile",
                  "files",
                  "manifest",
                  "cache",
                  "surface",
                  "entries",
                  "snapshot",
                  "drift",
                  "report",
                  "packages",
                  "version",
                  "compare",
                  "guards",
                  "tasks")),
          entry(
              "commands.diff",
              Set.of(
                  "registry",
                  "optionsfile",
                  "guards",
                  "files",
                  "manifest",
                  "surface",
                  "entries",
                  "snapshot",
                  "report",
                  "packages",
                  "version",
                  "compare",
                  "tasks")),
          entry("commands.importmap", Set.of("files", "resolve", "entries", "browser", "packages")),
          entry("commands.generate", Set.of("packages", "version", "tasks")),
          entry(
              "commands.manifest",
              Set.of(
                  "optionsfile",
                  "files",
                  "manifest",
                  "entries",
                  "runtime",
                  "snapshot",
                  "drift",
                  "report",
                  "packages",
                  "guards",
                  "tasks")),
          entry(
              "commands.openpkg",
              Set.of(
                  "files",
                  "manifest",
                  "resolve",
                  "surface",
                  "entries",
                  "source",
                  "runtime",
                  "declarations",
                  "openpkg",
                  "packages",
                  "tasks")),
          entry("commands.report", Set.of("files", "report")));

  @Test
  void eachLayerUsesOnlyThoseBeforeIt() {
    List<String> violations =
        CORE.stream()
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .filter(use -> !isAllowed(layerOf(use.getOriginClass()), layerOf(use.getTargetClass())))
            .map(use -> use.getDescription())
            .toList();

    assertThat(violations).isEmpty();
  }

  private static boolean isAllowed(String user, String used) {
    return user.isEmpty()
        || used.isEmpty()
        || user.equals(used)
        || used.equals("text")
        || used.equals("semver")
        || user.equals("engine")
        || MAY_USE.getOrDefault(user, Set.of()).contains(used);
  }

  private static String layerOf(JavaClass type) {
    String name = type.getBaseComponentType().getPackageName();
    return name.startsWith(INTERNAL)
        ? name.substring(INTERNAL.length()).replaceFirst("^((commands\\.)?\\w+).*", "$1")
        : "";
  }

  @Test
  void onlyADiffReachesTheNetwork() {
    noClasses()
        .that()
        .resideOutsideOfPackage(INTERNAL + "registry")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "(org[.]apache[.]hc|java[.]net[.]http|javax[.]net)[.].*|java[.](net|nio[.]channels)[.]\\w*(Socket|Datagram|Inet|Http)\\w*")
        .check(CORE);
    noClasses()
        .that()
        .resideOutsideOfPackage(INTERNAL + "registry")
        .and()
        .haveNameNotMatching(".*[.]commands[.]diff[.]RegistrySides([$].*)?")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*[.]registry[.]NpmRegistry")
        .check(CORE);
  }

  @Test
  void onlyCommandsWriteSnapshots() {
    noClasses()
        .that()
        .resideOutsideOfPackages(INTERNAL + "snapshot", INTERNAL + "commands..")
        .should()
        .callMethodWhere(
            target(owner(type(SnapshotStore.class)))
                .and(target(nameMatching("write|replace|delete.*"))))
        .check(CORE);
  }

  @Test
  void innerPackagesGetSettingsAndNeverTheOptions() {
    noClasses()
        .that()
        .resideInAPackage(INTERNAL + ".")
        .and()
        .resideOutsideOfPackages(
            INTERNAL + "loader",
            INTERNAL + "engine",
            INTERNAL + "optionsfile",
            INTERNAL + "commands..",
            INTERNAL + "packages",
            INTERNAL + "guards",
            INTERNAL + "version")
        .and()
        .haveNameNotMatching(".*[.]cache[.](OptionsKey|CacheSlot)")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Options.class)
        .check(CORE);
  }

  @Test
  void internalPackagesHaveNoCycles() {
    slices().matching(INTERNAL + "(*)..").should().beFreeOfCycles().check(CORE);
  }

  @Test
  void publicTypesKnowNothingInternal() {
    noClasses()
        .that()
        .resideInAnyPackage("dev.apisnapshot.config", "dev.apisnapshot.result")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(INTERNAL + ".", "dev.apisnapshot")
        .check(CORE);
  }

  /** The other tests run without our class loader, so none of them would notice. */
  @Test
  void whatTheCallersLoaderDefinesNeedsNoLibrary() {
    String[] shared = {
      "dev.apisnapshot", "dev.apisnapshot.config", "dev.apisnapshot.result", INTERNAL + "loader"
    };
    noClasses()
        .that()
        .resideInAnyPackage(shared)
        .should()
        .dependOnClassesThat(
            not(resideInAnyPackage(shared).or(resideInAnyPackage("java..", "org.jspecify.."))))
        .check(CORE);
  }

  @Test
  void onlyTheRuntimeSeesGraalJs() {
    noClasses()
        .that()
        .resideOutsideOfPackage(INTERNAL + "runtime..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.graalvm..", "com.oracle..")
        .check(CORE);
  }

  @Test
  void onePackageSeesChicory() {
    noClasses()
        .that()
        .resideOutsideOfPackage(INTERNAL + "runtime.wasm")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.dylibso..")
        .check(CORE);
  }

  @Test
  void packagesAreReadThroughOneSeam() {
    noClasses()
        .that()
        .resideInAPackage(INTERNAL + ".")
        .and()
        .resideOutsideOfPackages(
            INTERNAL + "files",
            INTERNAL + "cache",
            INTERNAL + "loader",
            INTERNAL + "optionsfile",
            INTERNAL + "registry",
            INTERNAL + "snapshot",
            INTERNAL + "packages",
            INTERNAL + "commands..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Files.class)
        .check(CORE);
  }
}
