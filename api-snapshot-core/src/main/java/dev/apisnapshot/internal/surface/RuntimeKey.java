package dev.apisnapshot.internal.surface;

import dev.apisnapshot.internal.syntax.Identifiers;
import dev.apisnapshot.internal.syntax.Literals;

/** A property key that a consumer can spell. Names sort before symbols. */
public record RuntimeKey(Kind kind, String name) implements Comparable<RuntimeKey> {
  /** In a path, the step from a function to its instance members. */
  public static final RuntimeKey PROTOTYPE = named("prototype");

  /** How the key is spelled. */
  public enum Kind {
    NAME,
    /** {@code Symbol.name} */
    WELL_KNOWN_SYMBOL,
    /** {@code Symbol.for(name)} */
    REGISTERED_SYMBOL,
    /** The symbol that the entry exports under the name, spelled {@code Symbol(name)}. */
    EXPORTED_SYMBOL
  }

  public static RuntimeKey named(String name) {
    return new RuntimeKey(Kind.NAME, name);
  }

  public boolean isNamed(String text) {
    return kind == Kind.NAME && name.equals(text);
  }

  /** Returns the code that reads this key from a value, such as {@code .size}. */
  public String access() {
    return access("Symbol");
  }

  /** Returns {@link #access()} where the global {@code Symbol} has to be spelled as given. */
  public String access(String symbol) {
    return switch (kind) {
      case NAME ->
          Identifiers.isIdentifierName(name) ? "." + name : "[" + Literals.quote(name) + "]";
      case WELL_KNOWN_SYMBOL -> "[" + symbol + named(name).access() + "]";
      case REGISTERED_SYMBOL -> "[" + symbol + ".for(" + Literals.quote(name) + ")]";
      case EXPORTED_SYMBOL -> "[" + symbol + "(" + Literals.quote(name) + ")]";
    };
  }

  @Override
  public int compareTo(RuntimeKey other) {
    return kind != other.kind ? kind.compareTo(other.kind) : name.compareTo(other.name);
  }
}
