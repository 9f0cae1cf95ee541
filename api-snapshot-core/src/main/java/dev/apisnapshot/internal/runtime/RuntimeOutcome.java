package dev.apisnapshot.internal.runtime;

import dev.apisnapshot.internal.surface.RuntimeSurface;
import java.util.Map;
import java.util.Set;

/** What came of evaluating an entry point that has no error. */
public sealed interface RuntimeOutcome {
  /**
   * The entry loads under its loader.
   *
   * @param places where its classes, objects and symbols are held, by export
   * @param neededBrowser whether it loads only once it is given the globals of a browser
   */
  record Loaded(RuntimeSurface surface, Map<String, Set<String>> places, boolean neededBrowser)
      implements RuntimeOutcome {}

  /** The loader is {@code require}, and the entry or what it imports has a top-level await. */
  record NotRequirable() implements RuntimeOutcome {}

  /**
   * The loader is {@code browser}, and a subpath that has no script for browsers throws there,
   * though Node.js loads it: the Node.js half of a package that exports all its files.
   */
  record NotForBrowsers() implements RuntimeOutcome {}
}
