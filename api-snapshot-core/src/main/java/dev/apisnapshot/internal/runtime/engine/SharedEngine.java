package dev.apisnapshot.internal.runtime.engine;

import static java.util.Map.entry;

import java.io.InputStream;
import java.io.OutputStream;
import java.time.ZoneOffset;
import java.util.Map;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.HostAccess;

/** The one engine of the process, which starts when the first context is asked for. */
final class SharedEngine {
  private static final Map<String, String> LANGUAGE_OPTIONS =
      Map.ofEntries(
          entry("js.locale", "en-US"),
          entry("js.import-attributes", "true"),
          entry("js.stack-trace-api", "true"),
          entry("js.v8-compat", "true"),
          entry("js.atomics-wait-async", "true"),
          // Most functions of a package never run while it loads.
          entry("js.lazy-translation", "true"),
          entry("js.console", "false"),
          entry("js.global-arguments", "false"),
          entry("js.graal-builtin", "false"),
          entry("js.java-package-globals", "false"),
          entry("js.load", "false"),
          entry("js.polyglot-builtin", "false"),
          entry("js.print", "false"));

  private static final Engine ENGINE =
      Engine.newBuilder("js")
          .allowExperimentalOptions(true)
          .useSystemProperties(false)
          .option("engine.WarnInterpreterOnly", "false")
          .options(LANGUAGE_OPTIONS)
          .in(InputStream.nullInputStream())
          .out(OutputStream.nullOutputStream())
          .err(OutputStream.nullOutputStream())
          .build();

  static {
    HalfFloatArray.install();
  }

  private SharedEngine() {}

  /** Returns a context with no Java classes, files, sockets, threads, processes or environment. */
  static Context newContext() {
    return Context.newBuilder("js")
        .engine(ENGINE)
        .allowHostAccess(HostAccess.NONE)
        .timeZone(ZoneOffset.UTC)
        .build();
  }
}
