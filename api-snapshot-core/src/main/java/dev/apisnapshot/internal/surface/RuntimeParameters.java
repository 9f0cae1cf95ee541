package dev.apisnapshot.internal.surface;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A function's {@code length}, as that many names. The names are printed but never compared. */
public record RuntimeParameters(List<String> names) {
  public RuntimeParameters {
    names = List.copyOf(names);
  }

  /** Returns parameters that are named by their positions. */
  public static RuntimeParameters unnamed(int length) {
    return new RuntimeParameters(IntStream.range(0, length).mapToObj(i -> "_" + i).toList());
  }

  public int length() {
    return names.size();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RuntimeParameters that && length() == that.length();
  }

  @Override
  public int hashCode() {
    return length();
  }
}
