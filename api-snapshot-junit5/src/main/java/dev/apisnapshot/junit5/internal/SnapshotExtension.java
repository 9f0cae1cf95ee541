package dev.apisnapshot.junit5.internal;

import static org.junit.platform.commons.support.AnnotationSupport.findAnnotation;

import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.junit5.ApiSnapshot;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContextProvider;

/** Serves {@link ApiSnapshot} on a method. */
public final class SnapshotExtension
    implements TestTemplateInvocationContextProvider, ParameterResolver {
  private static final Namespace NAMESPACE = Namespace.create(SnapshotExtension.class);

  @Override
  public boolean supportsTestTemplate(ExtensionContext context) {
    return annotationOf(context).isPresent();
  }

  @Override
  public Stream<TestTemplateInvocationContext> provideTestTemplateInvocationContexts(
      ExtensionContext context) {
    MethodRun run = newRun(context);
    context.getStore(NAMESPACE).put(MethodRun.class, run);
    // JUnit asks for each number only after it has run the one before.
    return Stream.iterate(1, run::hasTest, number -> number + 1)
        .map(number -> new SnapshotInvocation(run, number));
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return parameter.getParameter().getType() == PackageContext.class
        && annotationOf(context).isPresent();
  }

  @Override
  public PackageContext resolveParameter(ParameterContext parameter, ExtensionContext context) {
    MethodRun run = context.getStore(NAMESPACE).get(MethodRun.class, MethodRun.class);
    // There is none in the plain test that a @Test beside the annotation adds.
    return (run == null ? newRun(context) : run).currentPackage();
  }

  private static MethodRun newRun(ExtensionContext context) {
    ApiSnapshot annotation = annotationOf(context).orElseThrow();
    return new MethodRun(
        () -> AnnotationOptions.read(annotation, context::getConfigurationParameter));
  }

  private static Optional<ApiSnapshot> annotationOf(ExtensionContext context) {
    return findAnnotation(context.getTestMethod(), ApiSnapshot.class);
  }
}
