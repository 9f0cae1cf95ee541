package dev.apisnapshot.internal.declarations;

import dev.apisnapshot.internal.entries.EntryPoint;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.resolve.TypesResolver;
import dev.apisnapshot.internal.surface.AnnotatedSurface;
import dev.apisnapshot.internal.surface.AnnotatedSurface.Origin;
import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.syntax.Meanings;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.ModuleName;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.Position;
import dev.apisnapshot.internal.syntax.TreeRewriter;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads one entry for documentation: as the author wrote it, with private members, and with the
 * declarations of dependencies that it reaches. Like the extractor, it wants a large stack.
 */
public final class AnnotatedReader {
  private static final Detail AS_WRITTEN = new Detail(new Constants(false), false, member -> true);

  private final InputFiles inputs;
  private final Manifests manifests;
  private final ParsedFiles parsed;
  private final PackageModules modules;
  private final String specifier;
  private final Path entryFile;
  private final Set<String> untyped = new TreeSet<>();
  private final Map<Path, String> followed = new LinkedHashMap<>();
  private final List<Diagnostic> problems = new ArrayList<>();

  /** Creates a reader for the entry whose declarations are in {@code entryFile}. */
  public AnnotatedReader(
      InputFiles files, Manifests manifests, String packageName, EntryPoint entry, Path entryFile) {
    this.inputs = files;
    this.manifests = manifests;
    this.parsed = new ParsedFiles(files, /* keepsComments= */ true);
    this.specifier = DeclarationSurface.specifier(packageName, entry.subpath());
    this.entryFile = entryFile;
    this.modules =
        new PackageModules(
            files,
            new TypesResolver(files, manifests),
            parsed,
            entry.loader(),
            DeclarationSurface.specifier(packageName, "."),
            Map.of(specifier, entryFile),
            null);
  }

  /**
   * Returns the entry's declarations. A dependency that cannot be read is left as an import.
   *
   * @throws ApiSnapshotException if the package's own files cannot be read
   */
  public AnnotatedSurface read(boolean followDependencies) {
    BoundEntry own = bind(dependency -> false);
    AnnotatedSurface alone = annotate(own, own);
    Set<String> unreadable = new HashSet<>();
    while (followDependencies) {
      try {
        BoundEntry whole = bind(dependency -> !unreadable.contains(dependency));
        return followed.isEmpty() && problems.isEmpty() ? alone : annotate(whole, own);
      } catch (ApiSnapshotException e) {
        String culprit = culprit(e.diagnostic());
        boolean known = culprit != null && unreadable.add(culprit);
        passOver(known ? "'" + culprit + "'" : "the dependencies", e.diagnostic());
        if (!known) {
          return annotate(own, own);
        }
      }
    }
    return alone;
  }

  /** Returns the dependency that holds the fault, or that lacks a name which is asked of it. */
  private @Nullable String culprit(Diagnostic fault) {
    String holder = packageOf(inputs.root().resolve(fault.file().orElse(PackageJson.FILE_NAME)));
    if (followed.containsValue(holder)) {
      return holder;
    }
    return followed.entrySet().stream()
        .filter(it -> fault.cause().startsWith(inputs.display(it.getKey()) + " "))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(null);
  }

  private void passOver(String what, Diagnostic fault) {
    problems.add(
        Diagnostic.at(
            fault.file().orElse(specifier),
            fault.line(),
            fault.column(),
            "the types of " + what + " are unresolved: " + fault.cause(),
            "Install a version whose declarations compile, or turn resolveExternalTypes off."));
  }

  private BoundEntry bind(Predicate<String> follows) {
    ModuleLocator locator = new Following(follows);
    BoundFile file = parsed.get(entryFile);
    Set<String> ambient = file.module == null ? Set.of(specifier) : Set.of();
    Dependencies dependencies = Dependencies.of(parsed, modules.followingDependencies());
    return new BoundEntry(
        specifier, file, locator, effects -> new Program(effects, locator, dependencies, ambient));
  }

  private AnnotatedSurface annotate(BoundEntry entry, BoundEntry own) {
    SurfaceBuilder builder = SurfaceBuilder.selfContained(entry, own.closure.files, AS_WRITTEN);
    IdentityHashMap<Position, String> files = new IdentityHashMap<>();
    List<Origin> origins = new ArrayList<>();
    for (Symbol symbol : builder.symbols()) {
      entry.program.merges.group(symbol).forEach(it -> new Positions(it, files).collect());
      boolean isOwn = own.closure.files.contains(symbol.file);
      origins.add(originOf(symbol, isOwn ? null : packageOf(symbol.file.path)));
    }
    for (BoundFile file : entry.closure.files) {
      file.requests.forEach(request -> files.put(request.module().position(), file.displayName));
      file.uses.forEach(use -> files.put(use.name().position(), file.displayName));
    }
    files.remove(Position.NONE);
    return new AnnotatedSurface(
        builder.surface(), origins, files, Set.copyOf(untyped), List.copyOf(problems));
  }

  private static Origin originOf(Symbol symbol, @Nullable String dependency) {
    List<String> path = symbol.path();
    AnnotatedSurface.Kind kind =
        symbol.kind == Symbol.Kind.MODULE_BLOCK
            ? AnnotatedSurface.Kind.AMBIENT_MODULE
            : symbol.outermost().kind == Symbol.Kind.GLOBAL_BLOCK
                ? AnnotatedSurface.Kind.GLOBAL
                : AnnotatedSurface.Kind.MEMBER;
    return new Origin(
        symbol.file.displayName,
        path.isEmpty() ? path : path.subList(0, path.size() - 1),
        symbol.namespaceDoc,
        kind,
        dependency);
  }

  private String packageOf(Path file) {
    PackageJson manifest = manifests.namedScopeOf(file);
    return manifest == null ? specifier : Objects.requireNonNullElse(manifest.name(), specifier);
  }

  /** Follows imports into the chosen dependencies, and notes which package each file is of. */
  private final class Following implements ModuleLocator {
    private final Predicate<String> follows;

    Following(Predicate<String> follows) {
      this.follows = follows;
    }

    @Override
    public Location locate(ModuleName module, BoundFile importer) {
      Location location = modules.locate(module, importer);
      if (!(location instanceof Foreign foreign)) {
        return location;
      }
      Path types = foreign.types();
      if (types == null) {
        untyped.add(foreign.specifier());
        return location;
      }
      String dependency = packageOf(types);
      if (!follows.test(dependency)) {
        return location;
      }
      followed.put(types, dependency);
      return new Inside(parsed.get(types));
    }

    @Override
    public Location locatePath(String target, BoundFile importer) {
      return modules.locatePath(target, importer);
    }

    @Override
    public boolean isEsm(BoundFile file) {
      return modules.isEsm(file);
    }
  }

  /** Notes the file of each position in a symbol's declarations; binding keeps their identity. */
  private static final class Positions extends TreeRewriter {
    private final Symbol symbol;
    private final IdentityHashMap<Position, String> files;

    Positions(Symbol symbol, IdentityHashMap<Position, String> files) {
      this.symbol = symbol;
      this.files = files;
    }

    void collect() {
      note(symbol.namespaceDoc.position());
      for (Symbol.Part part : symbol.parts) {
        note(declaration(part.declaration()).doc().position());
      }
    }

    @Override
    protected Member member(Member member) {
      note(member.doc().position());
      return super.member(member);
    }

    @Override
    protected Name name(Name name, Meanings meaning) {
      note(name.position());
      return name;
    }

    private void note(Position position) {
      files.put(position, symbol.file.displayName);
    }
  }
}
