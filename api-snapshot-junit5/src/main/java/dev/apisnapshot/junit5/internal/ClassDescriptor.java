package dev.apisnapshot.junit5.internal;

import static java.util.stream.Collectors.toSet;
import static org.junit.platform.commons.support.AnnotationSupport.findAnnotatedMethods;
import static org.junit.platform.commons.support.AnnotationSupport.findAnnotation;
import static org.junit.platform.commons.support.AnnotationSupport.findRepeatableAnnotations;
import static org.junit.platform.commons.support.AnnotationSupport.isAnnotated;
import static org.junit.platform.commons.support.ModifierSupport.isAbstract;
import static org.junit.platform.commons.support.ModifierSupport.isPrivate;
import static org.junit.platform.commons.support.ModifierSupport.isStatic;

import dev.apisnapshot.junit5.ApiSnapshot;
import java.lang.reflect.Method;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Tag;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.engine.TestTag;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.AbstractTestDescriptor;
import org.junit.platform.engine.support.descriptor.ClassSource;

/** A class that our engine runs, and which of its tests were asked for. */
final class ClassDescriptor extends AbstractTestDescriptor {
  static final String SEGMENT = "class";

  private final NestingPath path;
  private final Set<String> selectedLabels = new LinkedHashSet<>();
  private boolean allSelected;

  ClassDescriptor(UniqueId engineId, NestingPath path) {
    // Without a ClassSource here, Surefire drops failing tests and the build is green.
    super(
        engineId.append(SEGMENT, path.id()),
        findAnnotation(path.testClass(), DisplayName.class)
            .map(DisplayName::value)
            .filter(name -> !name.isBlank())
            .orElse(path.testClass().getSimpleName()),
        ClassSource.from(path.testClass()));
    this.path = path;
  }

  static boolean hasTests(Class<?> type) {
    return !isAbstract(type)
        && !type.isAnonymousClass()
        && (isAnnotated(type, ApiSnapshot.class) || !unrunnableMethods(type).isEmpty());
  }

  /** Returns the annotated methods that Jupiter would pass over, leaving the build green. */
  static List<Method> unrunnableMethods(Class<?> type) {
    return findAnnotatedMethods(type, ApiSnapshot.class, HierarchyTraversalMode.TOP_DOWN).stream()
        .filter(
            method -> isPrivate(method) || isStatic(method) || method.getReturnType() != void.class)
        .toList();
  }

  NestingPath path() {
    return path;
  }

  Class<?> testClass() {
    return path.testClass();
  }

  void selectAll() {
    allSelected = true;
  }

  void select(String label) {
    selectedLabels.add(label);
  }

  boolean isSelected(String label) {
    return allSelected || selectedLabels.contains(label);
  }

  Set<String> selectedLabels() {
    return selectedLabels;
  }

  @Override
  public Type getType() {
    return Type.CONTAINER;
  }

  @Override
  public boolean mayRegisterTests() {
    return true;
  }

  @Override
  public String getLegacyReportingName() {
    return path.testClass().getName();
  }

  @Override
  public Set<TestTag> getTags() {
    return path.classes().stream()
        .flatMap(type -> findRepeatableAnnotations(type, Tag.class).stream())
        .map(Tag::value)
        .filter(TestTag::isValid)
        .map(TestTag::create)
        .collect(toSet());
  }
}
