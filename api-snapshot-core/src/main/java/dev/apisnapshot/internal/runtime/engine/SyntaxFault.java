package dev.apisnapshot.internal.runtime.engine;

/** A source does not parse. It belongs to no realm, so it can be cached with the source. */
public final class SyntaxFault extends RuntimeException {
  private final transient SourcePosition place;
  private final String reason;

  SyntaxFault(SourcePosition place, String reason) {
    super(place + ": " + reason, null, false, false);
    this.place = place;
    this.reason = reason;
  }

  public SourcePosition place() {
    return place;
  }

  public String reason() {
    return reason;
  }
}
