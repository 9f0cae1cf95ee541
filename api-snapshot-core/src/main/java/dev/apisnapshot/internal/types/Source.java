package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.syntax.Doc;
import dev.apisnapshot.internal.syntax.Signature;
import org.jspecify.annotations.Nullable;

/**
 * Where a member or signature was written. It equals only itself, so its documentation survives
 * interning.
 */
public final class Source {
  static final Source NONE = new Source(Doc.NONE, null, null);

  private final Doc doc;
  private final @Nullable Signature signature;
  private final @Nullable Definition owner;

  Source(Doc doc, @Nullable Signature signature, @Nullable Definition owner) {
    this.doc = doc;
    this.signature = signature;
    this.owner = owner;
  }

  public Doc doc() {
    return doc;
  }

  /** Returns a signature as it was written, with the names of its parameters. */
  public @Nullable Signature signature() {
    return signature;
  }

  /** Returns the definition of which this is a direct member, and null deeper inside one. */
  public @Nullable Definition owner() {
    return owner;
  }
}
