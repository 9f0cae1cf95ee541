package dev.apisnapshot.internal.runtime.engine;

import com.oracle.js.parser.ir.Module;
import com.oracle.js.parser.ir.Module.ExportEntry;
import com.oracle.js.parser.ir.Module.ImportEntry;
import com.oracle.js.parser.ir.Module.ModuleRequest;
import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.JSFrameUtil;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.builtins.JSPromise;
import com.oracle.truffle.js.runtime.builtins.JSPromiseObject;
import com.oracle.truffle.js.runtime.objects.AbstractModuleRecord;
import com.oracle.truffle.js.runtime.objects.CyclicModuleRecord.Status;
import com.oracle.truffle.js.runtime.objects.ExportResolution;
import com.oracle.truffle.js.runtime.objects.JSModuleRecord;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An ES module made from source text. */
public final class SourceModule extends ModuleRecord {
  /** Finds the module behind an import, given the value of its {@code type} attribute. */
  @FunctionalInterface
  public interface Linker {
    ModuleRecord resolve(SourceModule importer, String specifier, @Nullable String type);
  }

  /**
   * What a module takes from one specifier.
   *
   * @param names those that it imports or re-exports one by one
   * @param namespaces the local names of its {@code import * as}
   * @param passesOnAll whether it has {@code export *}, with or without a name
   */
  public record Uses(Set<String> names, List<String> namespaces, boolean passesOnAll) {
    public static final Uses EVERYTHING = new Uses(Set.of(), List.of(), true);
  }

  /** An imported name that the other module lacks, or has from two {@code export *}. */
  public record BrokenImport(
      SourceModule importer, String specifier, String name, boolean ambiguous) {}

  private final JSModuleRecord module;

  /** Parses the text, or throws {@link SyntaxFault}. */
  public SourceModule(Realm realm, String name, String text, Linker linker) {
    super(realm);
    this.module =
        new JSModuleRecord(
            CompiledSources.module(realm.internal().getContext(), name, text),
            (referrer, request) -> {
              SourceModule importer = (SourceModule) ((JSModuleRecord) referrer).getHostDefined();
              String specifier = request.specifier().toJavaStringUncached();
              return linker.resolve(importer, specifier, typeOf(request)).internal();
            },
            this);
  }

  public String name() {
    return module.getSource().getName();
  }

  public String text() {
    return module.getSource().getCharacters().toString();
  }

  public boolean hasImportsOrExports() {
    return !module.getRequestedModules().isEmpty() || !module.getModule().getExports().isEmpty();
  }

  public Uses uses(String specifier) {
    Set<String> names = new LinkedHashSet<>();
    List<String> namespaces = new ArrayList<>();
    boolean passesOnAll = false;
    for (ImportEntry entry : module.getModule().getImportEntries()) {
      if (isFor(entry.getModuleRequest(), specifier)) {
        if (entry.getImportName().equals(Module.STAR_NAME)) {
          namespaces.add(entry.getLocalName().toJavaStringUncached());
        } else {
          names.add(entry.getImportName().toJavaStringUncached());
        }
      }
    }
    for (ExportEntry entry : module.getModule().getIndirectExportEntries()) {
      if (isFor(entry.getModuleRequest(), specifier)) {
        if (entry.getImportName().equals(Module.STAR_NAME)) {
          passesOnAll = true;
        } else {
          names.add(entry.getImportName().toJavaStringUncached());
        }
      }
    }
    for (ExportEntry entry : module.getModule().getStarExportEntries()) {
      passesOnAll |= isFor(entry.getModuleRequest(), specifier);
    }
    return new Uses(names, namespaces, passesOnAll);
  }

  private static boolean isFor(ModuleRequest request, String specifier) {
    return request.specifier().toJavaStringUncached().equals(specifier);
  }

  /** Makes an {@code import * as} of this linked module stand for another value. */
  public void rebindNamespace(String localName, Object value) {
    MaterializedFrame frame = module.getEnvironment();
    JSFrameUtil.findOptionalFrameSlotIndex(
            frame.getFrameDescriptor(), Strings.fromJavaString(localName))
        .ifPresent(slot -> frame.setObject(slot, value));
  }

  /** Returns why linking failed, if an imported name is the cause. */
  public Optional<BrokenImport> findBrokenImport() {
    if (module.getStatus() == Status.New) {
      return Optional.empty();
    }
    for (JSModuleRecord importer : graph()) {
      List<BrokenImport> broken = new ArrayList<>();
      for (ImportEntry entry : importer.getModule().getImportEntries()) {
        check(importer, entry.getModuleRequest(), entry.getImportName(), broken);
      }
      for (ExportEntry entry : importer.getModule().getIndirectExportEntries()) {
        check(importer, entry.getModuleRequest(), entry.getImportName(), broken);
      }
      if (!broken.isEmpty()) {
        return Optional.of(broken.get(0));
      }
    }
    return Optional.empty();
  }

  private static void check(
      JSModuleRecord importer, ModuleRequest request, TruffleString name, List<BrokenImport> into) {
    if (name.equals(Module.STAR_NAME)) {
      return;
    }
    ExportResolution found = importer.getImportedModule(request).resolveExport(name);
    if (found.isNull() || found.isAmbiguous()) {
      into.add(
          new BrokenImport(
              (SourceModule) importer.getHostDefined(),
              request.specifier().toJavaStringUncached(),
              name.toJavaStringUncached(),
              found.isAmbiguous()));
    }
  }

  /** Returns the modules of this linked graph that have a top-level await, dependencies first. */
  public List<SourceModule> awaitingModules() {
    return graph().stream()
        .filter(JSModuleRecord::hasTLA)
        .map(found -> (SourceModule) found.getHostDefined())
        .toList();
  }

  public boolean isRunning() {
    return module.getStatus() == Status.Evaluating;
  }

  public boolean isDone() {
    return module.getStatus() == Status.Evaluated;
  }

  /**
   * Starts the linked module if need be, tells whether it has finished, and throws if it failed.
   */
  public boolean poll() {
    JSPromiseObject promise = (JSPromiseObject) evaluate();
    if (!JSPromise.isRejected(promise)) {
      return JSPromise.isFulfilled(promise);
    }
    // The first exception knows where a value that is no Error was thrown.
    throw module.getEvaluationError() instanceof RuntimeException first
        ? first
        : JSRuntime.getException(promise.getPromiseResult());
  }

  private List<JSModuleRecord> graph() {
    List<JSModuleRecord> dependenciesFirst = new ArrayList<>();
    collect(module, new LinkedHashSet<>(), dependenciesFirst);
    return dependenciesFirst;
  }

  private static void collect(
      JSModuleRecord from, Set<JSModuleRecord> seen, List<JSModuleRecord> into) {
    if (seen.add(from)) {
      for (ModuleRequest request : from.getRequestedModules()) {
        if (from.getLoadedModule(request) instanceof JSModuleRecord imported) {
          collect(imported, seen, into);
        }
      }
      into.add(from);
    }
  }

  @Override
  AbstractModuleRecord internal() {
    return module;
  }
}
