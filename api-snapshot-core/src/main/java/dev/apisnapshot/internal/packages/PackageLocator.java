package dev.apisnapshot.internal.packages;

import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.PackageContext;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.PackageRoots;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.manifest.Workspace;
import dev.apisnapshot.internal.snapshot.PackageSnapshot;
import dev.apisnapshot.internal.snapshot.SnapshotStore;
import dev.apisnapshot.internal.tasks.Faults;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the packages of a run, and gives each its name and its output folder. */
public final class PackageLocator {
  private final Options options;
  private final PackageRoots roots;
  private final OutputFolders outputFolders;
  private final List<RunPackage> found = new ArrayList<>();

  /** The names of all workspace members, checked or not. */
  private final Set<String> memberNames = new HashSet<>();

  private boolean anyNameUnknown;

  private final Map<Path, List<PackageContext>> membersByWorkspace = new LinkedHashMap<>();

  private PackageLocator(Options options, PackageRoots roots) {
    this.options = options;
    this.roots = roots;
    this.outputFolders = new OutputFolders(options);
  }

  /** Returns at least one package. */
  public static List<RunPackage> locate(Options options, PackageRoots roots) {
    PackageLocator locator = new PackageLocator(options, roots);
    options.packages().stream().distinct().forEach(locator::add);
    if (locator.found.isEmpty()) {
      locator.fail(
          options.packages().get(0),
          Diagnostic.of(
              "The filter lets no package through.", "Make it accept at least one package."));
    }
    // The package that cannot be read may be the very one that seems to have left.
    if (!locator.anyNameUnknown) {
      locator.membersByWorkspace.forEach(locator::addDeparted);
    }
    return List.copyOf(locator.found);
  }

  /** Opens the package of a call that takes only one. */
  public static OpenedPackage openOnly(Options options, String call) {
    PackageRoots roots = new PackageRoots(Settings.forRoots(options));
    List<RunPackage> packages =
        locate(options, roots).stream()
            .filter(one -> !(one instanceof RunPackage.Departed))
            .toList();
    if (packages.get(0) instanceof RunPackage.Failed failed) {
      throw new ApiSnapshotException(failed.fault());
    }
    if (packages.size() > 1) {
      throw new ApiSnapshotException(
          Diagnostic.of(call + " takes one package.", "Call it once for each."));
    }
    PackageContext context = packages.get(0).context();
    OpenedPackage opened = OpenedPackage.open(context, roots, options);
    StaleBuildGuard guard = new StaleBuildGuard(options, roots);
    guard.requireSourcesIn(List.of(context));
    guard.check(context, opened);
    return opened;
  }

  private void add(Path argument) {
    if (options.workspace()) {
      Faults.of(() -> addMembers(argument)).ifPresent(fault -> fail(argument, fault));
    } else {
      // The check reads package.json again, and reports what is wrong with it.
      addFiltered(
          Faults.attempt(() -> contextOf(argument), fault -> context(argument, null, argument)));
    }
  }

  private void fail(Path argument, Diagnostic fault) {
    anyNameUnknown = true;
    found.add(new RunPackage.Failed(context(argument, null, argument), fault));
  }

  private PackageContext contextOf(Path argument) {
    InputFiles files = roots.open(argument);
    Manifests manifests = new Manifests(files);
    PackageJson manifest = manifests.at(files.root());
    String name = manifest == null ? null : manifest.name();
    if (name == null && !files.root().getFileSystem().equals(argument.getFileSystem())) {
      name = SlashPaths.name(files.root());
    }
    if (name == null
        && Files.isSymbolicLink(argument)
        && !OutputFolders.hasSnapshots(outputFolders.of(argument, SlashPaths.name(argument)))) {
      // What a link is called says nothing of the package.
      name = SlashPaths.name(files.root());
    }
    Optional<Path> workspace = Faults.attempt(manifests::workspaceRoot, fault -> Optional.empty());
    return context(argument, name, workspace.orElse(argument));
  }

  private PackageContext context(Path root, @Nullable String declaredName, Path workspaceRoot) {
    String name =
        declaredName != null ? declaredName : Objects.toString(root.getFileName(), "package");
    return PackageContext.of(
        options.cwd(), workspaceRoot, root, name, outputFolders.of(root, name));
  }

  private void addMembers(Path root) {
    InputFiles files = new InputFiles(root);
    Manifests manifests = new Manifests(files);
    Workspace workspace = Workspace.at(files.root(), files, manifests);
    if (workspace == null) {
      // If package.json is broken, that is the better message.
      manifests.at(files.root());
      throw new ApiSnapshotException(
          Diagnostic.in(
              root.toString(),
              "there is no pnpm-workspace.yaml here, and no \"workspaces\" in a package.json",
              "Name the workspace's root, or list the packages without the workspace option."));
    }
    List<PackageContext> members = new ArrayList<>();
    for (Workspace.Member member : workspace.members()) {
      String name = member.name();
      if (name == null) {
        anyNameUnknown = true;
      } else {
        // A private member that is skipped has not left, so its snapshots stay.
        memberNames.add(name);
      }
      if (!member.isPrivate() || options.includePrivate()) {
        Path folder = root.resolve(files.root().relativize(member.folder())).normalize();
        members.add(context(folder, member.name(), root));
      }
    }
    if (members.isEmpty()) {
      throw new ApiSnapshotException(
          Diagnostic.in(
              root.toString(),
              "the workspace has no package to check",
              workspace.members().isEmpty()
                  ? "Its patterns must match folders whose package.json has a name."
                  : "All its packages are private: set the includePrivate option."));
    }
    membersByWorkspace.put(root, members);
    members.forEach(this::addFiltered);
  }

  private void addFiltered(PackageContext context) {
    Faults.of(
            () ->
                new PackageHooks(options.hooks(), context)
                    .filter()
                    .map(chosen -> new RunPackage.Present(withFolderOfItsName(context, chosen)))
                    .ifPresent(found::add))
        .ifPresent(fault -> found.add(new RunPackage.Failed(context, fault)));
  }

  private PackageContext withFolderOfItsName(PackageContext before, PackageContext after) {
    return after.outputDir().equals(before.outputDir())
        ? after.withOutputDir(outputFolders.of(after.packageRoot(), after.packageName()))
        : after;
  }

  private void addDeparted(Path workspaceRoot, List<PackageContext> members) {
    for (Path folder : outputFolders.storedBeside(workspaceRoot, members, memberNames)) {
      if (found.stream().noneMatch(it -> it.context().outputDir().equals(folder))) {
        Optional<StoredPackage> stored = StoredPackage.in(folder);
        String name = stored.map(StoredPackage::name).orElse(SlashPaths.name(folder));
        PackageContext context =
            PackageContext.of(options.cwd(), workspaceRoot, workspaceRoot, name, folder);
        if (stored.isPresent()) {
          found.add(new RunPackage.Departed(context));
        } else {
          Faults.of(() -> requireForeign(folder))
              .ifPresent(fault -> found.add(new RunPackage.Failed(context, fault)));
        }
      }
    }
  }

  /** It is not known whose the snapshots beside a damaged package snapshot are, so they stay. */
  private void requireForeign(Path folder) {
    SnapshotStore store = new SnapshotStore(folder, Settings.forSnapshots(options));
    if (!store.readAll().isEmpty()) {
      throw new ApiSnapshotException(
          Diagnostic.in(
              store.display(PackageSnapshot.FILE_NAME),
              "this cannot be read, and no member of the workspace has this folder",
              "Restore the file from version control or, if its package has left, delete the folder."));
    }
  }
}
