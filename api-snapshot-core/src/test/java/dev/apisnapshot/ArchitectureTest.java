package dev.apisnapshot;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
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

  /** Which internal packages each may use. The workflow, {@code check}, may use them all. */
  private static final Map<String, Set<String>> MAY_USE =
      Map.ofEntries(
          entry("files", Set.of()),
          entry("cache", Set.of("files")),
          entry("syntax", Set.of()),
          entry("manifest", Set.of("files")),
          entry("resolve", Set.of("files", "manifest")),
          entry("surface", Set.of("syntax")),
          entry("toolchains", Set.of("syntax", "surface")),
          entry("crosscheck", Set.of("syntax", "surface", "toolchains")),
          entry("entries", Set.of("files", "manifest", "resolve", "syntax", "surface")),
          entry("listing", Set.of("files", "manifest", "resolve", "entries")),
          entry(
              "runtime",
              Set.of("files", "cache", "manifest", "resolve", "syntax", "surface", "entries", "declarations", "toolchains")),
          entry(
              "declarations",
              Set.of("files", "manifest", "resolve", "syntax", "surface", "entries")),
          entry("source", Set.of("files", "manifest", "resolve", "surface", "entries", "runtime")),
          entry("snapshot", Set.of("files", "syntax", "surface", "declarations")),
          entry("browser", Set.of("files", "manifest", "resolve", "entries", "runtime")),
          entry("drift", Set.of("syntax", "surface", "snapshot", "toolchains")),
          entry("openpkg", Set.of("files", "manifest", "syntax", "surface", "snapshot", "report")),
          entry("report", Set.of("drift")));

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
        || user.equals("check")
        || MAY_USE.getOrDefault(user, Set.of()).contains(used);
  }

  private static String layerOf(JavaClass type) {
    String name = type.getBaseComponentType().getPackageName();
    return name.startsWith(INTERNAL) ? name.substring(INTERNAL.length()).split("\\.", 2)[0] : "";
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
  void packagesAreReadThroughOneSeam() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            INTERNAL + "files", INTERNAL + "cache", INTERNAL + "snapshot", INTERNAL + "check")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Files.class)
        .check(CORE);
  }
}
