package dev.apisnapshot.junit5.internal;

import static java.util.stream.Collectors.toSet;
import static org.junit.platform.commons.support.AnnotationSupport.isAnnotated;

import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Nested;
import org.junit.platform.commons.support.ReflectionSupport;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.discovery.ClassSelector;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.discovery.NestedClassSelector;
import org.junit.platform.engine.discovery.UniqueIdSelector;
import org.junit.platform.engine.support.discovery.SelectorResolver;

/** Finds the classes that selectors name. It reads no package: their tests come when they run. */
final class ClassResolver implements SelectorResolver {
  @Override
  public Resolution resolve(ClassSelector selector, Context context) {
    Class<?> type = selector.getJavaClass();
    // Surefire selects only the outer class.
    Set<DiscoverySelector> nested =
        ReflectionSupport.findNestedClasses(type, inner -> isAnnotated(inner, Nested.class))
            .stream()
            .map(DiscoverySelectors::selectClass)
            .collect(toSet());
    return describe(type, context)
        .map(found -> Resolution.match(Match.exact(found, () -> selectAll(found, nested))))
        .orElseGet(() -> nested.isEmpty() ? Resolution.unresolved() : Resolution.selectors(nested));
  }

  @Override
  public Resolution resolve(NestedClassSelector selector, Context context) {
    return Resolution.selectors(Set.of(DiscoverySelectors.selectClass(selector.getNestedClass())));
  }

  @Override
  public Resolution resolve(UniqueIdSelector selector, Context context) {
    UniqueId id = selector.getUniqueId();
    UniqueId.Segment last = id.getLastSegment();
    return switch (last.getType()) {
      case ClassDescriptor.SEGMENT ->
          Resolution.selectors(Set.of(DiscoverySelectors.selectClass(last.getValue())));
      case LeafDescriptor.SEGMENT -> resolveLeaf(id, context);
      default -> Resolution.unresolved();
    };
  }

  private static Resolution resolveLeaf(UniqueId id, Context context) {
    String className = id.removeLastSegment().getLastSegment().getValue();
    Optional<ClassDescriptor> found =
        describe(DiscoverySelectors.selectClass(className).getJavaClass(), context);
    found.ifPresent(descriptor -> descriptor.select(id.getLastSegment().getValue()));
    return found.map(Match::partial).map(Resolution::match).orElse(Resolution.unresolved());
  }

  private static Set<DiscoverySelector> selectAll(
      ClassDescriptor descriptor, Set<DiscoverySelector> nested) {
    descriptor.selectAll();
    return nested;
  }

  private static Optional<ClassDescriptor> describe(Class<?> type, Context context) {
    if (!ClassDescriptor.hasTests(type)) {
      return Optional.empty();
    }
    return context.addToParent(
        engine -> {
          ClassDescriptor fresh = new ClassDescriptor(engine.getUniqueId(), type);
          return engine
              .findByUniqueId(fresh.getUniqueId())
              .map(ClassDescriptor.class::cast)
              .or(() -> Optional.of(fresh));
        });
  }
}
