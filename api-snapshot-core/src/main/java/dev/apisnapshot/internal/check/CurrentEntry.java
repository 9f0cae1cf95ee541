package dev.apisnapshot.internal.check;

import dev.apisnapshot.config.Surface;
import dev.apisnapshot.internal.resolve.Loader;
import dev.apisnapshot.internal.snapshot.SnapshotHeader;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.SnapshotId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What each loader sees today of one surface of a subpath. One thread fills it. */
final class CurrentEntry {
  private static final List<String> STANDARD_LOADERS =
      Loader.STANDARD.stream().map(Loader::name).toList();
  private static final Comparator<String> LOADER_ORDER =
      Comparator.comparingInt(CurrentEntry::rankOf).thenComparing(Comparator.naturalOrder());

  /** A surface with its text. */
  static final class Printed {
    private final Supplier<Api> source;
    private final String body;
    private final int format;
    private @Nullable Api api;

    Printed(Api api, String body) {
      this(api, body, api.format());
    }

    Printed(Api api, String body, int format) {
      this(() -> api, body, format);
    }

    private Printed(Supplier<Api> source, String body, int format) {
      this.source = source;
      this.body = body;
      this.format = format;
    }

    /** Returns a surface that is parsed only if its text is not enough. */
    static Printed ofText(Surface surface, String body) {
      return new Printed(() -> Api.read(surface, body, "the cache"), body, SnapshotHeader.FORMAT);
    }

    Api api() {
      if (api == null) {
        api = source.get();
      }
      return api;
    }

    String body() {
      return body;
    }

    int format() {
      return format;
    }

    /** Returns this with what an older format did not record taken from the other. */
    Printed inFormatOf(Printed other) {
      return format < other.format
          ? new Printed(() -> api().upgradedBy(other.api()), body, other.format)
          : this;
    }

    boolean sameAs(Printed other) {
      return body.equals(other.body) || api().sameAs(other.api());
    }
  }

  /** The content of one file: a surface and the loaders that see it. */
  record Variant(List<String> loaders, Printed printed) {}

  private final String packageName;
  private final String subpath;
  private final Surface surface;
  private final SortedMap<String, Printed> byLoader = new TreeMap<>(LOADER_ORDER);
  private final SortedMap<String, Api> extracted = new TreeMap<>(LOADER_ORDER);
  private final SortedMap<String, Diagnostic> errors = new TreeMap<>(LOADER_ORDER);

  CurrentEntry(String packageName, String subpath, Surface surface) {
    this.packageName = packageName;
    this.subpath = subpath;
    this.surface = surface;
  }

  private static int rankOf(String loader) {
    int rank = STANDARD_LOADERS.indexOf(loader);
    return rank < 0 ? STANDARD_LOADERS.size() : rank;
  }

  void add(String loader, Printed printed) {
    extracted.put(loader, printed.api());
    // Loaders that see the same get the same text, and so one file.
    byLoader.put(
        loader, byLoader.values().stream().filter(printed::sameAs).findFirst().orElse(printed));
  }

  /**
   * Adds a surface that loaded only with browser globals. Where the browser's place is taken by
   * another surface it gets a loader of its own, such as {@code browser+require}, and is not lost.
   */
  void addNeedingBrowser(String loader, Printed printed) {
    String browser = Loader.BROWSER.name();
    Printed taken = byLoader.get(browser);
    if (taken == null && !errors.containsKey(browser)) {
      add(browser, printed);
    } else if (taken != null && !taken.sameAs(printed)) {
      add(browser + "+" + loader, printed);
    }
  }

  /** Takes back one of the {@link #variants} of an earlier run. */
  void restore(Variant variant) {
    variant.loaders().forEach(loader -> byLoader.put(loader, variant.printed()));
  }

  void fail(String loader, Diagnostic error) {
    errors.put(loader, error.forEntry(subpath));
  }

  String subpath() {
    return subpath;
  }

  Surface surface() {
    return surface;
  }

  SnapshotId id() {
    return SnapshotId.of(subpath, surface);
  }

  Set<String> loaders() {
    return byLoader.keySet();
  }

  /** Returns each loader's own surface, where {@link #seenBy} may give an equal one. */
  Map<String, Api> extracted() {
    if (extracted.isEmpty() && !byLoader.isEmpty()) {
      throw new IllegalStateException("What needs the extracted surfaces belongs in a Reading");
    }
    return extracted;
  }

  @Nullable Printed seenBy(String loader) {
    return byLoader.get(loader);
  }

  boolean isInFormatOne() {
    return byLoader.values().stream().anyMatch(seen -> seen.format() == SnapshotHeader.FORMAT_ONE);
  }

  List<Diagnostic> errors() {
    return errors.values().stream().distinct().toList();
  }

  List<Variant> variants() {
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
  String textOf(Variant variant) {
    return SnapshotHeader.of(packageName, subpath, variant.loaders())
            .print(variant.printed().format())
        + variant.printed().body();
  }
}
