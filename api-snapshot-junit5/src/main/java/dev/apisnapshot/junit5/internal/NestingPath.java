package dev.apisnapshot.junit5.internal;

import static java.util.stream.Collectors.joining;
import static org.junit.platform.commons.support.AnnotationSupport.isAnnotated;
import static org.junit.platform.commons.support.ModifierSupport.isAbstract;
import static org.junit.platform.commons.support.ModifierSupport.isStatic;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.platform.commons.support.ModifierSupport;
import org.junit.platform.commons.support.ReflectionSupport;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.discovery.DiscoverySelectors;

/**
 * A test class behind those that it is {@link Nested} in, whose tags and conditions it shares. As
 * in Jupiter, a nested class that is inherited has one path through each subclass.
 *
 * @param classes the outermost first
 */
record NestingPath(List<Class<?>> classes) {
  private static final String SEPARATOR = ";";

  /** Returns the path along which the class is declared. */
  static NestingPath of(Class<?> type) {
    return type.isMemberClass() && !isStatic(type) && isAnnotated(type, Nested.class)
        ? of(type.getEnclosingClass()).then(type)
        : new NestingPath(List.of(type));
  }

  static NestingPath withId(String id) {
    List<Class<?>> classes =
        Stream.of(id.split(SEPARATOR, -1))
            .<Class<?>>map(name -> DiscoverySelectors.selectClass(name).getJavaClass())
            .toList();
    return classes.size() == 1 ? of(classes.get(0)) : new NestingPath(classes);
  }

  NestingPath then(Class<?> inner) {
    List<Class<?>> longer = new ArrayList<>(classes);
    longer.add(inner);
    return new NestingPath(List.copyOf(longer));
  }

  Class<?> testClass() {
    return classes.get(classes.size() - 1);
  }

  String id() {
    return equals(of(testClass()))
        ? testClass().getName()
        : classes.stream().map(Class::getName).collect(joining(SEPARATOR));
  }

  /** What an abstract class holds runs only through its subclasses. */
  boolean isConcrete() {
    return classes.stream().noneMatch(ModifierSupport::isAbstract);
  }

  /** Returns the paths that are one class longer. */
  List<NestingPath> nested() {
    return ReflectionSupport.findNestedClasses(
            testClass(), inner -> isAnnotated(inner, Nested.class))
        .stream()
        // One that extends its outer class inherits itself.
        .filter(inner -> !classes.contains(inner) && !isAbstract(inner))
        .map(inner -> isStatic(inner) ? of(inner) : then(inner))
        .toList();
  }

  DiscoverySelector selector() {
    return classes.size() == 1
        ? DiscoverySelectors.selectClass(testClass())
        : DiscoverySelectors.selectNestedClass(classes.subList(0, classes.size() - 1), testClass());
  }
}
