package dev.apisnapshot.internal.surface;

import dev.apisnapshot.result.Diagnostic;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a known compiler's script was told from its internals. A snapshot holds only the compiler.
 *
 * @param compiler empty if the script was recorded like any other
 * @param hidden names that are there at run time and look like API, but are none
 * @param warnings also those of loading the script
 * @param refusal why the API could not be told; the surface is then what format 1 recorded
 */
public record Compilation(
    String compiler, Set<String> hidden, List<Diagnostic> warnings, @Nullable Diagnostic refusal) {
  public static final Compilation NONE = by("");

  public static Compilation by(String compiler) {
    return new Compilation(compiler, Set.of(), List.of(), null);
  }

  /** Returns this with more warnings. */
  public Compilation warning(List<Diagnostic> more) {
    return new Compilation(
        compiler, hidden, Stream.concat(warnings.stream(), more.stream()).toList(), refusal);
  }

  public static Compilation refused(Diagnostic refusal) {
    return new Compilation("", Set.of(), List.of(refusal), refusal);
  }
}
