package dev.apisnapshot.internal.runtime;

import dev.apisnapshot.internal.resolve.Loader;
import dev.apisnapshot.internal.runtime.engine.GlobalVariable;
import dev.apisnapshot.internal.runtime.engine.Realm;
import dev.apisnapshot.internal.runtime.engine.SyntaxFault;
import dev.apisnapshot.internal.runtime.engine.Thrown;
import dev.apisnapshot.internal.scan.EffectSigns;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Runs a file as a script tag would, to learn which globals it is there to define. */
final class ScriptTag {
  /** A minifier names what it leaves outside a wrapper with no more letters than this. */
  private static final int MINIFIED_LENGTH = 2;

  private record Run(List<GlobalVariable> globals, boolean threw) {}

  private final PackageInputs inputs;
  private final Path file;
  private final String text;

  ScriptTag(PackageInputs inputs, Path file) {
    this.inputs = inputs;
    this.file = file;
    this.text = inputs.files().readText(file);
  }

  /**
   * A file that is no classic script defines none. Nor does one that is stopped, with a warning.
   */
  List<String> globals(Consumer<Diagnostic> warn) {
    Run run;
    try {
      run = run(false);
      if (run.threw()) {
        run = run(true);
      }
    } catch (ApiSnapshotException stopped) {
      warn.accept(
          Diagnostic.in(
              inputs.files().display(file),
              "no globals are recorded for this file, because in a script tag "
                  + stopped.diagnostic().cause(),
              "If it lacked time or memory, raise the `timeout` option or the heap (-Xmx)."));
      return List.of();
    }
    boolean threw = run.threw();
    // Declarations are hoisted, so they are there even if the script got nowhere.
    return forConsumers(run.globals().stream().filter(it -> !(threw && it.declared())).toList());
  }

  private List<String> forConsumers(List<GlobalVariable> all) {
    List<GlobalVariable> candidates = withoutLeakedVariables(all);
    List<GlobalVariable> named =
        candidates.stream()
            .filter(it -> candidates.size() == 1 || !GlobalNames.isPrivate(it.name()))
            .toList();
    return named.stream()
        .filter(it -> !looksMinified(it) || named.stream().allMatch(ScriptTag::looksMinified))
        .map(GlobalVariable::name)
        .toList();
  }

  /**
   * A UMD bundle says what it offers, by assigning or exporting it. All else that it declares
   * leaks.
   */
  private List<GlobalVariable> withoutLeakedVariables(List<GlobalVariable> all) {
    List<GlobalVariable> offered =
        all.stream()
            .filter(
                it ->
                    it.declared() ? EffectSigns.exportsVariable(text, it.name()) : !it.holdsData())
            .toList();
    return EffectSigns.mayBeUmd(text)
            && offered.stream().anyMatch(it -> !GlobalNames.isPrivate(it.name()))
        ? offered
        : all.stream().filter(it -> it.declared() || !it.holdsData()).toList();
  }

  private static boolean looksMinified(GlobalVariable global) {
    return global.declared() && global.name().length() <= MINIFIED_LENGTH;
  }

  private Run run(boolean withOtherLibraries) {
    ConsoleOutput console = new ConsoleOutput();
    return SharedHeap.run(
        () ->
            new Watchdog(inputs, file, console)
                .run(realm -> runIn(realm, console, withOtherLibraries)));
  }

  private Run runIn(Realm realm, ConsoleOutput console, boolean withOtherLibraries) {
    ResolutionLog log = new ResolutionLog(inputs.resolver(), Loader.BROWSER);
    Sandbox sandbox = new Sandbox(inputs, log, file, realm, console);
    sandbox.install(Platform.BROWSER);
    if (withOtherLibraries) {
      sandbox.resources.invoke("loader/external.js", "standInForMissingGlobals");
    }
    try {
      realm.runScript(sandbox.guestPath(file), text);
      realm.runPromiseJobs();
    } catch (SyntaxFault noClassicScript) {
      return new Run(List.of(), false);
    } catch (ExitCalled | StackOverflowError stopped) {
      return new Run(sandbox.effects.newGlobals(), true);
    } catch (RuntimeException e) {
      if (Thrown.of(e).isEmpty()) {
        throw e;
      }
      return new Run(sandbox.effects.newGlobals(), true);
    }
    return new Run(sandbox.effects.newGlobals(), false);
  }
}
