package dev.apisnapshot.junit5.internal;

import static java.util.stream.Collectors.toSet;

import java.util.Optional;
import java.util.Set;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.discovery.ClassSelector;
import org.junit.platform.engine.discovery.NestedClassSelector;
import org.junit.platform.engine.discovery.UniqueIdSelector;
import org.junit.platform.engine.support.discovery.SelectorResolver;

/** Finds the classes that selectors name. It reads no package: their tests come when they run. */
final class ClassResolver implements SelectorResolver {
  /** Returns whether a scan must select the class, for its own tests or for nested ones. */
  static boolean leadsToTests(Class<?> type) {
    return ClassDescriptor.hasTests(type) || !NestingPath.of(type).nested().isEmpty();
  }

  @Override
  public Resolution resolve(ClassSelector selector, Context context) {
    return resolvePath(NestingPath.of(selector.getJavaClass()), context);
  }

  @Override
  public Resolution resolve(NestedClassSelector selector, Context context) {
    NestingPath outer = new NestingPath(selector.getEnclosingClasses());
    return resolvePath(outer.then(selector.getNestedClass()), context);
  }

  @Override
  public Resolution resolve(UniqueIdSelector selector, Context context) {
    UniqueId id = selector.getUniqueId();
    UniqueId.Segment last = id.getLastSegment();
    return switch (last.getType()) {
      case ClassDescriptor.SEGMENT ->
          Resolution.selectors(Set.of(NestingPath.withId(last.getValue()).selector()));
      case LeafDescriptor.SEGMENT -> resolveLeaf(id, context);
      default -> Resolution.unresolved();
    };
  }

  private static Resolution resolvePath(NestingPath path, Context context) {
    // Surefire selects only the outer class.
    Set<DiscoverySelector> nested =
        path.nested().stream().map(NestingPath::selector).collect(toSet());
    return describe(path, context)
        .map(found -> Resolution.match(Match.exact(found, () -> selectAll(found, nested))))
        .orElseGet(() -> nested.isEmpty() ? Resolution.unresolved() : Resolution.selectors(nested));
  }

  private static Resolution resolveLeaf(UniqueId id, Context context) {
    String classId = id.removeLastSegment().getLastSegment().getValue();
    Optional<ClassDescriptor> found = describe(NestingPath.withId(classId), context);
    found.ifPresent(descriptor -> descriptor.select(id.getLastSegment().getValue()));
    return found.map(Match::partial).map(Resolution::match).orElse(Resolution.unresolved());
  }

  private static Set<DiscoverySelector> selectAll(
      ClassDescriptor descriptor, Set<DiscoverySelector> nested) {
    descriptor.selectAll();
    return nested;
  }

  private static Optional<ClassDescriptor> describe(NestingPath path, Context context) {
    if (!path.isConcrete() || !ClassDescriptor.hasTests(path.testClass())) {
      return Optional.empty();
    }
    return context.addToParent(
        engine -> {
          ClassDescriptor fresh = new ClassDescriptor(engine.getUniqueId(), path);
          return engine
              .findByUniqueId(fresh.getUniqueId())
              .map(ClassDescriptor.class::cast)
              .or(() -> Optional.of(fresh));
        });
  }
}
