package dev.apisnapshot.junit5;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.ClassNameFilter.includeClassNamePatterns;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectPackage;
import static org.junit.platform.launcher.TagFilter.excludeTags;
import static org.junit.platform.launcher.TagFilter.includeTags;
import static org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder.request;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIf;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.engine.Filter;

/** Each fixture has a Jupiter test beside the annotation, and the two must run equally often. */
class NestedClassTest {
  @Retention(RetentionPolicy.RUNTIME)
  @Tag("api")
  @interface Api {}

  @Retention(RetentionPolicy.RUNTIME)
  @Disabled("a fixture")
  @interface Off {}

  @ApiSnapshot("greeter")
  abstract static class Both {
    @Test
    void plain() {}
  }

  abstract static class Holder {
    @Nested
    class Inner extends Both {}
  }

  @Tag("api")
  static class TaggedOutside {
    @Nested
    class Middle {
      @Nested
      class Inner extends Both {}
    }
  }

  @Api
  static class TaggedByMeta extends Holder {}

  static class TaggedBySuperclass extends TaggedByMeta {}

  static class Untagged extends Holder {}

  @Disabled("a fixture")
  static class SwitchedOff {
    @Nested
    class Middle {
      @Nested
      class Inner extends Both {}
    }

    static class Apart extends Both {}
  }

  @Off
  static class OffByMeta extends Holder {}

  /** Jupiter's @Disabled does not pass to a subclass. */
  static class OnAgain extends OffByMeta {}

  @EnabledIfSystemProperty(named = "no.such.property", matches = "set")
  static class OffByProperty extends Holder {}

  @DisabledIf("java.lang.Thread#interrupted")
  static class OnByMethod extends Holder {}

  @EnabledIf("java.lang.Thread#interrupted")
  static class OffByMethod extends Both {}

  @EnabledIf("missing")
  @ApiSnapshot("greeter")
  static class BrokenCondition {}

  private Project project;

  @BeforeEach
  void buildPackage(@TempDir Path root) {
    project = new Project(root);
    Project.build(project.path("greeter"), "greet");
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        TaggedOutside.class,
        TaggedOutside.Middle.Inner.class,
        TaggedByMeta.class,
        TaggedBySuperclass.class
      })
  void aTagReachesTheNestedClass(Class<?> type) {
    assertRuns(1, run(type, includeTags("api")));
    assertRuns(0, run(type, excludeTags("api")));
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        SwitchedOff.class,
        SwitchedOff.Middle.Inner.class,
        OffByMeta.class,
        OffByProperty.class,
        OffByMethod.class
      })
  void whatSwitchesOffAClassReachesTheNestedOne(Class<?> type) {
    assertRuns(0, project.run(type));
    assertRuns(
        1, project.with("junit.jupiter.conditions.deactivate", "org.junit.*Condition").run(type));
  }

  @ParameterizedTest
  @ValueSource(classes = {SwitchedOff.Apart.class, OnAgain.class, OnByMethod.class})
  void itReachesNoFurther(Class<?> type) {
    assertRuns(1, project.run(type));
  }

  @Test
  void anInheritedNestedClassRunsForEachSubclassThatIsOn() {
    assertRuns(2, project.run(OffByMeta.class, Untagged.class, TaggedByMeta.class));
  }

  @Test
  void aScanReachesAnInheritedNestedClassOnlyThroughItsSubclass() {
    assertRuns(0, scan(".*NestedClassTest.(Holder.Inner|OffByMeta)"));
    assertRuns(1, scan(".*NestedClassTest.(Holder.Inner|Untagged)"));
  }

  @Test
  void oneTestOfAnInheritedNestedClassCanBeRerun() {
    assertThat(project.run(project.run(Untagged.class).selectorOf("greeter: package")).outcomes())
        .containsExactly("greeter: package SUCCESSFUL");
  }

  @Test
  void aConditionThatFailsIsAFailingTest() {
    assertThat(project.run(BrokenCondition.class).outcomes()).containsExactly("conditions FAILED");
  }

  private Run run(Class<?> type, Filter<?> filter) {
    return project.run(request().selectors(selectClass(type)).filters(filter));
  }

  private Run scan(String classNames) {
    return project.run(
        request()
            .selectors(selectPackage("dev.apisnapshot.junit5"))
            .filters(includeClassNamePatterns(classNames)));
  }

  private static void assertRuns(int times, Run run) {
    assertThat(Collections.frequency(run.outcomes(), "plain() SUCCESSFUL"))
        .as("Jupiter")
        .isEqualTo(times);
    assertThat(Collections.frequency(run.outcomes(), "greeter: package SUCCESSFUL"))
        .isEqualTo(times);
  }
}
