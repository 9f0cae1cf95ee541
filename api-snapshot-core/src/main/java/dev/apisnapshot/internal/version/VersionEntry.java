package dev.apisnapshot.internal.version;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.resolve.Loader;
import dev.apisnapshot.internal.snapshot.SnapshotHeader;
import dev.apisnapshot.internal.surface.Branch;
import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.Identities;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.SnapshotId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What each loader sees of one surface of a subpath. One thread fills it. */
public final class VersionEntry {
  private static final List<String> STANDARD_LOADERS =
      Loader.STANDARD.stream().map(Loader::name).toList();
  private static final Comparator<String> LOADER_ORDER =
      Comparator.comparingInt(VersionEntry::rankOf).thenComparing(Comparator.naturalOrder());

  private static final Pattern IMPORTED =
      Pattern.compile("\\b(?:from|import|require)[\\s(]*['\"]([^'\"\\n]+)['\"]");

  /** The content of one file: a surface and the loaders that see it. */
  public record Variant(List<String> loaders, PrintedApi printed) {}

  /** All that an extraction has put into an entry that has no error, as the cache keeps it. */
  record State(
      String subpath,
      Surface surface,
      Map<String, Seen> byLoader,
      Map<String, EntryApi> extracted,
      List<Diagnostic> warnings) {}

  /** A text with its surface. Schemas have none here, since their text is all there is to them. */
  record Seen(String body, @Nullable EntryApi api) {}

  private final String packageName;
  private final String subpath;
  private final Surface surface;
  private final SortedMap<String, PrintedApi> byLoader = new TreeMap<>(LOADER_ORDER);
  private final SortedMap<String, EntryApi> extracted = new TreeMap<>(LOADER_ORDER);
  private final SortedMap<String, Diagnostic> errors = new TreeMap<>(LOADER_ORDER);

  private final Set<String> unresolved = new HashSet<>();
  private final Set<Diagnostic> warnings = new LinkedHashSet<>();

  public VersionEntry(String packageName, String subpath, Surface surface) {
    this.packageName = packageName;
    this.subpath = subpath;
    this.surface = surface;
  }

  private static int rankOf(String loader) {
    int rank = STANDARD_LOADERS.indexOf(loader);
    return rank < 0 ? STANDARD_LOADERS.size() : rank;
  }

  void add(String loader, PrintedApi printed) {
    if (Branch.named(loader).isEmpty()) {
      // The cross-checks must find nothing new in a package whose snapshots are of format 1.
      extracted.put(loader, printed.forFormatOne().api());
    }
    // Loaders that see the same get the same text, and so one file.
    byLoader.put(
        loader, byLoader.values().stream().filter(printed::sameAs).findFirst().orElse(printed));
  }

  /**
   * Adds a surface that loaded only with browser globals. Where the browser's place is taken by
   * another surface it gets a loader of its own, such as {@code browser+require}, and is not lost.
   */
  void addNeedingBrowser(String loader, PrintedApi printed) {
    String browser = Loader.BROWSER.name();
    PrintedApi taken = byLoader.get(browser);
    if (taken == null && !errors.containsKey(browser)) {
      add(browser, printed);
    } else if (taken != null && !taken.sameAs(printed)) {
      add(browser + "+" + loader, printed);
    }
  }

  /** Takes back a variant that was stored or cached, without parsing it. */
  public void restore(Variant variant) {
    variant.loaders().forEach(loader -> byLoader.putIfAbsent(loader, variant.printed()));
  }

  State state() {
    boolean isText = surface == Surface.SCHEMAS;
    Map<String, Seen> seen = new LinkedHashMap<>();
    byLoader.forEach(
        (loader, it) -> seen.put(loader, new Seen(it.body(), isText ? null : it.api())));
    return new State(
        subpath,
        surface,
        seen,
        isText ? Map.of() : new LinkedHashMap<>(extracted),
        List.copyOf(warnings));
  }

  /** Fills this as the extraction did that left the state. */
  void restore(State state) {
    state
        .byLoader()
        .forEach(
            (loader, seen) -> {
              if (seen.api() == null) {
                add(loader, PrintedApi.ofText(surface, seen.body()));
              } else {
                byLoader.put(loader, new PrintedApi(seen.api(), seen.body()));
              }
            });
    extracted.putAll(state.extracted());
    warnings.addAll(state.warnings());
  }

  void fail(String loader, Diagnostic error) {
    errors.put(loader, error.forEntry(subpath));
  }

  /** Records why a branch cannot be read. */
  void warn(Diagnostic fault) {
    warnings.add(fault.forEntry(subpath));
  }

  Set<Diagnostic> warnings() {
    return warnings;
  }

  /** Records a failure to even find a loader's file. */
  void failToResolve(String loader, Diagnostic error) {
    unresolved.add(loader);
    fail(loader, error);
  }

  Set<String> unresolvedLoaders() {
    return unresolved;
  }

  /** Returns this with what an older format did not record taken from the other. */
  VersionEntry inFormatOf(VersionEntry other) {
    VersionEntry upgraded = new VersionEntry(packageName, subpath, surface);
    upgraded.errors.putAll(errors);
    upgraded.unresolved.addAll(unresolved);
    byLoader.forEach(
        (loader, own) ->
            upgraded.byLoader.put(
                loader, own.inFormatOf(other.byLoader.getOrDefault(loader, own))));
    return upgraded;
  }

  /** Returns this with each readable surface edited. Loaders may then see the same. */
  VersionEntry edited(UnaryOperator<EntryApi> edit) {
    VersionEntry result = new VersionEntry(packageName, subpath, surface);
    result.errors.putAll(errors);
    result.warnings.addAll(warnings);
    result.unresolved.addAll(unresolved);
    byLoader.forEach(
        (loader, own) -> {
          if (extracted.isEmpty()) {
            result.byLoader.put(loader, own.edited(edit));
          } else {
            result.add(loader, own.edited(edit));
          }
        });
    extracted.forEach((loader, own) -> result.extracted.put(loader, edit.apply(own)));
    return result;
  }

  /** Returns the surface of each variant that is not damaged. */
  Stream<EntryApi> readable() {
    return variants().stream()
        .map(Variant::printed)
        .filter(printed -> printed.damage().isEmpty())
        .map(PrintedApi::api);
  }

  String specifier() {
    return DeclarationSurface.specifier(packageName, subpath);
  }

  public String subpath() {
    return subpath;
  }

  public Surface surface() {
    return surface;
  }

  public SnapshotId id() {
    return SnapshotId.of(subpath, surface);
  }

  public Set<String> loaders() {
    return byLoader.keySet();
  }

  /** Returns the own surface of each loader but a branch; {@link #seenBy} may give an equal one. */
  Map<String, EntryApi> extracted() {
    if (extracted.isEmpty()
        && byLoader.keySet().stream().anyMatch(it -> Branch.named(it).isEmpty())) {
      throw new IllegalStateException("Only a fresh extraction has each loader's own surface");
    }
    return extracted;
  }

  public @Nullable PrintedApi seenBy(String loader) {
    return byLoader.get(loader);
  }

  /** Returns the package's own subpaths that the texts import, and parses none of them. */
  List<String> importedSubpaths() {
    return variants().stream()
        .flatMap(variant -> IMPORTED.matcher(variant.printed().body()).results())
        .map(found -> new SnapshotHeader(found.group(1), List.of()).subpathIn(packageName))
        .filter(Objects::nonNull)
        .toList();
  }

  /** Returns the {@link Identities} that a loader sees, if need be with a browser's globals. */
  Set<String> identities(String loader) {
    String browser = Loader.BROWSER.name();
    EntryApi api =
        (surface == Surface.RUNTIME
                ? Stream.of(loader, browser + "+" + loader, browser)
                : Stream.of(loader))
            .map(this::seenBy)
            .filter(Objects::nonNull)
            .findFirst()
            .filter(printed -> printed.damage().isEmpty())
            .map(PrintedApi::api)
            .orElse(null);
    if (api instanceof EntryApi.AtRuntime it) {
      return Identities.in(it.surface());
    }
    return api instanceof EntryApi.Declared it ? Identities.in(it.surface()) : Set.of();
  }

  /** Returns whether this was extracted otherwise because the stored snapshot is of format 1. */
  public boolean dependsOnFormatOne() {
    return byLoader.values().stream().anyMatch(PrintedApi::hasFormForFormatOne);
  }

  public boolean isInFormatOne() {
    return byLoader.values().stream().anyMatch(seen -> seen.format() == SnapshotHeader.FORMAT_ONE);
  }

  public List<Diagnostic> errors() {
    return errors.values().stream().distinct().toList();
  }

  public List<Variant> variants() {
    Map<String, Variant> byBody = new LinkedHashMap<>();
    byLoader.forEach(
        (loader, printed) ->
            byBody
                .computeIfAbsent(printed.body(), unused -> new Variant(new ArrayList<>(), printed))
                .loaders()
                .add(loader));
    return List.copyOf(byBody.values());
  }

  /** Returns the whole text of a file. */
  public String textOf(Variant variant) {
    return SnapshotHeader.of(packageName, subpath, variant.loaders())
            .print(variant.printed().format())
        + variant.printed().body();
  }
}
