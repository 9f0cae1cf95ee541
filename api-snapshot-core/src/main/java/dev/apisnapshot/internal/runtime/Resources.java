package dev.apisnapshot.internal.runtime;

import dev.apisnapshot.internal.runtime.engine.NativeFunction;
import dev.apisnapshot.internal.runtime.engine.Realm;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Runs this package's JavaScript resources in one realm, each once and only when it is needed. */
final class Resources {
  /** Packages that read stack traces pass over frames of {@code node:}. */
  private static final String SOURCE_PREFIX = "node:internal/api-snapshot/";

  private static final List<String> SCOPE = List.of("exports", "require", "module", "host");
  private static final Map<String, String> TEXTS = new ConcurrentHashMap<>();

  private final Realm realm;
  private final Object host;
  private final Object parseJson;
  private final Map<String, Object> modules = new HashMap<>();

  Resources(Realm realm, Object host) {
    this.realm = realm;
    this.host = host;
    this.parseJson = realm.get(realm.get(realm.global(), "JSON"), "parse");
  }

  /** Returns the exports of a resource such as {@code loader/commonjs.js}. */
  Object require(String name) {
    Object module = modules.get(name);
    return realm.get(module != null ? module : load(name), "exports");
  }

  Object invoke(String name, String function, @Nullable Object... arguments) {
    return realm.invoke(require(name), function, arguments);
  }

  /** Parses JSON with the realm's own function, whatever evaluated code has put in its place. */
  Object parseJson(String text) {
    return realm.call(parseJson, realm.undefined(), text);
  }

  /** Returns the text of a resource; that of a {@code .js} file is made strict. */
  static String text(String name) {
    return TEXTS.computeIfAbsent(name, Resources::read);
  }

  static String sourceName(String name) {
    return SOURCE_PREFIX + name;
  }

  private Object load(String name) {
    Object module = realm.newObject();
    if (name.endsWith(".json")) {
      realm.set(module, "exports", parseJson(text(name)));
      modules.put(name, module);
      return module;
    }
    Object exports = realm.newObject();
    realm.set(module, "exports", exports);
    NativeFunction require = arguments -> require(sibling(name, arguments.string(0)));
    Object body = realm.compileFunction(sourceName(name), text(name), SCOPE);
    modules.put(name, module);
    boolean finished = false;
    try {
      realm.call(body, exports, exports, require, module, host);
      finished = true;
    } finally {
      if (!finished) {
        modules.remove(name);
      }
    }
    return module;
  }

  private static String sibling(String name, String relative) {
    String folder = name.substring(0, name.lastIndexOf('/') + 1);
    String rest = relative.startsWith("./") ? relative.substring(2) : relative;
    while (rest.startsWith("../")) {
      folder = folder.substring(0, folder.lastIndexOf('/', folder.length() - 2) + 1);
      rest = rest.substring(3);
    }
    return folder + rest;
  }

  private static String read(String name) {
    try (InputStream in = Resources.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("api-snapshot lacks its resource " + name);
      }
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      return name.endsWith(".js") ? "'use strict';" + text : text;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
