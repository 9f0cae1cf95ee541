package dev.apisnapshot.internal.runtime;

import dev.apisnapshot.internal.resolve.Request;
import dev.apisnapshot.internal.runtime.ModuleFormats.Format;
import dev.apisnapshot.internal.runtime.engine.ModuleRecord;
import dev.apisnapshot.internal.runtime.engine.Realm;
import dev.apisnapshot.internal.runtime.engine.SourceModule;
import dev.apisnapshot.internal.runtime.engine.SourceModule.Uses;
import dev.apisnapshot.internal.runtime.engine.SyntheticModule;
import dev.apisnapshot.internal.runtime.engine.Thrown;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lets ES modules import what is none: CommonJS, JSON, built-ins, stand-ins and assets. */
final class ModuleFacades {
  /** Who asks for a module. An {@code import()} has no importing module. */
  record Importer(Path file, @Nullable SourceModule module, String specifier) {
    Uses uses() {
      return module == null ? Uses.EVERYTHING : module.uses(specifier);
    }
  }

  private static final String DEFAULT = "default";
  private static final String WHOLE = "module.exports";

  private record Key(Object target, Set<String> names, boolean unwrapsDefault) {}

  private final Sandbox sandbox;
  private final Realm realm;
  private final Map<Object, SyntheticModule> facades = new HashMap<>();

  ModuleFacades(Sandbox sandbox) {
    this.sandbox = sandbox;
    this.realm = sandbox.realm;
  }

  SyntheticModule ofDefault(Supplier<Object> value) {
    return new SyntheticModule(realm, Set.of(DEFAULT), self -> self.export(DEFAULT, value.get()));
  }

  ModuleRecord of(ImportTarget target, Importer importer) {
    if (target instanceof ImportTarget.Builtin builtin) {
      return builtin(builtin, importer.uses());
    } else if (target instanceof ImportTarget.Peer peer) {
      Set<String> names =
          importer.uses().passesOnAll()
              ? Set.of(sandbox.standIns.namesOfPeer(peer.specifier()))
              : Set.of();
      return open(target, importer, names, () -> sandbox.standIns.peer(peer.specifier()));
    } else if (target instanceof ImportTarget.External external) {
      return open(target, importer, Set.of(), () -> sandbox.commonJs.standIn(external.specifier()));
    }
    return open(target, importer, Set.of(), realm::newObject);
  }

  ModuleRecord of(Path file, Format format, Importer importer) {
    if (format == Format.ASSET) {
      return open(file, importer, Set.of(), () -> sandbox.commonJs.load(file));
    }
    if (sandbox.bundled) {
      Set<String> names = importer.uses().passesOnAll() ? actualNames(file, format) : Set.of();
      return open(file, importer, names, () -> sandbox.commonJs.load(file));
    }
    return facades.computeIfAbsent(
        file,
        key ->
            format == Format.JSON ? ofDefault(() -> sandbox.commonJs.load(file)) : commonJs(file));
  }

  /** Values are read only as they are asked for, since most of a built-in is made on first use. */
  private SyntheticModule builtin(ImportTarget.Builtin builtin, Uses uses) {
    Object exports = sandbox.resources.invoke(Sandbox.ENVIRONMENT, "builtin", builtin.name());
    SyntheticModule facade =
        facades.computeIfAbsent(
            builtin,
            key -> {
              Set<String> names = new HashSet<>(realm.keys(exports));
              names.add(DEFAULT);
              return new SyntheticModule(realm, names, self -> {});
            });
    boolean all = uses.passesOnAll() || !uses.namespaces().isEmpty();
    for (String name : all ? new TreeSet<>(facade.names()) : uses.names()) {
      if (facade.names().contains(name)) {
        facade.export(name, name.equals(DEFAULT) ? exports : realm.get(exports, name));
      }
    }
    return facade;
  }

  private SyntheticModule commonJs(Path file) {
    Set<String> names = detectedNames(file);
    names.addAll(List.of(DEFAULT, WHOLE));
    return new SyntheticModule(
        realm,
        names,
        self -> {
          Object exports = sandbox.commonJs.load(file);
          for (String name : names) {
            if (name.equals(DEFAULT) || name.equals(WHOLE)) {
              self.export(name, exports);
            } else if (realm.hasOwn(exports, name)) {
              self.export(name, read(exports, name));
            }
          }
        });
  }

  private Set<String> detectedNames(Path file) {
    return DetectedNames.in(
        file,
        sandbox.inputs,
        (specifier, importer) ->
            sandbox.targets.find(specifier, importer, Request.REQUIRE)
                    instanceof ImportTarget.File next
                ? Optional.of(next.path())
                : Optional.empty());
  }

  /**
   * A bundler passes on whatever keys the module turns out to have, but a namespace is fixed before
   * anything runs. So the module runs early; if that fails, it runs again in its turn.
   */
  private Set<String> actualNames(Path file, Format format) {
    try {
      return new LinkedHashSet<>(realm.keys(sandbox.commonJs.load(file)));
    } catch (RuntimeException e) {
      if (Thrown.of(e).isEmpty() || format != Format.COMMONJS) {
        throw e;
      }
      return detectedNames(file);
    }
  }

  /** Returns a module from which the importer may take any name. */
  private SyntheticModule open(
      Object target, Importer importer, Set<String> knownNames, Supplier<Object> load) {
    Uses uses = importer.uses();
    Set<String> names = new TreeSet<>(knownNames);
    names.addAll(uses.names());
    names.add(DEFAULT);
    boolean unwraps =
        !(target instanceof Path) || !sandbox.formats.isDeclaredModule(importer.file());
    Consumer<SyntheticModule> steps =
        self -> {
          Object exports = load.get();
          Object main =
              unwraps && realm.isTruthy(read(exports, "__esModule"))
                  ? read(exports, DEFAULT)
                  : exports;
          names.forEach(
              name -> self.export(name, name.equals(DEFAULT) ? main : read(exports, name)));
          for (String local : uses.namespaces()) {
            Object namespace =
                sandbox.resources.invoke("loader/external.js", "namespaceOf", exports, main);
            Objects.requireNonNull(importer.module()).rebindNamespace(local, namespace);
          }
        };
    // Two re-exports of one name clash unless they lead to the same module.
    return uses.namespaces().isEmpty()
        ? facades.computeIfAbsent(
            new Key(target, names, unwraps), key -> new SyntheticModule(realm, names, steps))
        : new SyntheticModule(realm, names, steps);
  }

  /** As in Node.js, a getter that throws gives an import of undefined. */
  private Object read(Object exports, String name) {
    try {
      return realm.get(exports, name);
    } catch (RuntimeException e) {
      if (Thrown.of(e).isEmpty()) {
        throw e;
      }
      return realm.undefined();
    }
  }
}
