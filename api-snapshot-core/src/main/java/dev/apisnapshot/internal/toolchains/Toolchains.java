package dev.apisnapshot.internal.toolchains;

import dev.apisnapshot.internal.toolchains.kotlin.KotlinJs;
import dev.apisnapshot.internal.toolchains.scalajs.ScalaJs;
import dev.apisnapshot.internal.toolchains.teavm.TeaVm;
import java.util.List;
import java.util.Optional;

/** The compilers whose scripts are understood. */
public final class Toolchains {
  private static final List<Toolchain> ALL = List.of(new KotlinJs(), new ScalaJs(), new TeaVm());

  private Toolchains() {}

  public static Optional<Toolchain> thatWrote(String script) {
    return ALL.stream().filter(toolchain -> toolchain.wrote(script)).findFirst();
  }

  static Optional<Toolchain> named(String name) {
    return ALL.stream().filter(toolchain -> toolchain.name().equals(name)).findFirst();
  }

  /** Returns the absolute name of a toolchain's {@code lens.js}. */
  public static String lensOf(Toolchain toolchain) {
    return "/" + toolchain.getClass().getPackageName().replace('.', '/') + "/lens.js";
  }
}
