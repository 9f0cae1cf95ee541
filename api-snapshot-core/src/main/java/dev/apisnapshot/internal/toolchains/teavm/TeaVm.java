package dev.apisnapshot.internal.toolchains.teavm;

import dev.apisnapshot.internal.surface.RuntimeValue;
import dev.apisnapshot.internal.toolchains.Toolchain;
import dev.apisnapshot.result.Diagnostic;

/** TeaVM. It wraps each exported method, so these can be told apart in minified output too. */
public final class TeaVm implements Toolchain {
  @Override
  public String name() {
    return "TeaVM";
  }

  @Override
  public boolean wrote(String script) {
    return script.contains(".__teavm_class__");
  }

  @Override
  public Diagnostic refusal(String file) {
    return Diagnostic.in(
        file,
        "in this minified output of TeaVM, exported and internal methods look alike",
        "Set TeaVM's `minifying` (in Gradle, `obfuscated`) to false, or upgrade TeaVM.");
  }

  /** A minified name looks like any short one, so the lens lists those that it finds. */
  @Override
  public boolean mayBeInternal(String name) {
    return name.startsWith("$") || name.equals("__teavm_class__") || name.equals("toString");
  }

  /** The wrapper of a method has the length 0. */
  @Override
  public boolean restates(RuntimeValue inFormatOne) {
    return inFormatOne instanceof RuntimeValue.Callable function
        && function.parameters().length() == 0
        && function.members().isEmpty()
        && function.instanceMembers().isEmpty();
  }
}
