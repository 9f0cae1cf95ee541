package dev.apisnapshot.internal.resolve.importmap;

import dev.apisnapshot.internal.resolve.url.Url;
import java.nio.file.Path;

/** What a page with an import map gets for an import. */
public sealed interface Served {
  /**
   * A file that exists.
   *
   * @param root the place that the user has opened to the page
   */
  record File(Path realPath, Url url, Path root) implements Served {}

  /** A URL that needs no file: {@code data:}, {@code node:} or one that is external. */
  record Elsewhere(String url) implements Served {}

  /** The import fails. */
  record Nothing(String cause, String remedy) implements Served {}
}
