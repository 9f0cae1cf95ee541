package dev.apisnapshot.config;

/** A dialect of JSON Schema. */
public enum SchemaTarget {
  /** JSON Schema 2020-12. */
  DRAFT_2020_12("draft-2020-12"),

  /** JSON Schema draft-07. */
  DRAFT_07("draft-07"),

  /** The schema objects of OpenAPI 3.0. */
  OPENAPI_3_0("openapi-3.0");

  private final String label;

  SchemaTarget(String label) {
    this.label = label;
  }

  /** Returns the name that options and Standard JSON Schema use, such as {@code draft-07}. */
  public String label() {
    return label;
  }
}
