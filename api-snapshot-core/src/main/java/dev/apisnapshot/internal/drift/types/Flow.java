package dev.apisnapshot.internal.drift.types;

/** Which way values of a type travel between the package and its consumers. */
enum Flow {
  NONE,
  /** Consumers supply them, as arguments are. */
  IN,
  /** Consumers are handed them, as results are. */
  OUT,
  BOTH;

  boolean in() {
    return this == IN || this == BOTH;
  }

  boolean out() {
    return this == OUT || this == BOTH;
  }

  Flow flipped() {
    return this == IN ? OUT : this == OUT ? IN : this;
  }

  Flow plus(Flow other) {
    return this == NONE || this == other ? other : other == NONE ? this : BOTH;
  }

  /** Returns the flow of a type argument whose parameter has the given variance. */
  Flow through(Flow variance) {
    return this == NONE ? NONE : variance == OUT ? this : variance == IN ? flipped() : variance;
  }
}
