package dev.apisnapshot.junit5.internal;

import java.util.Set;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestTag;
import org.junit.platform.engine.support.descriptor.AbstractTestDescriptor;
import org.junit.platform.engine.support.descriptor.MethodSource;

/** One test of an annotated class. Its id is its label, so it outlasts changes to other entries. */
final class LeafDescriptor extends AbstractTestDescriptor {
  static final String SEGMENT = "snapshot";

  LeafDescriptor(ClassDescriptor parent, String label) {
    // There is no such method, but without a MethodSource Surefire drops a failing test.
    super(
        parent.getUniqueId().append(SEGMENT, label),
        label,
        MethodSource.from(parent.testClass().getName(), label));
  }

  @Override
  public Type getType() {
    return Type.TEST;
  }

  @Override
  public Set<TestTag> getTags() {
    return getParent().map(TestDescriptor::getTags).orElse(Set.of());
  }
}
