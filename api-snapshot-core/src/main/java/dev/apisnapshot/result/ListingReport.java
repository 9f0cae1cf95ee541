package dev.apisnapshot.result;

/** Gathers the listings of several packages into one document. It is not thread-safe. */
public interface ListingReport {
  /** Adds a package. */
  void add(PackageListing listing);

  /** Adds a package that could not be listed, with its error. */
  void addError(String name, Diagnostic error);

  /** Returns JSON in ASCII, in the shape of the npm package list-exports. */
  String json();
}
