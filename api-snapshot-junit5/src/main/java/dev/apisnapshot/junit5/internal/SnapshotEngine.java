package dev.apisnapshot.junit5.internal;

import dev.apisnapshot.junit5.ApiSnapshot;
import java.util.List;
import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.ExecutionRequest;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.EngineDescriptor;
import org.junit.platform.engine.support.discovery.EngineDiscoveryRequestResolver;

/** Serves {@link ApiSnapshot} on a class, which Jupiter passes over if it has no test methods. */
public final class SnapshotEngine implements TestEngine {
  @Override
  public String getId() {
    return "api-snapshot";
  }

  @Override
  public TestDescriptor discover(EngineDiscoveryRequest request, UniqueId uniqueId) {
    EngineDescriptor engine = new EngineDescriptor(uniqueId, "api-snapshot");
    EngineDiscoveryRequestResolver.<EngineDescriptor>builder()
        .addClassContainerSelectorResolver(ClassResolver::leadsToTests)
        .addSelectorResolver(new ClassResolver())
        .build()
        .resolve(request, engine);
    return engine;
  }

  @Override
  public void execute(ExecutionRequest request) {
    TestDescriptor engine = request.getRootTestDescriptor();
    EngineExecutionListener listener = request.getEngineExecutionListener();
    listener.executionStarted(engine);
    for (TestDescriptor child : List.copyOf(engine.getChildren())) {
      new ClassRun((ClassDescriptor) child, request.getConfigurationParameters(), listener).run();
    }
    listener.executionFinished(engine, TestExecutionResult.successful());
  }
}
