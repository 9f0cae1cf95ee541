package dev.apisnapshot.internal.source;

import dev.apisnapshot.internal.entries.EntrySettings;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.Overlay;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.runtime.CompiledFile;
import dev.apisnapshot.internal.runtime.TypeScriptCompiler;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A package as if it had just been built: each built path is a link to what its source compiles to.
 */
final class SourceView implements Overlay {
  private final InputFiles disk;
  private final SourceLinks links;
  private final TypeScriptCompiler compiler;
  private final Map<Path, Set<Path>> builtChildren = new HashMap<>();
  private final Map<Path, CompiledFile> compiled = new HashMap<>();
  private @Nullable ApiSnapshotException compilerFault;

  SourceView(InputFiles disk, EntrySettings wanted, SourceSettings settings) {
    this.disk = disk;
    this.links = new SourceLinks(disk, wanted, settings.resolveSourcePath());
    this.compiler = new TypeScriptCompiler(disk, settings.compiler());
    links.builtPaths().forEach(this::addToItsFolders);
  }

  private void addToItsFolders(Path file) {
    for (Path child = file;
        child.startsWith(disk.root()) && !child.equals(disk.root());
        child = SlashPaths.parent(child)) {
      builtChildren.computeIfAbsent(SlashPaths.parent(child), unused -> new HashSet<>()).add(child);
    }
  }

  /** Compiles what the files reach in one run of the compiler, and throws if it cannot run. */
  @Override
  public synchronized void prepare(Collection<Path> files) {
    List<Path> missing =
        files.stream()
            .filter(file -> links.outputAt(file) != null && !compiled.containsKey(file))
            .toList();
    if (missing.isEmpty()) {
      return;
    }
    if (compilerFault != null) {
      throw compilerFault;
    }
    try {
      compiler.compile(missing).forEach(compiled::putIfAbsent);
    } catch (ApiSnapshotException e) {
      compilerFault = e;
      throw e;
    }
  }

  @Override
  public boolean isFile(Path path) {
    return links.targetOf(path).isPresent();
  }

  @Override
  public boolean isDirectory(Path path) {
    return builtChildren.containsKey(path) || disk.isDirectory(path);
  }

  @Override
  public Path realPath(Path path) {
    return links.targetOf(path).orElseGet(() -> disk.realPath(path));
  }

  @Override
  public List<Path> list(Path directory) {
    Set<Path> built = builtChildren.getOrDefault(directory, Set.of());
    return Stream.concat(
            built.stream(),
            disk.list(directory).stream().filter(child -> isFile(child) || isDirectory(child)))
        .distinct()
        .sorted(Comparator.comparing(SlashPaths::name))
        .toList();
  }

  @Override
  public byte[] readBytes(Path path) {
    Path file = realPath(path);
    Optional<Diagnostic> missingSource = links.missingSource(file);
    if (missingSource.isPresent()) {
      throw new ApiSnapshotException(missingSource.get());
    }
    Output output = links.outputAt(file);
    if (output == null || output.source().equals(path)) {
      return disk.readBytes(output == null ? file : path);
    }
    CompiledFile result = resultFor(file);
    if (result instanceof CompiledFile.Refused refused) {
      throw new ApiSnapshotException(refused.problem());
    }
    return ((CompiledFile.Emitted) result).text().getBytes(StandardCharsets.UTF_8);
  }

  private synchronized CompiledFile resultFor(Path file) {
    prepare(List.of(file));
    return Objects.requireNonNull(compiled.get(file));
  }

  @Override
  public synchronized Diagnostic explain(Diagnostic problem) {
    String cause = Output.ENDING.matcher(problem.cause()).replaceAll("$1");
    if (problem.file().isEmpty()) {
      return Diagnostic.of(cause, problem.remedy());
    }
    String name = problem.file().get();
    Mappings.Place place = new Mappings.Place(problem.line(), problem.column());
    Path file = SlashPaths.resolve(disk.root(), name);
    Output output = file == null ? null : links.outputAt(file);
    if (output != null) {
      name = disk.display(output.source());
      place =
          Mappings.origin(
              compiled.get(file) instanceof CompiledFile.Emitted emitted ? emitted.mappings() : "",
              place);
    }
    return Diagnostic.at(name, place.line(), place.column(), cause, problem.remedy());
  }
}
