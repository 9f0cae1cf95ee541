package dev.apisnapshot.internal.runtime;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.entries.EntryPoint;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.resolve.Loader;
import dev.apisnapshot.internal.resolve.Request;
import dev.apisnapshot.internal.resolve.Resolution;
import dev.apisnapshot.result.ApiSnapshotException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Evaluates the entry points of one package, each in a realm of its own. It is thread-safe.
 *
 * <p>{@link EntryAttempts} decides how to run a file, an {@link Evaluation} runs it once, and
 * {@link Watchdog} bounds its time and memory.
 */
public final class RuntimeExtractor implements AutoCloseable {
  static {
    // Test runners turn assertions on, and those of GraalJS then reject some valid scripts.
    ClassLoader loader = RuntimeExtractor.class.getClassLoader();
    loader.setPackageAssertionStatus("com.oracle.js", false);
    loader.setPackageAssertionStatus("com.oracle.truffle", false);
  }

  private record Script(Path file, boolean namedDirectly, boolean bundled, boolean inBrowser) {}

  /** What an evaluation gave, and the answers of the resolver on which that depends. */
  private record Memo(ResolutionLog log, EntryAttempts.Result result) {}

  private final PackageInputs inputs;
  private final Map<Script, List<Memo>> memos = new ConcurrentHashMap<>();

  /** Creates an extractor. GraalJS starts only when the first entry is evaluated. */
  public RuntimeExtractor(InputFiles files, Manifests manifests, Options options) {
    this.inputs = PackageInputs.of(files, manifests, options);
  }

  /**
   * Evaluates an entry point that has a script.
   *
   * @throws ApiSnapshotException if it cannot be loaded
   */
  public RuntimeOutcome extract(EntryPoint entry) {
    EntryAttempts.Result attempted = resultFor(entry);
    if (attempted instanceof EntryAttempts.Failure failure) {
      if (failure.thrownByPackage() && isOnlyForNode(entry)) {
        return new RuntimeOutcome.NotForBrowsers();
      }
      throw new ApiSnapshotException(failure.error().diagnostic(), failure.error());
    }
    EntryAttempts.Success result = (EntryAttempts.Success) attempted;
    if (result.awaits() && entry.loader().request() == Request.REQUIRE) {
      return new RuntimeOutcome.NotRequirable();
    }
    return result.neededBrowser()
        ? new RuntimeOutcome.NeedsBrowser(result.surface())
        : new RuntimeOutcome.Loaded(result.surface());
  }

  private boolean isOnlyForNode(EntryPoint entry) {
    PackageJson manifest = inputs.manifests().at(inputs.files().root());
    if (!entry.loader().equals(Loader.BROWSER) || entry.subpath().equals(".") || manifest == null) {
      return false;
    }
    return inputs.resolver().resolveEntry(manifest, entry.subpath(), Loader.IMPORT)
            instanceof Resolution.File forNode
        && forNode.realPath().equals(entry.script())
        && resultFor(
                new EntryPoint(
                    entry.subpath(), Loader.IMPORT, entry.script(), null, entry.namedDirectly()))
            instanceof EntryAttempts.Success success
        && !success.neededBrowser();
  }

  private EntryAttempts.Result resultFor(EntryPoint entry) {
    Path file = Objects.requireNonNull(entry.script(), "the entry has no script");
    Loader loader = entry.loader();
    Script script =
        new Script(file, entry.namedDirectly(), loader.isBundler(), loader.equals(Loader.BROWSER));
    List<Memo> earlier = memos.computeIfAbsent(script, key -> new ArrayList<>());
    synchronized (earlier) {
      for (Memo memo : earlier) {
        if (memo.log().holdsFor(loader)) {
          return memo.result();
        }
      }
      ResolutionLog log = new ResolutionLog(inputs.resolver(), loader);
      EntryAttempts.Result result = new EntryAttempts(inputs, log, file).run(entry.namedDirectly());
      earlier.add(new Memo(log, result));
      return result;
    }
  }

  /** Forgets the results. The engine and its parsed sources stay for the next package. */
  @Override
  public void close() {
    memos.clear();
  }
}
