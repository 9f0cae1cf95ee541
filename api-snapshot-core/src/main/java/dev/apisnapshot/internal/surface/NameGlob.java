package dev.apisnapshot.internal.surface;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A name in which a star stands for any text. */
public final class NameGlob {
  private final Pattern pattern;

  public NameGlob(String glob) {
    this.pattern =
        Pattern.compile(
            Arrays.stream(glob.split("\\*+", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining(".*")),
            Pattern.DOTALL);
  }

  public boolean matches(String name) {
    return pattern.matcher(name).matches();
  }
}
