package dev.apisnapshot.internal.runtime;

import dev.apisnapshot.internal.runtime.engine.Closures;
import dev.apisnapshot.internal.runtime.engine.LocaleInfo;
import dev.apisnapshot.internal.runtime.engine.Realm;
import dev.apisnapshot.internal.runtime.engine.Thrown;
import dev.apisnapshot.internal.runtime.wasm.WasmBridge;
import dev.apisnapshot.internal.toolchains.Toolchain;
import dev.apisnapshot.internal.toolchains.Toolchains;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** A fresh realm with its {@code host} object, resources and module loaders wired together. */
final class Sandbox {
  static final String ENVIRONMENT = "environment/index.js";

  final PackageInputs inputs;
  final Realm realm;
  final boolean bundled;
  final ReadableFiles readable;
  final Resources resources;
  final LoadErrors errors;
  final StandIns standIns;
  final TargetFinder targets;
  final ModuleFormats formats;
  final CommonJsModules commonJs;
  final EsModules esModules;
  final EffectWatch effects = new EffectWatch(this);
  private Optional<Toolchain> toolchain = Optional.empty();

  Sandbox(PackageInputs inputs, ResolutionLog log, Path entry, Realm realm, ConsoleOutput console) {
    this(inputs, log, entry, realm, console, Set.of(), OptionalPeers.asInstalled(inputs));
  }

  /** Creates one that has the named {@link StandIns}. */
  Sandbox(
      PackageInputs inputs,
      ResolutionLog log,
      Path entry,
      Realm realm,
      ConsoleOutput console,
      Set<String> granted,
      OptionalPeers peers) {
    Object host = realm.newObject();
    this.readable = new ReadableFiles(inputs.files(), inputs.manifests(), entry);
    this.inputs = inputs;
    this.realm = realm;
    this.bundled = log.loader().isBundler();
    this.resources = new Resources(realm, host);
    this.errors = new LoadErrors(realm);
    this.standIns = new StandIns(this, granted);
    this.targets = new TargetFinder(inputs, log, readable, standIns, peers);
    this.formats = new ModuleFormats(inputs, realm, errors, bundled);
    this.commonJs = new CommonJsModules(this);
    this.esModules = new EsModules(this);
    realm.setModuleHooks(new ImportHooks(this));
    new HostFiles(inputs, readable, standIns, peers).addTo(host, realm);
    addProcessTo(host, console);
    realm.setFunction(host, "stagedJson", call -> realm.stagedJsonFunction(call.string(0)));
    realm.setFunction(host, "localeInfo", call -> LocaleInfo.of(call.string(0), call.string(1)));
    if (inputs.runsWebAssembly()) {
      realm.setFunction(
          host,
          "webAssembly",
          call -> WasmBridge.open(realm, call.value(0), inputs.files().display(entry)));
    }
  }

  /** Defines the globals of Node.js or of a browser. */
  void install(Platform platform) {
    resources.require("loader/language.js");
    resources.invoke(ENVIRONMENT, platform.installer);
    effects.start();
  }

  /** Returns an object with the variables of the {@code env} option. */
  Object newEnvironment() {
    Object env = realm.newObject();
    new TreeMap<>(inputs.settings().env()).forEach((name, value) -> realm.set(env, name, value));
    return env;
  }

  private void addProcessTo(Object host, ConsoleOutput console) {
    realm.set(host, "env", newEnvironment());
    realm.set(host, "cwd", inputs.paths().root());
    realm.set(host, "natives", Natives.create());
    realm.setFunction(host, "isScripted", call -> realm.isScripted(call.value(0)));
    realm.setFunction(host, "variablesOf", call -> Closures.namesAround(call.value(0)));
    realm.setFunction(host, "variableOf", call -> Closures.objectIn(call.value(0), call.string(1)));
    realm.setFunction(host, "addonAt", call -> standIns.addonAt(call.string(0)));
    realm.setFunction(host, "commonJs", call -> commonJs.natives());
    realm.setFunction(host, "createRequire", call -> commonJs.createRequire(call.string(0)));
    realm.setFunction(
        host,
        "noteElement",
        call -> {
          effects.noteElement(call.string(0), call.string(1));
          return realm.undefined();
        });
    realm.setFunction(
        host,
        "print",
        call -> {
          console.append(call.string(0));
          return realm.undefined();
        });
    realm.setFunction(
        host,
        "exit",
        call -> {
          throw new ExitCalled(call.string(0), Thrown.currentStack());
        });
  }

  String guestPath(Path file) {
    return inputs.paths().guest(file);
  }

  /** Returns the file behind a guest path, or one in the package's folder if there is none. */
  Path importerAt(String guestPath) {
    Path file = guestPath.startsWith("/") ? inputs.paths().real(guestPath) : null;
    return file != null ? file : inputs.files().root().resolve("[eval]");
  }

  String text(Path file) {
    String text = inputs.files().readUtf8(file);
    effects.noteScript(file, text);
    if (toolchain.isEmpty() && isOwn(file)) {
      toolchain = inputs.toolchains().computeIfAbsent(file, key -> Toolchains.thatWrote(text));
    }
    return text;
  }

  /** Returns the compiler of the first of the package's own scripts that a known one wrote. */
  Optional<Toolchain> toolchain() {
    return toolchain;
  }

  boolean isOwn(Path file) {
    return inputs.isOwn(file);
  }
}
