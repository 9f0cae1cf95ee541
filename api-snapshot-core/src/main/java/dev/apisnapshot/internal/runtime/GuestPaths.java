package dev.apisnapshot.internal.runtime;

import dev.apisnapshot.internal.files.SlashPaths;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Gives files the POSIX paths that evaluated code sees, which are the same wherever the package
 * lies: its folder is {@code /up8/…/up1/package}, and {@code upN} is the folder N levels above it.
 */
final class GuestPaths {
  private static final int LEVELS = 8;
  private static final String ELSEWHERE = "/elsewhere/";

  private record Mount(Path real, String guest) {}

  /** The package's folder first, then those above it. */
  private final List<Mount> mounts = new ArrayList<>();

  private final Map<Path, String> guestPaths = new ConcurrentHashMap<>();
  private final Map<String, Path> realPaths = new ConcurrentHashMap<>();

  /** The roots of other file systems, such as an archive's, by the first name in their paths. */
  private final Map<String, Path> otherRoots = new ConcurrentHashMap<>();

  GuestPaths(Path root) {
    StringBuilder guest = new StringBuilder();
    for (int level = LEVELS; level > 0; level--) {
      guest.append("/up").append(level);
    }
    guest.append("/package");
    for (Path real = root; real != null && !guest.isEmpty(); real = real.getParent()) {
      mounts.add(new Mount(real, guest.toString()));
      guest.setLength(guest.lastIndexOf("/"));
    }
  }

  String root() {
    return mounts.get(0).guest();
  }

  String guest(Path real) {
    return guestPaths.computeIfAbsent(
        real,
        key -> {
          String guest = mounted(key);
          realPaths.put(guest, key);
          return guest;
        });
  }

  private String mounted(Path real) {
    for (Mount mount : mounts) {
      if (real.startsWith(mount.real())) {
        return real.equals(mount.real())
            ? mount.guest()
            : mount.guest() + "/" + SlashPaths.between(mount.real(), real);
      }
    }
    String rest = real.toString().replace('\\', '/').replaceFirst("^/", "");
    if (real.getRoot() != null) {
      otherRoots.put(firstName(rest), real.getRoot());
    }
    return ELSEWHERE + rest;
  }

  private static String firstName(String path) {
    return path.split("/", 2)[0];
  }

  /** Returns the file behind a path, which may be relative to the package, or null if none is. */
  @Nullable Path real(String guestPath) {
    Path known = realPaths.get(guestPath);
    if (known != null) {
      return known;
    }
    String path = normalize(guestPath.startsWith("/") ? guestPath : root() + "/" + guestPath);
    for (Mount mount : mounts) {
      if (path.startsWith(mount.guest() + "/")) {
        return SlashPaths.resolve(mount.real(), path.substring(mount.guest().length() + 1));
      }
    }
    if (!path.startsWith(ELSEWHERE)) {
      return null;
    }
    String rest = path.substring(ELSEWHERE.length());
    Path top = otherRoots.getOrDefault(firstName(rest), mounts.get(0).real().getRoot());
    return top == null ? null : SlashPaths.resolve(top, rest);
  }

  /** Returns the path without dot segments, and with a slash at its end. */
  private static String normalize(String absolute) {
    Deque<String> segments = new ArrayDeque<>();
    for (String segment : absolute.split("/", -1)) {
      if (segment.equals("..")) {
        segments.pollLast();
      } else if (!segment.isEmpty() && !segment.equals(".")) {
        segments.add(segment);
      }
    }
    return "/" + String.join("/", segments) + "/";
  }

  /** Rewrites the paths and file URLs in a message as diagnostics show them. */
  String display(String message) {
    String shown = message;
    for (int level = 0; level < mounts.size(); level++) {
      String folder = mounts.get(level).guest() + "/";
      String way = "../".repeat(level);
      shown = shown.replace("file://" + folder, way).replace(folder, way);
    }
    return shown.replace(ELSEWHERE, "/");
  }

  static String toUrl(String guestPath) {
    StringBuilder url = new StringBuilder("file://");
    for (byte b : guestPath.getBytes(StandardCharsets.UTF_8)) {
      if (b > ' ' && b < 0x7F && "\"#%<>?[\\]^`{|}~".indexOf(b) < 0) {
        url.append((char) b);
      } else {
        url.append(String.format(Locale.ROOT, "%%%02X", b & 0xFF));
      }
    }
    return url.toString();
  }

  /** Returns the path of a file URL, or of one that has only a path, without query and hash. */
  static String fromUrl(String url) {
    return decode(url.replaceFirst("^file:(//(localhost)?)?", "").replaceFirst("[?#].*", ""));
  }

  /** Undoes percent-encoding. Text that is not well encoded stands for itself. */
  static String decode(String text) {
    try {
      return URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException malformed) {
      return text;
    }
  }
}
