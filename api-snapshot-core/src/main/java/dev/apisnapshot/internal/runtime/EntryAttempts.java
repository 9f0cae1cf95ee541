package dev.apisnapshot.internal.runtime;

import dev.apisnapshot.internal.files.LastResort;
import dev.apisnapshot.internal.runtime.Evaluation.Described;
import dev.apisnapshot.internal.runtime.Evaluation.Failed;
import dev.apisnapshot.internal.runtime.Evaluation.Mode;
import dev.apisnapshot.internal.toolchains.Toolchain;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Evaluates an entry, and again where it is a classic script, or needs a browser or stand-ins. */
final class EntryAttempts {
  sealed interface Result {}

  record Success(
      String json,
      Map<String, Set<String>> places,
      Optional<Toolchain> toolchain,
      boolean neededBrowser,
      boolean awaits,
      LoadEffects effects,
      List<Diagnostic> warnings)
      implements Result {}

  record Failure(ApiSnapshotException error, boolean thrownByPackage, boolean missesNodeGlobal)
      implements Result {}

  private final PackageInputs inputs;
  private final ResolutionLog log;
  private final Path entry;
  private final Inspector inspector;
  private final Set<String> standIns = new LinkedHashSet<>();
  private final Set<String> helpfulStandIns = new LinkedHashSet<>();
  private final OptionalPeers peers;

  EntryAttempts(PackageInputs inputs, ResolutionLog log, Path entry, Inspector inspector) {
    this(inputs, log, entry, inspector, OptionalPeers.asInstalled(inputs));
  }

  private EntryAttempts(
      PackageInputs inputs,
      ResolutionLog log,
      Path entry,
      Inspector inspector,
      OptionalPeers peers) {
    this.peers = peers;
    this.inspector = inspector;
    this.inputs = inputs;
    this.log = log;
    this.entry = entry;
  }

  Result run(boolean namedDirectly, Platform platform) {
    try {
      return SharedHeap.run(() -> withSecondTry(namedDirectly, platform));
    } catch (ApiSnapshotException e) {
      return new Failure(e, false, false);
    }
  }

  private Result withSecondTry(boolean namedDirectly, Platform platform) {
    Evaluation.Result first = attempt(namedDirectly, platform);
    if (!(first instanceof Failed failed)) {
      Described loaded = (Described) first;
      boolean looksOnPage =
          inspector.recordsEffects() && platform == Platform.NODE && loaded.mayDoMoreOnPage();
      return result(
          loaded,
          false,
          looksOnPage ? effectsOnPage(namedDirectly) : LoadEffects.NONE,
          neededPeers(namedDirectly, platform));
    }
    if (failed.browserGlobal() == null) {
      return new Failure(
          new ApiSnapshotException(failed.diagnostic()),
          failed.thrownByPackage(),
          failed.missesNodeGlobal());
    }
    Evaluation.Result second = attempt(namedDirectly, Platform.BROWSER);
    if (second instanceof Failed again) {
      throw new ApiSnapshotException(
          afterSecondTry(
              failed, again.diagnostic(), "a browser's globals", again.diagnostic().remedy()));
    }
    return result((Described) second, true, LoadEffects.NONE, neededPeers(namedDirectly, platform));
  }

  /** Loads the entry with its optional peers hidden, so what is installed does not matter. */
  private Set<String> neededPeers(boolean namedDirectly, Platform platform) {
    if (!inspector.recordsEffects() || !peers.metOne()) {
      return Set.of();
    }
    EntryAttempts without =
        new EntryAttempts(inputs, log, entry, Inspector.KINDS, OptionalPeers.hidden(inputs));
    try {
      if (without.attempt(namedDirectly, platform) instanceof Failed failed
          && failed.browserGlobal() != null) {
        without.attempt(namedDirectly, Platform.BROWSER);
      }
    } catch (ApiSnapshotException overLimit) {
      // The entry itself has loaded, and what it lacked until here still holds.
      if (overLimit.getCause() instanceof SharedHeap.Exhausted) {
        throw overLimit;
      }
    }
    return without.helpfulStandIns.stream().filter(peers::has).collect(Collectors.toSet());
  }

  /**
   * Finds what an entry does only if it sees a browser. It has loaded for its own loader, so a
   * failure here is no error.
   */
  private LoadEffects effectsOnPage(boolean namedDirectly) {
    try {
      return new EntryAttempts(inputs, log, entry, Inspector.KINDS)
                  .attempt(namedDirectly, Platform.BROWSER)
              instanceof Described loaded
          ? loaded.effects()
          : LoadEffects.NONE;
    } catch (ApiSnapshotException overLimit) {
      if (overLimit.getCause() instanceof SharedHeap.Exhausted) {
        throw overLimit;
      }
      return LoadEffects.NONE;
    }
  }

  /**
   * Adds stand-ins one by one, for as long as the entry fails after it has lacked one. Where either
   * of two optional peers will do, the one that is tried last counts as needed.
   */
  private Evaluation.Result attempt(boolean namedDirectly, Platform platform) {
    Evaluation.Result first = asModuleOrScript(namedDirectly, platform);
    Evaluation.Result result = first;
    while (result instanceof Failed failed
        && failed.browserGlobal() == null
        && failed.standIn() != null
        && standIns.add(failed.standIn())) {
      result = asModuleOrScript(namedDirectly, platform);
      if (!(result instanceof Failed again && again.diagnostic().equals(failed.diagnostic()))) {
        helpfulStandIns.add(failed.standIn());
      }
    }
    if (first instanceof Failed before && result instanceof Failed after) {
      // An error of the loader speaks for itself, whatever came before.
      return new Failed(
          after.thrownByPackage()
              ? afterSecondTry(
                  before,
                  after.diagnostic(),
                  "a stand-in for " + String.join(" and ", standIns),
                  remedyBesideStandIns(after))
              : after.diagnostic(),
          before.thrownByPackage(),
          after.browserGlobal(),
          after.missesNodeGlobal(),
          after.mayBeScript(),
          null);
    }
    return result;
  }

  private Evaluation.Result asModuleOrScript(boolean namedDirectly, Platform platform) {
    Evaluation.Result result = evaluate(namedDirectly ? Mode.DETECT : Mode.MODULE, platform);
    boolean mayBeScript =
        result instanceof Failed failed ? failed.mayBeScript() : ((Described) result).mayBeScript();
    if (!mayBeScript) {
      return result;
    }
    Evaluation.Result asScript = evaluate(Mode.SCRIPT, platform);
    // A file that fails as a script, for want of require say, was CommonJS after all.
    return asScript instanceof Failed failed && failed.browserGlobal() == null ? result : asScript;
  }

  private Evaluation.Result evaluate(Mode mode, Platform platform) {
    ConsoleOutput console = new ConsoleOutput();
    return new Watchdog(inputs, entry, console)
        .run(
            realm ->
                new Evaluation(
                        new Sandbox(
                            inputs, log, entry, realm, console, Set.copyOf(standIns), peers),
                        entry,
                        console,
                        inspector)
                    .run(mode, platform));
  }

  private static Result result(
      Described described, boolean neededBrowser, LoadEffects onPage, Set<String> neededPeers) {
    return new Success(
        described.json(),
        described.places(),
        described.toolchain(),
        neededBrowser,
        described.awaits(),
        described.effects().plus(onPage).needing(neededPeers),
        described.warnings());
  }

  /** What throws once it has got a stand-in may have missed the real thing. */
  private String remedyBesideStandIns(Failed failed) {
    if (helpfulStandIns.isEmpty()) {
      return failed.diagnostic().remedy();
    }
    List<String> absent =
        helpfulStandIns.stream().filter(name -> !name.equals(StandIns.ADDONS)).toList();
    return LastResort.after(
        "The stand-in may be the cause. "
            + (absent.isEmpty()
                ? "If the addon belongs to a dependency, name that in the `external` option. Otherwise check only the .d.ts files by setting the `surfaces` option to types."
                : "Install '" + String.join("' and '", absent) + "'."));
  }

  private static Diagnostic afterSecondTry(
      Failed first, Diagnostic second, String help, String remedy) {
    if (second.equals(first.diagnostic())) {
      return second;
    }
    String firstTry = first.diagnostic().message().lines().findFirst().orElse("");
    return Diagnostic.at(
        second.file().orElse(""),
        second.line(),
        second.column(),
        second.cause() + "\n  That was a second try, with " + help + ", after: " + firstTry,
        remedy);
  }
}
