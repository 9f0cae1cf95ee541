package dev.apisnapshot.internal.snapshot;

import static dev.apisnapshot.internal.snapshot.PortableName.folded;

import dev.apisnapshot.config.Surface;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The names of one package's snapshot files, from the output folder and with {@code /}.
 *
 * <p>A name is the subpath, spelled portably. Only where two differ by case alone does one of them
 * get a mark, and never one that is stored already, so adding an entry renames nothing.
 */
public final class SnapshotNames {
  private final SnapshotSettings settings;
  private final Map<String, String> stems = new HashMap<>();
  private final Map<String, String> spellingByFolded = new HashMap<>();
  private final Set<String> clashing = new HashSet<>();

  /**
   * Names the files of the given subpaths.
   *
   * @param storedNames the names of the stored files of those subpaths
   */
  public SnapshotNames(
      SnapshotSettings settings, Collection<String> subpaths, List<String> storedNames) {
    this.settings = settings;
    // No subpath is spelled like this, so each that folds to one of the two gets a mark.
    spellingByFolded.put("index", "");
    spellingByFolded.put("package", "");
    storedNames.stream().sorted(Comparator.reverseOrder()).forEach(this::claimStored);
    // Lower case sorts last, and is the spelling that should stay plain.
    subpaths.stream()
        .sorted(Comparator.reverseOrder())
        .forEach(subpath -> stems.put(subpath, claimStem(subpath)));
  }

  /** Returns the folder for a package: its name, in which only a scope makes a level. */
  public static String folderOf(String packageName) {
    if (!packageName.matches("(?s)@[^/]+/.+")) {
      return PortableName.of(packageName);
    }
    return Arrays.stream(packageName.substring(1).split("/", 2))
        .map(PortableName::of)
        .collect(Collectors.joining("/", "@", ""));
  }

  /** Returns the name for the first, and mostly only, snapshot of a subpath's surface. */
  public String of(String subpath, Surface surface) {
    return stem(subpath) + extension(surface);
  }

  /** Returns the name for a loader whose surface differs from the first. */
  public String of(String subpath, Surface surface, String loader) {
    String suffix = PortableName.of(loader, Character::isUpperCase);
    return stem(subpath) + "@" + suffix + extension(surface);
  }

  /** Returns whether a name is one that the subpath's surface has under some loader. */
  public boolean belongsTo(String name, String subpath, Surface surface) {
    return name.equals(of(subpath, surface))
        || (name.startsWith(stem(subpath) + "@") && name.endsWith(extension(surface)));
  }

  private String stem(String subpath) {
    return Objects.requireNonNull(stems.get(subpath), subpath);
  }

  private String extension(Surface surface) {
    return extension(surface, settings);
  }

  static String extension(Surface surface, SnapshotSettings settings) {
    return switch (surface) {
      case RUNTIME -> settings.extensionRuntime();
      case TYPES -> settings.extensionDts();
      case SCHEMAS -> ".schemas.jsonc";
    };
  }

  /** Returns the ways in which the name of a snapshot can end. */
  public static Stream<String> endings(SnapshotSettings settings) {
    return Stream.concat(
        Stream.of(Surface.values()).map(surface -> extension(surface, settings)),
        Stream.of(PackageSnapshot.FILE_NAME));
  }

  /** Returns whether a stored name differs from another only by case, and has to give way. */
  public boolean clashes(String storedName) {
    return clashing.contains(storedName);
  }

  private void claimStored(String name) {
    List<String> parts = new ArrayList<>();
    int slash = -1;
    while (name.indexOf('/', slash + 1) >= 0) {
      slash = name.indexOf('/', slash + 1);
      parts.add(name.substring(0, slash + 1));
    }
    for (Surface surface : Surface.values()) {
      if (name.endsWith(extension(surface))) {
        int loaderAt = name.indexOf('@', slash + 1);
        parts.add(
            name.substring(
                0, loaderAt >= 0 ? loaderAt : name.length() - extension(surface).length()));
      }
    }
    if (!parts.equals(List.of("index")) && !parts.stream().allMatch(this::claim)) {
      clashing.add(name);
    }
  }

  private String claimStem(String subpath) {
    if (subpath.equals(".")) {
      return "index";
    }
    List<String> folders = new ArrayList<>(List.of(subpath.substring(2).split("/", -1)));
    String file = folders.remove(folders.size() - 1);
    String path = "";
    for (String folder : folders) {
      boolean looksLikeFile = looksLikeSnapshot(folder);
      path = claimSegment(path, PortableName.of(folder, c -> c == '.' && looksLikeFile), "/");
    }
    return claimSegment(path, PortableName.of(file), "");
  }

  private boolean looksLikeSnapshot(String folder) {
    return endings(settings).anyMatch(ending -> folded(folder).endsWith(folded(ending)));
  }

  private String claimSegment(String parent, String segment, String end) {
    String marked = parent + segment + "+" + capitalsOf(segment) + end;
    String plain = parent + segment + end;
    return spellingByFolded.containsKey(folded(marked)) || !claim(plain) ? marked : plain;
  }

  private boolean claim(String path) {
    return spellingByFolded.computeIfAbsent(folded(path), unused -> path).equals(path);
  }

  /** One bit for each character, which tells apart all spellings that fold alike. */
  private static String capitalsOf(String segment) {
    BigInteger bits = BigInteger.ZERO;
    for (int i = 0; i < segment.length(); i++) {
      bits = Character.isUpperCase(segment.charAt(i)) ? bits.setBit(i) : bits;
    }
    return bits.toString(Character.MAX_RADIX);
  }
}
