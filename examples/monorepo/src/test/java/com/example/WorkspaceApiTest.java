package com.example;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.junit5.ApiSnapshotTests;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;

/** Checks each published package of the workspace, and keeps its snapshots in its own folder. */
class WorkspaceApiTest {
  @TestFactory
  Stream<DynamicNode> api() {
    Options options = Options.builder().workspace(true).build();
    return ApiSnapshotTests.builder(options)
        .filter(it -> Optional.of(it.withOutputDir(it.packageRoot().resolve("api"))))
        .build();
  }
}
