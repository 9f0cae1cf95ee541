package dev.apisnapshot.internal.commands.check;

import dev.apisnapshot.internal.compare.VersionComparison;
import dev.apisnapshot.internal.snapshot.SnapshotNames;
import dev.apisnapshot.internal.surface.Branch;
import dev.apisnapshot.internal.version.PrintedApi;
import dev.apisnapshot.internal.version.SnapshotFolder;
import dev.apisnapshot.internal.version.StoredSnapshot;
import dev.apisnapshot.internal.version.VersionEntry;
import dev.apisnapshot.internal.version.VersionEntry.Variant;
import dev.apisnapshot.result.Diagnostic;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Shows how one surface of a subpath stands to its stored files, and plans their update. How the
 * loaders are spread over files, and what the files are called, is no part of the API.
 */
final class EntryFiles {
  private final VersionEntry current;
  private final List<StoredSnapshot> stored;
  private final SnapshotNames names;
  private final FilePlan result;
  private final Set<String> changedLoaders;
  private final Predicate<String> isChecked;
  private final Map<String, StoredSnapshot> storedByLoader = new LinkedHashMap<>();
  private final Set<StoredSnapshot> damaged = new HashSet<>();

  /** Files that match, but record less than an update would, or need another name. */
  private final Set<StoredSnapshot> stale = new HashSet<>();

  EntryFiles(
      VersionEntry current,
      VersionEntry recorded,
      VersionComparison comparison,
      SnapshotFolder folder,
      SnapshotNames names,
      Predicate<String> isChecked) {
    this.isChecked = isChecked;
    this.current = current;
    this.stored = folder.byId().getOrDefault(current.id(), List.of());
    this.names = names;
    this.result = new FilePlan(folder.store());
    this.changedLoaders = comparison.changedLoaders(current.id());
    stored.forEach(
        file -> file.loaders().forEach(loader -> storedByLoader.putIfAbsent(loader, file)));
    folder.misfiled(current.id()).forEach(this::markDamaged);
    Map<String, Diagnostic> unreadable = comparison.unreadable(current.id());
    storedByLoader.forEach(
        (loader, file) -> {
          if (unreadable.containsKey(loader)) {
            markDamaged(file, unreadable.get(loader));
          } else if (!changedLoaders.contains(loader)
              && isStale(recorded.seenBy(loader), current.seenBy(loader))) {
            stale.add(file);
          }
        });
    stored.stream().filter(file -> names.clashes(file.file().name())).forEach(stale::add);
    stored.stream().filter(this::recordsFormerBranch).forEach(stale::add);
    current.variants().forEach(this::show);
    showRemoved();
    if (!changedLoaders.isEmpty() || !damaged.isEmpty() || !stale.isEmpty()) {
      planUpdate();
    }
  }

  private void markDamaged(StoredSnapshot file, Diagnostic fault) {
    if (damaged.add(file)) {
      result.damage.add(fault);
    }
  }

  /** A branch that broke, or that now has other releases, is not among the changed loaders. */
  private boolean recordsFormerBranch(StoredSnapshot file) {
    return current.errors().isEmpty()
        && file.loaders().stream()
            .anyMatch(loader -> Branch.named(loader).isPresent() && current.seenBy(loader) == null);
  }

  private static boolean isStale(@Nullable PrintedApi recorded, @Nullable PrintedApi seen) {
    return recorded != null && seen != null && recorded.isStaleBeside(seen);
  }

  VersionEntry current() {
    return current;
  }

  FilePlan result() {
    return result;
  }

  /** Returns the loaders that were added, were removed or see another surface. */
  Set<String> changedLoaders() {
    return changedLoaders;
  }

  boolean seemsNew() {
    return stored.isEmpty() && !changedLoaders.isEmpty();
  }

  Set<String> storedLoaders() {
    return storedByLoader.keySet();
  }

  /** Returns whether an update would write one of the files in a newer format. */
  boolean hasOlderFormat() {
    return storedByLoader.entrySet().stream()
        .anyMatch(
            file -> {
              PrintedApi seen = current.seenBy(file.getKey());
              return seen != null && file.getValue().file().format() < seen.format();
            });
  }

  String mainName() {
    return names.of(current.subpath(), current.surface());
  }

  /** Shows a variant against each file that held one of its changed loaders. */
  private void show(Variant variant) {
    String text = current.textOf(variant);
    List<String> changed = variant.loaders().stream().filter(changedLoaders::contains).toList();
    List<StoredSnapshot> before = filesOf(changed);
    if (before.isEmpty()) {
      before = filesOf(variant.loaders());
    }
    for (StoredSnapshot file : before) {
      if (changed.isEmpty() && file.loaders().stream().noneMatch(this::isRemoved)) {
        result.same(file.file().name(), file.file().text(), text);
      } else {
        result.differs(file.file().name(), file.file().text(), text);
      }
    }
    if (before.isEmpty() && !changed.isEmpty()) {
      result.differs(nameOf(variant, List.of()), "", text);
    }
  }

  private void showRemoved() {
    for (StoredSnapshot file : stored) {
      if (!file.loaders().isEmpty() && file.loaders().stream().allMatch(this::isRemoved)) {
        result.differs(file.file().name(), file.file().text(), "");
      } else {
        result.same(file.file().name(), file.file().text(), "");
      }
    }
  }

  private boolean isRemoved(String loader) {
    return changedLoaders.contains(loader) && !current.loaders().contains(loader);
  }

  private List<StoredSnapshot> filesOf(List<String> loaders) {
    return loaders.stream().map(storedByLoader::get).filter(Objects::nonNull).distinct().toList();
  }

  private void planUpdate() {
    List<StoredSnapshot> frozen = stored.stream().filter(this::mustStay).toList();
    result.outdated.addAll(
        stored.stream().filter(file -> !frozen.contains(file)).map(StoredSnapshot::file).toList());
    for (Variant whole : current.variants()) {
      List<String> loaders = new ArrayList<>(whole.loaders());
      frozen.forEach(file -> loaders.removeAll(file.loaders()));
      if (!loaders.isEmpty()) {
        Variant variant = new Variant(loaders, whole.printed());
        plan(nameOf(variant, frozen), variant);
      }
    }
  }

  private void plan(String name, Variant variant) {
    StoredSnapshot file = storedByLoader.get(variant.loaders().get(0));
    boolean upToDate =
        file != null
            && !damaged.contains(file)
            && !stale.contains(file)
            && file.file().name().equals(name)
            && file.loaders().equals(variant.loaders())
            && variant.loaders().stream().noneMatch(changedLoaders::contains);
    if (file != null && upToDate) {
      result.outdated.remove(file.file());
    } else {
      result.writes.put(name, current.textOf(variant));
    }
  }

  /**
   * Returns whether the file may be the only record of a loader that failed or was left out. A
   * condition that is left out and shares a file with checked loaders drops out when that is
   * rewritten.
   */
  private boolean mustStay(StoredSnapshot file) {
    if (!file.loaders().isEmpty() && file.loaders().stream().noneMatch(isChecked)) {
      return true;
    }
    return !current.errors().isEmpty()
        && (file.loaders().isEmpty() || !current.loaders().containsAll(file.loaders()));
  }

  /** Returns whether an update would leave a change unrecorded, because its file must stay. */
  boolean isBlocked() {
    return filesOf(List.copyOf(changedLoaders)).stream().anyMatch(this::mustStay);
  }

  private String nameOf(Variant variant, List<StoredSnapshot> frozen) {
    String loader = variant.loaders().get(0);
    boolean takesMainName =
        current.loaders().iterator().next().equals(loader)
            && frozen.stream().noneMatch(file -> file.file().name().equalsIgnoreCase(mainName()));
    return takesMainName ? mainName() : names.of(current.subpath(), current.surface(), loader);
  }
}
