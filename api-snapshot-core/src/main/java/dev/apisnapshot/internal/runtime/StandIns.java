package dev.apisnapshot.internal.runtime;

import dev.apisnapshot.internal.files.LastResort;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.resolve.BareSpecifier;
import dev.apisnapshot.internal.resolve.PackageFolders;
import dev.apisnapshot.internal.resolve.PlugAndPlay;
import dev.apisnapshot.internal.runtime.engine.NativeFunction;
import dev.apisnapshot.internal.runtime.engine.Realm;
import dev.apisnapshot.internal.runtime.engine.SourcePosition;
import dev.apisnapshot.internal.runtime.engine.Thrown;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The stand-ins that no option asks for: those of native addons, and of optional peers that are not
 * installed. An evaluation gets one only after an earlier one has failed without it, so a script
 * that has a fallback keeps taking it.
 */
final class StandIns {
  /** Stands for all addons, among the names of peers. */
  static final String ADDONS = "native addons";

  private static final String SCRIPT = "loader/unknown-modules.js";
  private static final Pattern ADDON_FILE =
      Pattern.compile("\\.node$|(?:^|/)build/(?:Release|Debug)/[^./]+$");

  private final Sandbox sandbox;
  private final Set<String> granted;
  private final AddonPackages addons;
  private final Map<String, Diagnostic> warnings = new TreeMap<>();
  private @Nullable String lastWanted;
  private boolean handedOut;

  StandIns(Sandbox sandbox, Set<String> granted) {
    this.sandbox = sandbox;
    this.granted = granted;
    this.addons = new AddonPackages(sandbox.inputs.files(), sandbox.inputs.manifests());
  }

  /** Returns the stand-in that this evaluation lacked last, the likeliest cause of its failure. */
  @Nullable String lastWanted() {
    return lastWanted;
  }

  List<Diagnostic> warnings() {
    return List.copyOf(warnings.values());
  }

  /** Returns whether a package that was not found is an optional peer, and gets a stand-in. */
  boolean coversPeer(String packageName, Path importer) {
    PackageInputs inputs = sandbox.inputs;
    boolean covers =
        inputs.hasOptionalPeer(importer, packageName)
            && new PackageFolders(inputs.files(), inputs.manifests())
                .of(packageName, importer).stream().noneMatch(inputs.files()::isDirectory)
            && PlugAndPlay.remedyIn(inputs.files()).isEmpty()
            && isGranted(packageName);
    if (covers) {
      warn(
          "The optional peer dependency '"
              + packageName
              + "' is not installed, so a stand-in (a stub) was loaded in its place",
          "Install it to record what comes from it, or name it in the `external` option.");
    }
    return covers;
  }

  /**
   * Returns where the addon lies that a require means, if it gets a stand-in. A package for one
   * platform is never looked into, since another machine has another one.
   */
  Optional<Path> addonFor(String specifier, Path importer, boolean isFound) {
    if (!BareSpecifier.isPath(specifier)) {
      PackageJson owner = sandbox.inputs.manifests().namedScopeOf(importer);
      return owner != null
              && AddonPackages.isPlatformPackage(
                  BareSpecifier.parse(specifier).packageName(), owner)
              && isGranted(ADDONS)
          ? Optional.of(owner.directory().resolve(specifier.replaceAll("\\W", "-") + ".node"))
          : Optional.empty();
    }
    if (isFound || !ADDON_FILE.matcher(specifier).find()) {
      return Optional.empty();
    }
    String name = specifier.endsWith(".node") ? specifier : specifier + ".node";
    return Optional.ofNullable(
            name.startsWith("/")
                ? sandbox.inputs.paths().real(name)
                : SlashPaths.resolve(SlashPaths.parent(importer), name))
        .filter(this::seemsBuilt);
  }

  /** Returns whether a path is to look like an addon, or like node-gyp's folder for one. */
  boolean seemsBuilt(Path path) {
    if (!SlashPaths.name(path).endsWith(".node") && !path.endsWith("build/Release")) {
      return false;
    }
    PackageJson owner =
        sandbox.readable.allows(path) ? sandbox.inputs.manifests().namedScopeOf(path) : null;
    return owner != null && addons.hasAddon(owner) && isGranted(ADDONS);
  }

  /** Returns what loading an addon gives. */
  Object addonAt(String guestPath) {
    Path file = sandbox.importerAt(guestPath);
    boolean exists = sandbox.readable.allows(file) && sandbox.inputs.files().isFile(file);
    if (!(exists ? isGranted(ADDONS) : seemsBuilt(file))) {
      throw sandbox.errors.coded(
          "Error",
          "ERR_DLOPEN_FAILED",
          "Cannot load the native addon " + guestPath,
          LastResort.after("Name its package in the `external` option."));
    }
    PackageJson owner = sandbox.inputs.manifests().namedScopeOf(file);
    String label = "the native addon" + (owner == null ? "" : " of '" + owner.name() + "'");
    warn(
        "Only JavaScript runs here, so " + label + " was replaced by a stand-in (a stub)",
        "Its members are recorded as functions, and what they return as unreadable. An export that depends on what the addon returns may be missing from the snapshot.");
    Realm realm = sandbox.realm;
    Object addon = realm.newObject();
    realm.set(addon, "label", label);
    realm.setFunction(addon, "lacks", call -> lacks(owner, label, call.string(0)));
    return make("addon", addon);
  }

  Object peer(String specifier) {
    Object peer = sandbox.realm.newObject();
    sandbox.realm.set(peer, "label", "the optional peer '" + specifier + "'");
    return make("peer", peer);
  }

  /** Returns the key that stands for all the names of a peer. */
  String namesOfPeer(String specifier) {
    return sandbox.realm.text(sandbox.resources.invoke(SCRIPT, "namesKeyOf", peer(specifier)));
  }

  /** Throws if only what got a stand-in could tell the names of the exports. */
  void requireKnownNames(Object exports, Path entry) {
    if (!handedOut) {
      return;
    }
    Object source = sandbox.resources.invoke(SCRIPT, "sourceOfNames", exports);
    if (sandbox.realm.isTruthy(source)) {
      throw unknownNames(
          source, "come from %s, so they cannot be listed", "Export each by its name");
    }
    NativeFunction above = call -> exportsAbove(sandbox.importerAt(call.string(0)), entry);
    source = sandbox.resources.invoke(SCRIPT, "sourceOfPickedNames", exports, above);
    if (sandbox.realm.isTruthy(source)) {
      throw unknownNames(
          source,
          "may come from %s: a script goes through its names while it loads",
          "Export each by its name and list the names only inside a function");
    }
  }

  private RuntimeException unknownNames(Object source, String cause, String rewrite) {
    String label = sandbox.realm.text(source);
    return sandbox.errors.coded(
        "Error",
        "ERR_UNKNOWN_EXPORTS",
        "The names of the exports " + cause.replace("%s", label),
        LastResort.after(
            label.startsWith("the native")
                ? rewrite
                    + ", or check only the .d.ts files by setting the `surfaces` option to types."
                : "Install it, or name it in the `external` option to leave its names out of the snapshot."));
  }

  /**
   * Returns the exports of a dependency's script, and of the others through which it was reached.
   */
  private List<Object> exportsAbove(Path script, Path entry) {
    Map<String, Object> loaded = new HashMap<>(sandbox.commonJs.loaded());
    loaded.putAll(sandbox.esModules.loaded());
    return sandbox.targets.chainTo(script, entry).stream()
        .filter(file -> !sandbox.isOwn(file))
        .flatMap(file -> Stream.ofNullable(loaded.get(sandbox.guestPath(file))))
        .toList();
  }

  private Object make(String kind, Object module) {
    handedOut = true;
    sandbox.realm.setFunction(module, "lister", call -> lister());
    return sandbox.resources.invoke(SCRIPT, kind, module);
  }

  /** Returns the dependency's script that now runs for itself, or "" if it runs for the package. */
  private String lister() {
    List<String> scripts = CommonJsModules.scriptsSinceRequire();
    return scripts.isEmpty() || scripts.stream().map(sandbox::importerAt).anyMatch(sandbox::isOwn)
        ? ""
        : scripts.get(scripts.size() - 1);
  }

  /** A script asks for the type of a member that only some builds have. */
  private boolean lacks(@Nullable PackageJson owner, String label, String name) {
    Pattern test =
        Pattern.compile(
            "typeof\\s+[\\w$.]+\\??\\."
                + Pattern.quote(name)
                + "\\s*(?:===?\\s*['\"]function|!==?\\s*['\"]undefined)");
    boolean lacks =
        owner != null
            && caller().map(sandbox::text).filter(text -> test.matcher(text).find()).isPresent()
            && !addons.binaryMentions(owner, name);
    if (lacks) {
      warn(
          "A script tests whether "
              + label
              + " has '"
              + name
              + "', and no installed build names it",
          "The script is told that it does not, so an export that depends on it may be missing.");
    }
    return lacks;
  }

  private Optional<Path> caller() {
    return Thrown.currentStack().stream()
        .map(SourcePosition::source)
        .filter(source -> source.startsWith("/"))
        .findFirst()
        .map(sandbox::importerAt)
        .filter(file -> sandbox.readable.allows(file) && sandbox.inputs.files().isFile(file));
  }

  /** Returns whether this evaluation has a stand-in, and else notes the lack. */
  boolean isGranted(String name) {
    if (!granted.contains(name)) {
      lastWanted = name;
    }
    return granted.contains(name);
  }

  private void warn(String cause, String remedy) {
    warnings.put(cause, Diagnostic.of(cause + ".", remedy));
  }
}
