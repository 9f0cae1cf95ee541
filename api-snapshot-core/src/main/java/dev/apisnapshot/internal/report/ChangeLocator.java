package dev.apisnapshot.internal.report;

import dev.apisnapshot.internal.report.ChangedLines.Side;
import dev.apisnapshot.internal.snapshot.PackageSnapshot;
import dev.apisnapshot.result.Change;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the line that a change is about. It follows the change's subject down both versions of a
 * snapshot, and takes a line that differs there.
 */
public final class ChangeLocator {
  private static final int FOR_CHANGED_LINE = 1_000;
  private static final int MOST_TYPES_FOLLOWED = 50;
  private static final Pattern SEGMENT = Pattern.compile("'[^']*+'|[^.]++");
  private static final Pattern MODULE_BLOCK = Pattern.compile("`declare module ('.*')`");

  /** The same declarations or members in both versions. */
  private record Pair(Side old, Side now) {
    Pair members(String name) {
      return new Pair(old.members(name), now.members(name));
    }

    Pair declarations(String name) {
      return new Pair(
          new Side(old.outline(), old.outline().declarations(name)),
          new Side(now.outline(), now.outline().declarations(name)));
    }

    boolean isEmpty() {
      return old.parts().isEmpty() && now.parts().isEmpty();
    }
  }

  private final List<FileChange> files;
  private final Map<FileChange, Pair> outlines = new HashMap<>();
  private final Map<Pair, ChangedLines> compared = new HashMap<>();

  ChangeLocator(List<FileChange> files) {
    this.files = files.stream().filter(file -> !file.expected().equals(file.actual())).toList();
  }

  /**
   * Returns the changes with their places in the stored files. A new member has the line of what it
   * was added to, and a new export has none.
   */
  public static List<Change> locate(List<Change> changes, List<FileChange> files) {
    ChangeLocator locator =
        new ChangeLocator(files.stream().filter(file -> !file.expected().isEmpty()).toList());
    return changes.stream()
        .map(it -> locator.find(it).map(at -> it.at(at.file().name(), at.storedLine())).orElse(it))
        .toList();
  }

  /** Returns the most exact place in any of the files, the first of equals. */
  Optional<ChangePlace> find(Change change) {
    return files.stream()
        .map(file -> placeIn(file, change))
        .min(Comparator.comparing(ChangePlace::exactness).reversed());
  }

  private ChangePlace placeIn(FileChange file, Change change) {
    boolean isManifest = file.name().endsWith(PackageSnapshot.FILE_NAME);
    List<String> names = isManifest ? namesInManifest(change) : namesOf(change);
    Pair whole =
        outlines.computeIfAbsent(file, it -> new Pair(sideOf(it.expected()), sideOf(it.actual())));
    List<Pair> trail = trailOf(whole, names);
    int owner = trail.stream().mapToInt(it -> it.old.head()).reduce(0, (a, b) -> b > 0 ? b : a);
    // The whole file is a place only for what has no name, such as `export *`.
    List<Pair> places = change.export().isEmpty() ? concat(whole, trail) : trail;
    for (int i = places.size() - 1; i >= 0; i--) {
      ChangedLines changed =
          changedIn(places.get(i), /* followTypes= */ !places.get(i).equals(whole));
      if (!changed.isEmpty()) {
        int before = LineChooser.forStored(change).among(changed.before(), whole.old.outline());
        int after = LineChooser.forCurrent(change).among(changed.after(), whole.now.outline());
        // Another overload may have changed too.
        return new ChangePlace(
            file,
            after > 0 && change.rule().equals("overload-added") ? 0 : before,
            before > 0 && change.rule().equals("overload-removed") ? 0 : after,
            owner,
            FOR_CHANGED_LINE + i);
      }
    }
    return new ChangePlace(file, 0, 0, owner, trail.size());
  }

  private static Side sideOf(String text) {
    SnapshotOutline outline = new SnapshotOutline(text);
    return new Side(outline, List.of(outline.file()));
  }

  private static List<Pair> concat(Pair first, List<Pair> rest) {
    return Stream.concat(Stream.of(first), rest.stream()).toList();
  }

  private static List<String> namesInManifest(Change change) {
    return switch (change.rule()) {
      case "bin-added", "bin-removed" -> List.of("bin");
      case "command-broken", "command-mended" -> List.of("bin");
      case "peer-required", "peer-optional", "peer-removed" -> List.of("peerDependencies");
      case "deep-imports-opened", "deep-imports-closed" -> List.of("deepImports");
      case "package-renamed" -> List.of("name");
      default -> change.entry().map(entry -> List.of("subpaths", entry)).orElse(List.of());
    };
  }

  private static List<String> namesOf(Change change) {
    List<String> subject =
        change.subject().isEmpty() ? change.export().stream().toList() : change.subject();
    return subject.stream().map(SnapshotOutline::plain).toList();
  }

  /** Returns what each name leads to, for as long as either version has it. */
  private List<Pair> trailOf(Pair whole, List<String> subject) {
    if (subject.isEmpty()) {
      return List.of();
    }
    List<String> names = new ArrayList<>(rootOf(whole, subject.get(0)));
    names.addAll(subject.subList(1, subject.size()));
    List<Pair> trail = new ArrayList<>();
    Pair at = whole;
    for (String name : names) {
      at = trail.isEmpty() ? whole.declarations(name) : memberOf(at, name);
      if (at.isEmpty()) {
        break;
      }
      trail.add(at);
    }
    return trail;
  }

  /** An export's name may hold dots itself, or be that of a member of a namespace. */
  private static List<String> rootOf(Pair whole, String root) {
    Matcher block = MODULE_BLOCK.matcher(root);
    String name =
        block.matches()
            ? block.group(1)
            : root.replace("`export =`", "=").replace("the global ", "");
    List<String> segments =
        SEGMENT.matcher(name).results().map(it -> SnapshotOutline.plain(it.group())).toList();
    return segments.isEmpty() || !whole.declarations(name).isEmpty() ? List.of(name) : segments;
  }

  /** A member that is not written out may be one of a type that is named there, or of a base. */
  private Pair memberOf(Pair owner, String name) {
    Pair own = owner.members(name);
    // What is written on the owner's changed line is nearer than a namesake elsewhere.
    return !own.isEmpty() || !changedIn(owner, /* followTypes= */ false).isEmpty()
        ? own
        : typesIn(owner).stream()
            .map(type -> type.members(name))
            .filter(found -> !found.isEmpty())
            .findFirst()
            .orElse(own);
  }

  private ChangedLines changedIn(Pair place, boolean followTypes) {
    ChangedLines own = compared.computeIfAbsent(place, it -> ChangedLines.between(it.old, it.now));
    return !own.isEmpty() || !followTypes
        ? own
        : typesIn(place).stream()
            .map(type -> changedIn(type, /* followTypes= */ false))
            .filter(changed -> !changed.isEmpty())
            .findFirst()
            .orElse(own);
  }

  /** Returns the declarations that a place refers to, the nearest first. */
  private static List<Pair> typesIn(Pair place) {
    List<Pair> found = new ArrayList<>(List.of(place));
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < found.size() && found.size() <= MOST_TYPES_FOLLOWED; i++) {
      Stream.of(found.get(i).old, found.get(i).now)
          .flatMap(Side::text)
          .flatMap(line -> LineChooser.tokensOf(line).stream())
          .filter(seen::add)
          .map(place::declarations)
          .filter(type -> !type.isEmpty() && !type.equals(place))
          .forEach(found::add);
    }
    return found.subList(1, found.size());
  }
}
