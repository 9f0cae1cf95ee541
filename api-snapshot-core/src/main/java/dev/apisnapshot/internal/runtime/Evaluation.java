package dev.apisnapshot.internal.runtime;

import dev.apisnapshot.internal.resolve.Request;
import dev.apisnapshot.internal.runtime.ModuleFormats.Format;
import dev.apisnapshot.internal.runtime.engine.Realm;
import dev.apisnapshot.internal.runtime.engine.SourceModule;
import dev.apisnapshot.internal.runtime.engine.SyntaxFault;
import dev.apisnapshot.internal.runtime.engine.Thrown;
import dev.apisnapshot.internal.scan.FreeWords;
import dev.apisnapshot.internal.toolchains.Toolchain;
import dev.apisnapshot.internal.toolchains.Toolchains;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One run of an entry in a fresh realm, from installing the globals to describing the exports. */
final class Evaluation {
  /** How to run the entry's file. */
  enum Mode {
    /** As its extension, package.json and syntax say. */
    MODULE,
    /** As an ES module if it is one; else as CommonJS if it might be UMD; else as a script. */
    DETECT,
    SCRIPT
  }

  sealed interface Result {}

  /**
   * @param awaits whether the entry's graph has a top-level await
   * @param mayBeScript whether it ran as CommonJS only on a guess, and exported nothing
   */
  record Described(
      String json,
      Map<String, Set<String>> places,
      Optional<Toolchain> toolchain,
      boolean awaits,
      boolean mayBeScript,
      LoadEffects effects,
      boolean mayDoMoreOnPage,
      List<Diagnostic> warnings)
      implements Result {}

  /**
   * @param thrownByPackage whether running code threw, as opposed to the loader or the sandbox
   * @param browserGlobal the one whose absence seems to be the cause
   * @param mayBeScript whether it ran as CommonJS only on a guess, and missed a variable
   * @param standIn the one of the {@link StandIns} that might help
   */
  record Failed(
      Diagnostic diagnostic,
      boolean thrownByPackage,
      @Nullable String browserGlobal,
      boolean missesNodeGlobal,
      boolean mayBeScript,
      @Nullable String standIn)
      implements Result {
    Failed(Diagnostic diagnostic) {
      this(diagnostic, false, null, false, false, null);
    }
  }

  private static final String SCRIPT_GLOBALS = "loader/script-globals.js";

  /** An interval keeps a clock running for ever, so only a count can end the wait. */
  private static final int MAX_TIMERS = 100_000;

  private final Sandbox sandbox;
  private final Realm realm;
  private final Path entry;
  private final FailureReport report;
  private final Inspector inspector;
  private boolean guessedCommonJs;

  Evaluation(Sandbox sandbox, Path entry, ConsoleOutput console, Inspector inspector) {
    this.inspector = inspector;
    this.sandbox = sandbox;
    this.realm = sandbox.realm;
    this.entry = entry;
    this.report = new FailureReport(sandbox, entry, console);
  }

  Result run(Mode mode, Platform platform) {
    sandbox.install(platform);
    sandbox.resources.require(inspector.resource());
    try {
      return load(mode);
    } catch (ExitCalled exit) {
      return new Failed(
          report.exited(exit), false, null, false, false, sandbox.standIns.lastWanted());
    } catch (StackOverflowError e) {
      return new Failed(report.overflowed(Thrown.stackOf(e)));
    } catch (RuntimeException e) {
      Thrown thrown = Thrown.of(e).orElseThrow(() -> e);
      return new Failed(
          report.threw(thrown),
          sandbox.errors.adviceOn(thrown.value()) == null,
          platform == Platform.NODE ? report.missingBrowserGlobal(thrown) : null,
          platform == Platform.BROWSER && report.missesNodeGlobal(thrown),
          guessedCommonJs && report.missingVariable(thrown) != null,
          sandbox.standIns.lastWanted());
    }
  }

  private Result load(Mode mode) {
    String extension = ModuleFormats.extensionOf(entry);
    if (mode == Mode.SCRIPT) {
      return script();
    }
    if (mode == Mode.MODULE || Set.of("mjs", "cjs", "json").contains(extension)) {
      Request request = sandbox.bundled ? Request.IMPORT : Request.REQUIRE;
      return sandbox.formats.of(entry, request) == Format.MODULE
          ? module()
          : described("commonjs", sandbox.commonJs.load(entry), false);
    }
    if (sandbox.formats.bySyntax(entry) == Format.MODULE) {
      return module();
    }
    if (!FreeWords.anyIn(sandbox.text(entry), Set.copyOf(ModuleFormats.COMMONJS_SCOPE))) {
      return script();
    }
    guessedCommonJs = true;
    return described("commonjs", sandbox.commonJs.loadAsCommonJs(entry), false);
  }

  private Result module() {
    SourceModule module = sandbox.esModules.at(entry);
    sandbox.esModules.link(module);
    module.poll();
    realm.runPromiseJobs();
    for (int timers = 0; !module.poll(); timers++) {
      if (timers == MAX_TIMERS
          || !realm.isTruthy(sandbox.resources.invoke(Sandbox.ENVIRONMENT, "runNextTimer"))) {
        return new Failed(report.neverSettled(module));
      }
      realm.runPromiseJobs();
    }
    return described("module", module.namespace(), !module.awaitingModules().isEmpty());
  }

  private Result script() {
    Object before = sandbox.resources.invoke(SCRIPT_GLOBALS, "remember");
    try {
      realm.runScript(sandbox.guestPath(entry), sandbox.text(entry));
    } catch (SyntaxFault fault) {
      throw sandbox.errors.syntax(fault);
    }
    realm.runPromiseJobs();
    Object globals =
        sandbox.resources.invoke(SCRIPT_GLOBALS, "definedSince", before, realm.lexicalGlobals());
    return described("script", globals, false);
  }

  private Described described(String kind, Object value, boolean awaits) {
    realm.runPromiseJobs();
    sandbox.standIns.requireKnownNames(value, entry);
    LoadEffects effects = sandbox.effects.effects(kind.equals("script"));
    Object settings = realm.newObject();
    inspector.settings().forEach((name, setting) -> realm.set(settings, name, setting));
    Inspector.Declared declared = inspector.declared();
    Optional<Toolchain> toolchain = sandbox.toolchain();
    if (declared != null && toolchain.isPresent()) {
      Toolchain.LoadedEntry loaded = new Toolchain.LoadedEntry(sandbox.text(entry), declared::read);
      realm.set(settings, "lens", sandbox.resources.require(Toolchains.lensOf(toolchain.get())));
      realm.set(settings, "facts", toolchain.get().factsFor(loaded));
    }
    String json =
        realm.text(
            sandbox.resources.invoke(inspector.resource(), "describe", kind, value, settings));
    return new Described(
        json,
        declared == null ? Map.of() : ExportPlaces.of(sandbox, entry, kind, value),
        toolchain,
        awaits,
        guessedCommonJs && sandbox.commonJs.exportedNothing(entry),
        effects,
        sandbox.effects.mayDoMoreOnPage(),
        sandbox.standIns.warnings());
  }
}
