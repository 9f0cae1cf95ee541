package dev.apisnapshot.internal.resolve.url;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A URL of the WHATWG standard, each part normalised and percent-encoded.
 *
 * @param authority the credentials, host and port
 */
public record Url(
    String scheme,
    @Nullable String authority,
    String path,
    @Nullable String query,
    @Nullable String fragment) {
  static final Set<String> SPECIAL_SCHEMES = Set.of("http", "https", "ws", "wss", "ftp", "file");

  /** Returns an absolute URL, or null if the text is none. */
  public static @Nullable Url parse(String text) {
    return UrlParser.parse(text, null);
  }

  /** Returns where a relative or absolute URL leads from this one, or null if nowhere. */
  public @Nullable Url resolve(String text) {
    return UrlParser.parse(text, this);
  }

  /** Returns the URL path for a file's path, in which no character has a meaning but the slash. */
  public static String escapePath(String path) {
    return PercentEncoding.FILE_NAME.encode(path);
  }

  /** Returns whether the scheme is one of those that always have a path of segments. */
  public boolean isSpecial() {
    return SPECIAL_SCHEMES.contains(scheme);
  }

  /** Returns whether the path is one piece of text, as in a {@code data:} URL. */
  boolean isOpaque() {
    return authority == null && !path.startsWith("/");
  }

  /** Returns the text up to the end of the path. */
  public String withoutQuery() {
    // Without the dot, an empty first segment would be read as a host.
    String start = authority != null ? "//" + authority : path.startsWith("//") ? "/." : "";
    return scheme + ":" + start + path;
  }

  @Override
  public String toString() {
    return withoutQuery()
        + (query == null ? "" : "?" + query)
        + (fragment == null ? "" : "#" + fragment);
  }
}
