package dev.apisnapshot.internal.runtime;

import dev.apisnapshot.internal.resolve.Loader;
import dev.apisnapshot.internal.runtime.Evaluation.Described;
import dev.apisnapshot.internal.runtime.Evaluation.Failed;
import dev.apisnapshot.internal.runtime.Evaluation.Mode;
import dev.apisnapshot.internal.toolchains.Toolchain;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.Optional;

/** Evaluates an entry, and again where it turns out to be a classic script or to need a browser. */
final class EntryAttempts {
  sealed interface Result {}

  record Success(String json, Optional<Toolchain> toolchain, boolean neededBrowser, boolean awaits)
      implements Result {}

  record Failure(ApiSnapshotException error, boolean thrownByPackage) implements Result {}

  private final PackageInputs inputs;
  private final ResolutionLog log;
  private final Path entry;
  private final Inspector inspector;

  EntryAttempts(PackageInputs inputs, ResolutionLog log, Path entry, Inspector inspector) {
    this.inspector = inspector;
    this.inputs = inputs;
    this.log = log;
    this.entry = entry;
  }

  Result run(boolean namedDirectly) {
    try {
      return SharedHeap.run(() -> withSecondTry(namedDirectly));
    } catch (ApiSnapshotException e) {
      return new Failure(e, false);
    }
  }

  private Result withSecondTry(boolean namedDirectly) {
    Evaluation.Result first = attempt(namedDirectly, log.loader().equals(Loader.BROWSER));
    if (!(first instanceof Failed failed)) {
      return result((Described) first, false);
    }
    if (failed.browserGlobal() == null) {
      return new Failure(new ApiSnapshotException(failed.diagnostic()), failed.thrownByPackage());
    }
    Evaluation.Result second = attempt(namedDirectly, true);
    if (second instanceof Failed again) {
      throw new ApiSnapshotException(afterSecondTry(failed, again.diagnostic()));
    }
    return result((Described) second, true);
  }

  private Evaluation.Result attempt(boolean namedDirectly, boolean inBrowser) {
    Evaluation.Result result = evaluate(namedDirectly ? Mode.DETECT : Mode.MODULE, inBrowser);
    boolean mayBeScript =
        result instanceof Failed failed ? failed.mayBeScript() : ((Described) result).mayBeScript();
    if (!mayBeScript) {
      return result;
    }
    Evaluation.Result asScript = evaluate(Mode.SCRIPT, inBrowser);
    // A file that fails as a script, for want of require say, was CommonJS after all.
    return asScript instanceof Failed failed && failed.browserGlobal() == null ? result : asScript;
  }

  private Evaluation.Result evaluate(Mode mode, boolean inBrowser) {
    ConsoleOutput console = new ConsoleOutput();
    return new Watchdog(inputs, entry, console)
        .run(
            realm ->
                new Evaluation(
                        new Sandbox(inputs, log, entry, realm, console), entry, console, inspector)
                    .run(mode, inBrowser));
  }

  private static Result result(Described described, boolean neededBrowser) {
    return new Success(described.json(), described.toolchain(), neededBrowser, described.awaits());
  }

  private static Diagnostic afterSecondTry(Failed first, Diagnostic second) {
    if (second.equals(first.diagnostic())) {
      return second;
    }
    String firstTry = first.diagnostic().message().lines().findFirst().orElse("");
    return Diagnostic.at(
        second.file().orElse(""),
        second.line(),
        second.column(),
        second.cause() + "\n  That was a second try, with a browser's globals, after: " + firstTry,
        second.remedy());
  }
}
