package dev.apisnapshot.internal.loader;

import java.net.URL;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds where the classes and resources of api-snapshot-core lie. */
public final class CoreLocation {
  /** An IDE may keep classes and resources in two places. */
  private static final List<String> SAMPLES =
      List.of(
          "dev/apisnapshot/ApiSnapshots.class",
          "dev/apisnapshot/internal/runtime/environment/index.js");

  private CoreLocation() {}

  /** Returns URLs for a class path. Those of a plain jar or a folder start with {@code file:}. */
  public static Set<String> roots(ClassLoader loader) {
    Set<String> roots = new LinkedHashSet<>();
    for (String sample : SAMPLES) {
      URL url = loader.getResource(sample);
      if (url == null) {
        return Set.of();
      }
      // Some loaders leave spaces as they are.
      String text = url.toString().replace(" ", "%20");
      String root = text.substring(0, text.length() - sample.length());
      boolean plainJar = root.startsWith("jar:file:") && root.indexOf("!/") == root.length() - 2;
      roots.add(plainJar ? root.substring("jar:".length(), root.length() - 2) : root);
    }
    return roots;
  }
}
