package dev.apisnapshot.internal.check;

import dev.apisnapshot.internal.check.CurrentEntry.Printed;
import dev.apisnapshot.internal.check.CurrentEntry.Variant;
import dev.apisnapshot.internal.snapshot.SnapshotNames;
import dev.apisnapshot.internal.snapshot.SnapshotStore;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Compares one surface of a subpath with its stored files, loader by loader. How the loaders are
 * spread over files, and what the files are called, is no part of the API.
 */
final class EntryComparison {
  private final CurrentEntry current;
  private final List<StoredSnapshot> stored;
  private final SnapshotNames names;
  private final Comparison result;
  private final Map<String, StoredSnapshot> storedByLoader = new LinkedHashMap<>();
  private final Set<StoredSnapshot> damaged = new HashSet<>();

  /** Files that match, but record less than an update would. */
  private final Set<StoredSnapshot> stale = new HashSet<>();

  private final Set<String> changedLoaders = new LinkedHashSet<>();

  EntryComparison(
      CurrentEntry current, List<StoredSnapshot> stored, SnapshotNames names, SnapshotStore store) {
    this.current = current;
    this.stored = stored;
    this.names = names;
    this.result = new Comparison(store);
    stored.forEach(this::index);
    findChangedLoaders();
    current.variants().forEach(this::show);
    showRemoved();
    if (!changedLoaders.isEmpty() || !damaged.isEmpty() || !stale.isEmpty()) {
      planUpdate();
    }
  }

  CurrentEntry current() {
    return current;
  }

  Comparison result() {
    return result;
  }

  /** Returns the loaders that were added, were removed or see another surface. */
  Set<String> changedLoaders() {
    return changedLoaders;
  }

  Set<String> storedLoaders() {
    return storedByLoader.keySet();
  }

  /** Returns whether an update would write one of the files in a newer format. */
  boolean hasOlderFormat() {
    return storedByLoader.entrySet().stream()
        .anyMatch(
            file -> {
              Printed seen = current.seenBy(file.getKey());
              return seen != null && file.getValue().file().format() < seen.format();
            });
  }

  String mainName() {
    return names.of(current.subpath(), current.surface());
  }

  private void index(StoredSnapshot file) {
    guarded(file, file::requireHeader);
    for (String loader : file.loaders()) {
      StoredSnapshot earlier = storedByLoader.putIfAbsent(loader, file);
      if (earlier != null && damaged.add(file)) {
        result.damage.add(file.duplicateOf(earlier));
      }
    }
  }

  private void findChangedLoaders() {
    boolean loadersUnknown = stored.stream().anyMatch(file -> file.loaders().isEmpty());
    for (String loader : current.loaders()) {
      StoredSnapshot file = storedByLoader.get(loader);
      if (file != null) {
        guarded(file, () -> compare(loader, file));
      } else if (!loadersUnknown) {
        changedLoaders.add(loader);
      }
    }
    // After an error it is unknown which loaders there are: it may have hidden `browser`, too.
    if (current.errors().isEmpty()) {
      storedByLoader.keySet().stream()
          .filter(loader -> !current.loaders().contains(loader))
          .forEach(changedLoaders::add);
    }
  }

  private void compare(String loader, StoredSnapshot file) {
    Printed seen = Objects.requireNonNull(current.seenBy(loader));
    if (!file.matches(seen)) {
      changedLoaders.add(loader);
    } else if (file.isStaleBeside(seen)) {
      stale.add(file);
    }
  }

  private void guarded(StoredSnapshot file, Runnable step) {
    if (!damaged.contains(file)) {
      Faults.of(step)
          .ifPresent(
              fault -> {
                damaged.add(file);
                result.damage.add(fault.forEntry(current.subpath()));
              });
    }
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

  /** Returns whether the file may be the only record of a loader that failed today. */
  private boolean mustStay(StoredSnapshot file) {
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
