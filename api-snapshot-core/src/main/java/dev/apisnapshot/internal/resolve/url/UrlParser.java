package dev.apisnapshot.internal.resolve.url;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits a URL into its parts, and takes those that it lacks from a base. */
final class UrlParser {
  private static final Pattern PARTS =
      Pattern.compile(
          "(?:([a-zA-Z][a-zA-Z0-9+.-]*):)?([^?#]*)(?:\\?([^#]*))?(?:#(.*))?", Pattern.DOTALL);
  private static final Pattern DRIVE = Pattern.compile("[a-zA-Z][:|](?=/|\\z)");

  private final String scheme;
  private final boolean special;
  private final @Nullable String query;
  private final @Nullable String fragment;

  private UrlParser(String scheme, @Nullable String query, @Nullable String fragment) {
    this.scheme = scheme;
    this.special = Url.SPECIAL_SCHEMES.contains(scheme);
    PercentEncoding ofQuery = special ? PercentEncoding.SPECIAL_QUERY : PercentEncoding.QUERY;
    this.query = query == null ? null : ofQuery.encode(query);
    this.fragment = fragment == null ? null : PercentEncoding.FRAGMENT.encode(fragment);
  }

  static @Nullable Url parse(String text, @Nullable Url base) {
    Matcher parts = PARTS.matcher(text.trim().replaceAll("[\t\n\r]", ""));
    if (!parts.matches()) {
      return null;
    }
    String written = parts.group(1);
    String scheme =
        written != null ? written.toLowerCase(Locale.ROOT) : base != null ? base.scheme() : null;
    if (scheme == null) {
      return null;
    }
    UrlParser parser = new UrlParser(scheme, parts.group(3), parts.group(4));
    String rest = parser.special ? parts.group(2).replace('\\', '/') : parts.group(2);
    return base != null && (written == null || (parser.special && scheme.equals(base.scheme())))
        ? parser.relative(rest, base)
        : parser.absolute(rest);
  }

  private @Nullable Url absolute(String rest) {
    if (isFile()) {
      boolean hasHost = rest.startsWith("//") && !startsWithDrive(rest.substring(2));
      return hasHost
          ? withAuthority(rest.substring(2))
          : url("", normalized("/" + rest.replaceFirst("^//?", "")));
    }
    if (special || rest.startsWith("//")) {
      return withAuthority(rest.replaceFirst(special ? "^/+" : "^//", ""));
    }
    // A space at the end would be trimmed once the query is taken away.
    return rest.startsWith("/")
        ? url(null, normalized(rest))
        : url(null, PercentEncoding.OPAQUE.encode(rest).replaceFirst(" \\z", "%20"));
  }

  private @Nullable Url relative(String rest, Url base) {
    if (base.isOpaque() && !(rest.isEmpty() && query == null && fragment != null)) {
      return null;
    }
    if (rest.isEmpty()) {
      return new Url(
          scheme, base.authority(), base.path(), query != null ? query : base.query(), fragment);
    }
    if (rest.startsWith("//")) {
      return absolute(rest);
    }
    String path = rest.startsWith("/") ? rest.substring(1) : rest;
    String folder =
        rest.startsWith("/") ? "/" : base.path().substring(0, base.path().lastIndexOf('/') + 1);
    if (isFile() && startsWithDrive(path)) {
      folder = "/";
    } else if (isFile() && folder.equals("/") && startsWithDrive(base.path().substring(1))) {
      folder = base.path().substring(0, "/C:".length()) + "/";
    }
    return url(base.authority(), normalized((folder.isEmpty() ? "/" : folder) + path));
  }

  private @Nullable Url withAuthority(String rest) {
    int slash = rest.indexOf('/');
    String authority = Authorities.normalize(slash < 0 ? rest : rest.substring(0, slash), scheme);
    if (authority == null) {
      return null;
    }
    return url(authority, slash >= 0 ? normalized(rest.substring(slash)) : special ? "/" : "");
  }

  /** Returns a path that starts with a slash, encoded and without dot segments. */
  private String normalized(String path) {
    List<String> kept = new ArrayList<>();
    List<String> segments = Arrays.asList(path.substring(1).split("/", -1));
    boolean endsInDots = false;
    for (String segment : segments) {
      String dots = segment.replace("%2e", ".").replace("%2E", ".");
      endsInDots = dots.equals(".") || dots.equals("..");
      if (!endsInDots) {
        boolean isDrive = isFile() && kept.isEmpty() && startsWithDrive(segment);
        kept.add(isDrive ? segment.charAt(0) + ":" : PercentEncoding.PATH.encode(segment));
      } else if (dots.equals("..") && kept.size() > (isOnDrive(kept) ? 1 : 0)) {
        kept.remove(kept.size() - 1);
      }
    }
    if (endsInDots) {
      kept.add("");
    }
    return "/" + String.join("/", kept);
  }

  private boolean isOnDrive(List<String> segments) {
    return isFile() && !segments.isEmpty() && startsWithDrive(segments.get(0));
  }

  private static boolean startsWithDrive(String path) {
    return DRIVE.matcher(path).lookingAt();
  }

  private boolean isFile() {
    return scheme.equals("file");
  }

  private Url url(@Nullable String authority, String path) {
    return new Url(scheme, authority, path, query, fragment);
  }
}
