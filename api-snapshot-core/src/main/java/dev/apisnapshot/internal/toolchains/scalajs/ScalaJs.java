package dev.apisnapshot.internal.toolchains.scalajs;

import dev.apisnapshot.internal.toolchains.Toolchain;
import dev.apisnapshot.result.Diagnostic;
import java.util.Map;

/** Scala.js. A fast link has two underscores in each internal name, which no exported name may. */
public final class ScalaJs implements Toolchain {
  @Override
  public String name() {
    return "Scala.js";
  }

  @Override
  public boolean wrote(String script) {
    return script.contains(".prototype.$classData");
  }

  @Override
  public Map<String, Object> factsFor(LoadedEntry entry) {
    return Map.of(
        "isMinifiedLink", wrote(entry.script()) && !entry.script().contains(".ancestors"));
  }

  @Override
  public Diagnostic refusal(String file) {
    return Diagnostic.in(
        file,
        "this is a minified link of Scala.js, in which exported and internal members look alike",
        "Check the output of the fast link (fastLinkJS) instead. It exports the same API.");
  }

  @Override
  public boolean mayBeInternal(String name) {
    return name.contains("__") || name.equals("$classData") || name.equals("toString");
  }
}
