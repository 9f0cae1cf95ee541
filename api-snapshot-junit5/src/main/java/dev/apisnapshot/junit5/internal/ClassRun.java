package dev.apisnapshot.junit5.internal;

import static org.junit.platform.commons.support.AnnotationSupport.findAnnotation;

import dev.apisnapshot.junit5.ApiSnapshot;
import dev.apisnapshot.result.ApiSnapshotException;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.platform.engine.ConfigurationParameters;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.TestExecutionResult;

/** Runs the tests of one class. Every fault is a failing test, which no build tool overlooks. */
final class ClassRun {
  private final ClassDescriptor container;
  private final ConfigurationParameters parameters;
  private final EngineExecutionListener listener;
  private final Set<String> reported = new HashSet<>();

  ClassRun(
      ClassDescriptor container,
      ConfigurationParameters parameters,
      EngineExecutionListener listener) {
    this.container = container;
    this.parameters = parameters;
    this.listener = listener;
  }

  void run() {
    Optional<String> reason;
    try {
      reason = new ClassConditions(parameters).reasonToSkip(container.path());
    } catch (Throwable failure) {
      // The method of an @EnabledIf may throw anything.
      listener.executionStarted(container);
      report("conditions", TestExecutionResult.failed(failure));
      listener.executionFinished(container, TestExecutionResult.successful());
      return;
    }
    if (reason.isPresent()) {
      listener.executionSkipped(container, reason.get());
      return;
    }
    listener.executionStarted(container);
    ClassDescriptor.unrunnableMethods(container.testClass()).forEach(this::reportUnrunnable);
    findAnnotation(container.testClass(), ApiSnapshot.class).ifPresent(this::check);
    listener.executionFinished(container, TestExecutionResult.successful());
  }

  private void reportUnrunnable(Method method) {
    String message =
        "JUnit cannot run the @ApiSnapshot method %s.%s.\nMake it return void, and neither private nor static."
            .formatted(container.testClass().getSimpleName(), method.getName());
    report(method.getName(), TestExecutionResult.failed(Failures.of(message)));
  }

  private void check(ApiSnapshot annotation) {
    try {
      reportSelected(SharedChecks.testsFor(AnnotationOptions.read(annotation, parameters::get)));
    } catch (ApiSnapshotException refusal) {
      report("options", TestExecutionResult.failed(Failures.of(refusal)));
    } catch (RuntimeException | LinkageError | StackOverflowError crash) {
      report("check", TestExecutionResult.failed(crash));
    }
  }

  private void reportSelected(List<Verdict> tests) {
    for (Verdict test : tests) {
      if (container.isSelected(test.label())) {
        report(test.label(), resultOf(test::assertPassed));
      }
    }
    for (String label : container.selectedLabels()) {
      if (!reported.contains(label)) {
        report(label, resultOf(() -> Verdict.failAsMissing("`" + label + "`", tests)));
      }
    }
  }

  private void report(String label, TestExecutionResult result) {
    // Two packages may have one name, but two tests may not have one id.
    String unique = label;
    for (int copy = 2; !reported.add(unique); copy++) {
      unique = label + " #" + copy;
    }
    LeafDescriptor leaf = new LeafDescriptor(container, unique);
    container.addChild(leaf);
    listener.dynamicTestRegistered(leaf);
    listener.executionStarted(leaf);
    listener.executionFinished(leaf, result);
  }

  private static TestExecutionResult resultOf(Runnable test) {
    try {
      test.run();
      return TestExecutionResult.successful();
    } catch (AssertionError failure) {
      return TestExecutionResult.failed(failure);
    }
  }
}
