package dev.apisnapshot.internal.types;

/** How a type varies with a position inside it. */
public record Polarity(int bits) {
  private static final int CO = 1;
  private static final int CONTRA = 2;
  private static final int KEYS_IF_OUT = 4;
  private static final int KEYS_IF_IN = 8;
  private static final int LOUD = 16;
  private static final int DIRECT = 32;
  private static final int COMPUTED = 64;
  private static final int TESTED_AGAINST = 128;
  private static final int SUBTRACTED = 256;
  private static final int KEYS_SUBTRACTED = 512;
  private static final int TAKEN_APART = 1024;

  /** What holds for all that is inside a position. */
  private static final int INHERITED =
      COMPUTED | TESTED_AGAINST | SUBTRACTED | KEYS_SUBTRACTED | TAKEN_APART;

  public static final Polarity UNUSED = new Polarity(0);

  /** The type itself, an arm, a part or a base. */
  public static final Polarity SAME = new Polarity(CO | LOUD | DIRECT);

  public static final Polarity COVARIANT = new Polarity(CO | LOUD);
  public static final Polarity CONTRAVARIANT = new Polarity(CONTRA | LOUD);
  public static final Polarity INVARIANT = new Polarity(CO | CONTRA | LOUD);

  /** Something that the type is computed from, in any way. */
  public static final Polarity INPUT = new Polarity(CO | CONTRA | LOUD | COMPUTED);

  /** What follows {@code extends} in a conditional type. */
  static final Polarity PATTERN = new Polarity(INPUT.bits | TESTED_AGAINST);

  /** Marks keys or arms that are taken away, as the second argument of {@code Omit} is. */
  static final Polarity TAKEN_AWAY = new Polarity(SUBTRACTED);

  /** Marks an object whose members are mapped or looked up. */
  static final Polarity SOURCE_OF_MEMBERS = new Polarity(TAKEN_APART);

  /** The operand of {@code keyof}, the types of whose members do not matter. */
  static final Polarity KEYS = new Polarity(KEYS_IF_OUT | LOUD | DIRECT);

  /** Keys that an object must all have. */
  static final Polarity ALL_KEYS = new Polarity(CONTRA | KEYS_IF_IN | LOUD);

  /** An object all of whose members become required. */
  static final Polarity REQUIRED = new Polarity(CO | KEYS_IF_IN | LOUD | DIRECT);

  /** Keys that choose among an object's members, each of which stays optional if it is. */
  static final Polarity SELECTION = new Polarity(CONTRA);

  private boolean has(int bit) {
    return (bits & bit) != 0;
  }

  public boolean isCovariant() {
    return has(CO);
  }

  public boolean isContravariant() {
    return has(CONTRA);
  }

  /** Returns whether a further key there shows when values of the whole travel this way. */
  public boolean exposesKeys(boolean outwards) {
    return has(outwards ? KEYS_IF_OUT : KEYS_IF_IN);
  }

  /** Returns whether a {@code keyof} there can show further keys at all. */
  public boolean isLoud() {
    return has(LOUD);
  }

  /** Returns whether the members there are members of the whole. */
  public boolean isDirect() {
    return has(DIRECT);
  }

  public boolean isComputed() {
    return has(COMPUTED);
  }

  /** Returns whether a further arm there takes something from the whole. */
  public boolean isSubtracted() {
    return has(SUBTRACTED);
  }

  /** Returns whether a further member there takes something from the whole. */
  public boolean hasKeysSubtracted() {
    return has(KEYS_SUBTRACTED);
  }

  /** Returns whether the members there may be mapped or looked up. */
  public boolean isTakenApart() {
    return has(TAKEN_APART);
  }

  boolean isPattern() {
    return has(TESTED_AGAINST);
  }

  Polarity plus(Polarity other) {
    return new Polarity(bits | other.bits);
  }

  /** Returns the polarity of a position that has {@code inner} within this one. */
  Polarity then(Polarity inner) {
    if (bits == 0 || inner.bits == 0) {
      return UNUSED;
    }
    int both =
        (bits & inner.bits & (LOUD | DIRECT))
            | ((bits | inner.bits) & INHERITED)
            | (isSubtracted() && inner.exposesKeys(true) ? KEYS_SUBTRACTED : 0);
    int keys =
        (isLoud() ? turned(inner, KEYS_IF_OUT, KEYS_IF_IN) : 0)
            | (inner.isDirect() ? bits & (KEYS_IF_OUT | KEYS_IF_IN) : 0);
    return new Polarity(both | keys | turned(inner, CO, CONTRA));
  }

  private int turned(Polarity inner, int forth, int back) {
    int swapped = (inner.has(forth) ? back : 0) | (inner.has(back) ? forth : 0);
    return (isCovariant() ? inner.bits & (forth | back) : 0) | (isContravariant() ? swapped : 0);
  }
}
