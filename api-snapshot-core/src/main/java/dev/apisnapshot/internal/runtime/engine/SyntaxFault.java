package dev.apisnapshot.internal.runtime.engine;

/** A source does not parse. It belongs to no realm, so it can be cached with the source. */
public final class SyntaxFault extends RuntimeException {
  private final transient Place place;
  private final String reason;

  SyntaxFault(Place place, String reason) {
    super(place + ": " + reason, null, false, false);
    this.place = place;
    this.reason = reason;
  }

  public Place place() {
    return place;
  }

  public String reason() {
    return reason;
  }
}
