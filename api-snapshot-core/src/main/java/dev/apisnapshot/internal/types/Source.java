package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.syntax.Doc;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Signature;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a member or signature was written. It equals only itself, so its documentation survives
 * interning.
 */
public final class Source {
  /** The source of a member that nobody wrote. */
  public static final Source NONE = new Source(Doc.NONE, null, null);

  private final Doc doc;
  private final @Nullable Signature signature;
  private final @Nullable Definition owner;
  private final List<Member.Accessor> accessors;

  Source(Doc doc, @Nullable Signature signature, @Nullable Definition owner) {
    this(doc, signature, owner, List.of());
  }

  private Source(
      Doc doc,
      @Nullable Signature signature,
      @Nullable Definition owner,
      List<Member.Accessor> accessors) {
    this.accessors = accessors;
    this.doc = doc;
    this.signature = signature;
    this.owner = owner;
  }

  Source withAccessors(List<Member.Accessor> written) {
    return new Source(doc, signature, owner, List.copyOf(written));
  }

  /** Returns the getter and the setter as they were written, and none for any other member. */
  public List<Member.Accessor> accessors() {
    return accessors;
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
