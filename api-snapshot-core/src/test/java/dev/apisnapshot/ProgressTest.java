package dev.apisnapshot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.config.Hooks;
import dev.apisnapshot.config.ImportMode;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.config.ProgressListener;
import dev.apisnapshot.result.PackagePlan;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class ProgressTest {
  private Project project;

  @BeforeEach
  void writePackage(@TempDir Path root) {
    project = new Project(root);
    project.exports("'./index.js'");
  }

  @Test
  void aCheckOfSourcesStartsBeforeTheyAreCompiled() throws IOException {
    ApiSnapshots.check(sourcesThatChangeAtTheStart());

    assertThat(project.read("out/index.snapshot.js")).contains("afterTheStart");
  }

  @Test
  void aManifestOfSourcesStartsBeforeTheyAreCompiled() throws IOException {
    assertThat(ApiSnapshots.manifest(sourcesThatChangeAtTheStart()).json())
        .contains("afterTheStart");
  }

  @Test
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aPlanAndItsCheckRepeatTheStartDuringALongStep() {
    project.write("pkg/index.js", "export const a = 1");
    Semaphore starts = new Semaphore(0);
    AtomicBoolean waits = new AtomicBoolean(true);
    Hooks waitingForAnother =
        new Hooks() {
          @Override
          public boolean skipEntry(PackageContext context, String subpath) {
            if (waits.getAndSet(false)) {
              starts.drainPermits();
              starts.acquireUninterruptibly();
            }
            return false;
          }
        };

    PackagePlan plan =
        ApiSnapshots.plan(
                project
                    .options()
                    .hooks(waitingForAnother)
                    .progress(atStart(starts::release))
                    .build())
            .get(0);
    assertThat(waits.getAndSet(true)).isFalse();

    assertThat(plan.check().errors()).isEmpty();
    assertThat(waits).isFalse();
  }

  private Options sourcesThatChangeAtTheStart() throws IOException {
    project.installFakeCompiler();
    project.exports("'./dist/index.js'");
    project.write("pkg/src/index.ts", "export const before = 1");
    AtomicBoolean first = new AtomicBoolean(true);
    return project
        .options()
        .importMode(ImportMode.SRC)
        .progress(
            atStart(
                () -> {
                  if (first.getAndSet(false)) {
                    project.write("pkg/src/index.ts", "export const afterTheStart = 1");
                  }
                }))
        .build();
  }

  private static ProgressListener atStart(Runnable action) {
    return new ProgressListener() {
      @Override
      public void started(String packageName) {
        action.run();
      }

      @Override
      public void progress(String packageName, int done, int total) {}
    };
  }
}
