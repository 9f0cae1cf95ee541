package dev.apisnapshot.internal.runtime;

import dev.apisnapshot.internal.runtime.engine.SourcePosition;
import java.util.List;

/** Unwinds evaluated code after {@code process.exit}. JavaScript cannot catch it. */
final class ExitCalled extends RuntimeException {
  private final transient List<SourcePosition> calls;

  ExitCalled(String code, List<SourcePosition> calls) {
    super("process.exit(" + code + ") was called while the entry loaded", null, false, false);
    this.calls = calls;
  }

  List<SourcePosition> calls() {
    return calls;
  }
}
