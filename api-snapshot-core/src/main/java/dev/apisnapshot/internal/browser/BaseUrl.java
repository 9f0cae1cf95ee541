package dev.apisnapshot.internal.browser;

import dev.apisnapshot.internal.resolve.url.Url;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The URL of a package's folder, which may be relative to a page that is not known yet.
 *
 * @param start what no {@code ..} can take away: an origin and a slash, a slash, or dot segments
 * @param folders the encoded folders that follow, each with its slash
 */
record BaseUrl(String start, String folders) {
  private static final Pattern PARTS =
      Pattern.compile("((?i:https?:|file:)?//[^/]*/|/|(?:\\./)?(?:\\.\\./)*)([^?#\\\\]*)");
  private static final Pattern IN_WEBJAR = Pattern.compile("((?:[^/]*/)*?)(?:webjars|_static)/");

  static BaseUrl parse(String text) {
    Matcher parts = PARTS.matcher(text.endsWith("/") ? text : text + "/");
    if (!text.isBlank() && parts.matches()) {
      String start = parts.group(1).isEmpty() ? "./" : parts.group(1);
      Url folders = Url.parse("https://host/" + parts.group(2));
      boolean hasOtherScheme = parts.group(1).isEmpty() && Url.parse(text) != null;
      if (folders != null && !hasOtherScheme && folders.resolve(start) != null) {
        return new BaseUrl(start, folders.path().substring(1));
      }
    }
    throw new ApiSnapshotException(
        Diagnostic.of(
            "The base cannot be `" + text + "`.",
            "Give the URL of the package's folder, such as /js/app/ or https://example.com/app/, without a query."));
  }

  /** Returns the URL below which WebJars are served: the site's root, unless this is a WebJar's. */
  String application() {
    Matcher webJar = IN_WEBJAR.matcher(folders);
    return start + (webJar.lookingAt() ? webJar.group(1) : "");
  }

  /** Returns the URL for a normalised relative path, or null if it climbs above the site's root. */
  @Nullable String resolve(String path) {
    if (!path.startsWith("../")) {
      return start + folders + Url.escapePath(path);
    }
    String rest = path.substring("../".length());
    if (!folders.isEmpty()) {
      return new BaseUrl(start, folders.replaceFirst("[^/]*/$", "")).resolve(rest);
    }
    return start.startsWith(".")
        ? new BaseUrl(start.replaceFirst("^\\./", "") + "../", "").resolve(rest)
        : null;
  }
}
