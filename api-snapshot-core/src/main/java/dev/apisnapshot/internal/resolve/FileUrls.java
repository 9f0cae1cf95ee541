package dev.apisnapshot.internal.resolve;

import dev.apisnapshot.internal.files.SlashPaths;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the URLs that ES modules and {@code exports} use to name files. */
public final class FileUrls {
  private static final Pattern SCHEME = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]*:");
  private static final Pattern QUERY_OR_HASH = Pattern.compile("[?#]");
  private static final Pattern ENCODED_SEPARATOR = Pattern.compile("(?i)%2f|%5c");
  private static final Pattern FILE_SCHEME = Pattern.compile("(?i)file:(//(localhost)?(?=/))?");
  private static final Pattern DRIVE = Pattern.compile("/[a-zA-Z]:/");

  private FileUrls() {}

  /** Returns where a relative or {@code file:} URL leads from a folder, or null if nowhere. */
  public static @Nullable Path resolve(Path directory, String url) {
    String path = pathOf(url);
    String decoded = ENCODED_SEPARATOR.matcher(path).find() ? null : decode(path);
    if (decoded == null || decoded.startsWith("//")) {
      return null;
    }
    boolean windows = directory.getFileSystem().getSeparator().equals("\\");
    return SlashPaths.resolve(
        directory, windows && DRIVE.matcher(decoded).lookingAt() ? decoded.substring(1) : decoded);
  }

  /** Returns a file name with the characters escaped that a URL would read otherwise. */
  public static String escape(String path) {
    return path.replace("%", "%25").replace("#", "%23").replace("?", "%3F");
  }

  /** Undoes percent-encoding; malformed text stays as it is. */
  public static String unescape(String text) {
    String decoded = decode(text);
    return decoded == null ? text : decoded;
  }

  static boolean hasScheme(String specifier) {
    return SCHEME.matcher(specifier).lookingAt();
  }

  static boolean isFileUrl(String specifier) {
    return FILE_SCHEME.matcher(specifier).lookingAt();
  }

  /** Returns the still encoded path of a URL. */
  static String pathOf(String url) {
    Matcher scheme = FILE_SCHEME.matcher(url);
    Matcher end = QUERY_OR_HASH.matcher(url);
    return url.substring(
            scheme.lookingAt() ? scheme.end() : 0, end.find() ? end.start() : url.length())
        .replace('\\', '/');
  }

  /** Undoes percent-encoding, or returns null if it is malformed. */
  private static @Nullable String decode(String text) {
    try {
      return text.indexOf('%') < 0
          ? text
          : URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException e) {
      return null;
    }
  }
}
