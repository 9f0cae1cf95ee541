package dev.apisnapshot.junit5;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.ClassNameFilter.includeClassNamePatterns;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectPackage;
import static org.junit.platform.launcher.TagFilter.excludeTags;
import static org.junit.platform.launcher.TagFilter.includeTags;
import static org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder.request;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.support.descriptor.MethodSource;

class AnnotatedClassTest {
  @Tag("api")
  @ApiSnapshot("greeter")
  static class Tagged {}

  private Project project;

  @BeforeEach
  void buildPackage(@TempDir Path root) {
    project = new Project(root);
    Project.build(project.path("greeter"), "greet");
  }

  @Test
  void eachTestHasTheMethodSourceThatSurefireNeeds() {
    assertThat(project.run(Tagged.class).test("greeter: package").getSource())
        .contains(MethodSource.from(Tagged.class.getName(), "greeter: package"));
  }

  @Test
  void aScanFindsTheClass() {
    Run run =
        project.run(
            request()
                .selectors(selectPackage("dev.apisnapshot.junit5"))
                .filters(includeClassNamePatterns(".*\\$Tagged")));

    assertThat(run.outcomes()).hasSize(3);
  }

  @Test
  void aClassThatIsSelectedTwiceRunsOnceAndWhole() {
    Run first = project.run(Tagged.class);

    assertThat(
            project.run(first.selectorOf("greeter: package"), selectClass(Tagged.class)).outcomes())
        .isEqualTo(first.outcomes());
  }

  @Test
  void tagsChooseTheClass() {
    var selector = selectClass(Tagged.class);

    assertThat(project.run(request().selectors(selector).filters(excludeTags("api"))).outcomes())
        .isEmpty();
    assertThat(project.run(request().selectors(selector).filters(includeTags("api"))).outcomes())
        .hasSize(3);
  }

  @Test
  void aNameFromThePackageStaysOnTheLineOfItsTest() {
    Project.write(
        project.path("greeter/package.json"),
        "{\"name\": \"a\\nb\", \"type\": \"module\", \"exports\": \"./index.js\"}");

    assertThat(project.run(Tagged.class).outcomes()).contains("a\\nb: package SUCCESSFUL");
  }

  @Disabled("a fixture")
  @ApiSnapshot("greeter")
  static class Off {}

  @Test
  void aDisabledClassIsSkipped() {
    assertThat(project.run(Off.class).outcomes()).isEmpty();
    assertThat(project.path("__snapshots__")).doesNotExist();
  }

  @ApiSnapshot("greeter")
  abstract static class Base {}

  static class Derived extends Base {
    @Test
    void other() {}
  }

  @Test
  void aSubclassInheritsTheAnnotationAndKeepsItsOwnTests() {
    assertThat(project.run(Base.class, Derived.class).outcomes())
        .hasSize(4)
        .contains("other() SUCCESSFUL", "greeter: package SUCCESSFUL");
  }

  static class Outer {
    @Nested
    @ApiSnapshot("greeter")
    class Inner {}
  }

  @Test
  void aNestedClassRunsWithItsOuterClass() {
    assertThat(project.run(Outer.class).outcomes()).hasSize(3);
  }

  @ApiSnapshot({"greeter", "copy/greeter"})
  static class SameName {}

  @Test
  void twoPackagesCannotShareASnapshotFolder() {
    Project.build(project.path("copy/greeter"), "greet");

    assertThat(project.run(SameName.class).failures()).isNotEmpty();
  }
}
