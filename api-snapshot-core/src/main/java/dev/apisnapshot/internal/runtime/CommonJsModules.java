package dev.apisnapshot.internal.runtime;

import dev.apisnapshot.internal.resolve.Request;
import dev.apisnapshot.internal.runtime.engine.Realm;
import dev.apisnapshot.internal.runtime.engine.SourcePosition;
import dev.apisnapshot.internal.runtime.engine.SyntaxFault;
import dev.apisnapshot.internal.runtime.engine.Thrown;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The Java side of {@code loader/commonjs.js}, which keeps the cache and the module objects. */
final class CommonJsModules {
  private static final String LOADER = "loader/commonjs.js";
  private static final Pattern JSON_PLACE = Pattern.compile("position (\\d+)");

  private final Sandbox sandbox;
  private final Realm realm;
  private boolean started;

  CommonJsModules(Sandbox sandbox) {
    this.sandbox = sandbox;
    this.realm = sandbox.realm;
  }

  /** Returns the scripts on the stack, from the innermost to the one that is being required. */
  static List<String> scriptsSinceRequire() {
    return Thrown.currentStack().stream()
        .map(SourcePosition::source)
        .takeWhile(source -> !source.equals(Resources.sourceName(LOADER)))
        .filter(source -> source.startsWith("/"))
        .toList();
  }

  /** Runs a file unless it has run, and returns its {@code module.exports}. */
  Object load(Path file) {
    return realm.invoke(loader(), "load", sandbox.guestPath(file));
  }

  /** Runs a file as CommonJS, whatever its package.json says. */
  Object loadAsCommonJs(Path file) {
    return realm.invoke(loader(), "loadAsCommonJs", sandbox.guestPath(file));
  }

  /** Returns the {@code module.exports} of each file that has run, by its path. */
  Map<String, Object> loaded() {
    Map<String, Object> exports = new HashMap<>();
    if (started) {
      Object byFile = realm.invoke(loader(), "loaded");
      realm.keys(byFile).forEach(file -> exports.put(file, realm.get(byFile, file)));
    }
    return exports;
  }

  boolean isRunning(Path file) {
    return started && realm.isTruthy(realm.invoke(loader(), "isRunning", sandbox.guestPath(file)));
  }

  Object createRequire(String text) {
    String path = text.startsWith("file:") ? GuestPaths.fromUrl(text) : text;
    if (!path.startsWith("/")) {
      throw sandbox.errors.coded(
          "TypeError",
          "ERR_INVALID_ARG_VALUE",
          "createRequire needs a file URL or an absolute path, not '" + text + "'",
          "Pass it import.meta.url or __filename.");
    }
    return realm.invoke(loader(), "createRequire", path.endsWith("/") ? path + "noop.js" : path);
  }

  Object standIn(String specifier) {
    return sandbox.resources.invoke("loader/external.js", "standInFor", specifier);
  }

  boolean exportedNothing(Path file) {
    return realm.isTruthy(realm.invoke(loader(), "exportedNothing", sandbox.guestPath(file)));
  }

  /** Returns the functions that {@code loader/commonjs.js} builds on. */
  Object natives() {
    started = true;
    Object natives = realm.newObject();
    realm.setFunction(natives, "resolve", call -> resolve(call.string(0), call.string(1)));
    realm.setFunction(natives, "peer", call -> sandbox.standIns.peer(call.string(0)));
    realm.setFunction(natives, "format", call -> format(call.string(0)));
    realm.setFunction(natives, "read", call -> sandbox.text(readable(call.string(0))));
    realm.setFunction(natives, "compile", call -> compile(call.string(0), call.string(1)));
    realm.setFunction(natives, "readJson", call -> readJson(readable(call.string(0))));
    realm.setFunction(
        natives, "requireModule", call -> sandbox.esModules.require(readable(call.string(0))));
    return natives;
  }

  private Object loader() {
    return sandbox.resources.require(LOADER);
  }

  /** Returns a file's path, or else the kind of target and its name with a colon between them. */
  private String resolve(String specifier, String parent) {
    ImportTarget target =
        sandbox.targets.find(specifier, sandbox.importerAt(parent), Request.REQUIRE);
    if (target instanceof ImportTarget.File file) {
      return sandbox.guestPath(file.path());
    } else if (target instanceof ImportTarget.Addon addon) {
      return sandbox.guestPath(addon.path());
    } else if (target instanceof ImportTarget.Peer) {
      return "peer:" + specifier;
    } else if (target instanceof ImportTarget.Builtin builtin) {
      return "node:" + builtin.name();
    } else if (target instanceof ImportTarget.External) {
      return "external:" + specifier;
    } else if (target instanceof ImportTarget.Refused refused) {
      throw sandbox.errors.refused(refused);
    }
    return "empty:" + specifier;
  }

  /** Evaluated code can reach {@code Module.prototype.load} with any path, so each is checked. */
  private Path readable(String guestPath) {
    Path file = sandbox.inputs.paths().real(guestPath);
    if (file == null || !sandbox.readable.allows(file) || !sandbox.inputs.files().isFile(file)) {
      throw sandbox.errors.coded(
          "Error",
          "ENOENT",
          "ENOENT: no such file or directory, open '" + guestPath + "'",
          "Only the package, its workspace and node_modules can be read.");
    }
    return file;
  }

  private String format(String guestPath) {
    return sandbox.formats.of(readable(guestPath), Request.REQUIRE).name();
  }

  private Object compile(String text, String guestPath) {
    try {
      return realm.compileFunction(guestPath, text, ModuleFormats.COMMONJS_SCOPE);
    } catch (SyntaxFault fault) {
      throw sandbox.errors.syntax(fault);
    }
  }

  private Object readJson(Path file) {
    String text = sandbox.text(file);
    try {
      return sandbox.resources.parseJson(text);
    } catch (RuntimeException e) {
      Object error = Thrown.of(e).orElseThrow(() -> e).value();
      String message = realm.text(realm.get(error, "message"));
      Matcher position = JSON_PLACE.matcher(message);
      int offset = position.find() ? Integer.parseInt(position.group(1)) : -1;
      throw sandbox.errors.syntax(
          SourcePosition.at(sandbox.guestPath(file), text, offset), message, "Correct the JSON.");
    }
  }
}
