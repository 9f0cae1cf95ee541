package dev.apisnapshot.junit5.internal;

import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestPlan;

/** Marks where a run starts and ends, so that no result is carried into the next one. */
public final class RunListener implements TestExecutionListener {
  @Override
  public void testPlanExecutionStarted(TestPlan testPlan) {
    SharedChecks.runStarted();
  }

  @Override
  public void testPlanExecutionFinished(TestPlan testPlan) {
    SharedChecks.runFinished();
  }
}
