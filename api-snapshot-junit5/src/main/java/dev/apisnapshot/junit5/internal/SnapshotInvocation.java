package dev.apisnapshot.junit5.internal;

import java.lang.reflect.Method;
import java.util.List;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;

/** One test of an annotated method, as Jupiter runs it. */
record SnapshotInvocation(MethodRun run, int number)
    implements TestTemplateInvocationContext, BeforeEachCallback, InvocationInterceptor {

  @Override
  public String getDisplayName(int invocationIndex) {
    return run.label(number);
  }

  /** JUnit calls this only for a test that it is about to run. */
  @Override
  public List<Extension> getAdditionalExtensions() {
    run.start(number);
    return List.of(this);
  }

  /** Fails on a wrong option here, where JUnit does not wrap the message in one of its own. */
  @Override
  public void beforeEach(ExtensionContext context) {
    run.currentPackage();
  }

  @Override
  public void interceptTestTemplateMethod(
      Invocation<Void> body, ReflectiveInvocationContext<Method> call, ExtensionContext context)
      throws Throwable {
    if (run.isChecked()) {
      body.skip();
    } else {
      // JUnit lets an invocation proceed only once.
      run.check(
          body::proceed,
          () ->
              context
                  .getExecutableInvoker()
                  .invoke(call.getExecutable(), context.getRequiredTestInstance()));
    }
    run.assertPassed(number);
  }
}
