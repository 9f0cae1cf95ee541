package dev.apisnapshot.internal.source;

import dev.apisnapshot.internal.files.FileTree;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.manifest.Omission;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.manifest.Packer;
import dev.apisnapshot.internal.manifest.PublishConfig;
import dev.apisnapshot.internal.resolve.BareSpecifier;
import dev.apisnapshot.internal.resolve.DeclarationNames;
import dev.apisnapshot.internal.resolve.ExportBranch;
import dev.apisnapshot.internal.resolve.TargetPattern;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Says why a file or a package that is missing from a {@link PublishedView} is not published. */
final class PublishingErrors {
  /** The ways in which errors name what they miss. */
  private static final Pattern MISSED =
      Pattern.compile(
          "(?<=['\"`])[^'\"`\\s]+(?=['\"`])|[^'\\s]+(?= does not exist)|(?<=there is no file )\\S+");

  private static final List<String> SCRIPT_ENDINGS =
      List.of("", ".js", ".json", ".mjs", ".cjs", ".node", "/index.js", "/index.json");
  private static final String NOT_BUILT = "; was it built?";

  private final InputFiles disk;
  private final PackageJson manifest;
  private final PublishedView view;

  PublishingErrors(InputFiles disk, PackageJson manifest, PublishedView view) {
    this.disk = disk;
    this.manifest = manifest;
    this.view = view;
  }

  Diagnostic explain(Diagnostic problem) {
    String cause = problem.cause().lines().findFirst().orElse("");
    Path place = SlashPaths.resolve(disk.root(), problem.file().orElse(PackageJson.FILE_NAME));
    if (place == null) {
      return problem;
    }
    List<String> names = MISSED.matcher(cause).results().map(MatchResult::group).toList();
    Optional<String> why =
        unpublished(place)
            .or(() -> names.stream().flatMap(it -> whyNoFile(it, place).stream()).findFirst())
            .or(
                () ->
                    cause.contains("Cannot find ") && !cause.contains("there is no file")
                        ? whyNoPackage(names, place)
                        : Optional.empty())
            .or(
                () ->
                    cause.endsWith(NOT_BUILT) && names.isEmpty() ? whyNoEntry() : Optional.empty());
    if (why.isEmpty()) {
      return problem;
    }
    Diagnostic explained =
        Diagnostic.at(
            problem.file().orElse(PackageJson.FILE_NAME),
            problem.line(),
            problem.column(),
            problem.cause().replace(NOT_BUILT, "").replace("does not exist", "is not published"),
            why.get());
    return problem.entry().map(explained::forEntry).orElse(explained);
  }

  private Optional<String> whyNoFile(String name, Path place) {
    boolean inManifest = place.equals(manifest.file());
    if (inManifest && name.startsWith("./") && name.contains("*")) {
      return whyNoMatch(new TargetPattern(name));
    }
    boolean isRelative = BareSpecifier.isPath(name);
    Stream<String> scripts = SCRIPT_ENDINGS.stream().map(ending -> name + ending);
    Stream<String> declarations =
        Stream.concat(
            DeclarationNames.describing(name).stream(),
            Stream.of(name + ".d.ts", name + "/index.d.ts"));
    return (DeclarationNames.isDeclaration(SlashPaths.name(place))
            ? Stream.concat(declarations, Stream.of(name))
            : isRelative || inManifest ? Stream.concat(scripts, declarations) : Stream.of(name))
        .flatMap(
            path ->
                Stream.ofNullable(
                    SlashPaths.resolve(isRelative ? SlashPaths.parent(place) : disk.root(), path)))
        .filter(disk::isFile)
        .findFirst()
        .flatMap(
            file ->
                unpublished(file)
                    .or(() -> isRelative ? outside(file, name, place) : Optional.empty()));
  }

  private Optional<String> unpublished(Path file) {
    return disk.isFile(file)
        ? view.omissionOf(file).map(it -> sentences(file, it))
        : Optional.empty();
  }

  private Optional<String> outside(Path file, String specifier, Path importer) {
    Omission omission =
        new Omission(
            "it lies outside what is packed",
            "Move it into the package, or import it by the name of a dependency.");
    return view.admits(importer, specifier, file)
        ? Optional.empty()
        : Optional.of(sentences(file, omission));
  }

  private String sentences(Path file, Omission omission) {
    String text =
        disk.display(file) + " exists, but " + omission.reason() + ". " + omission.remedy();
    return view.isPacked()
            && new PublishConfig(manifest).changesPackage()
            && Packer.of(disk) == Packer.NPM
        ? text
            + " npm does not apply \"publishConfig\": if pnpm publishes this package, name it in \"packageManager\"."
        : text;
  }

  private Optional<String> whyNoPackage(List<String> specifiers, Path importer) {
    Json forDevelopment = manifest.field("devDependencies");
    return specifiers.stream()
        .filter(it -> !it.startsWith("#"))
        .findFirst()
        .filter(it -> !BareSpecifier.isPath(it) && !it.contains(":"))
        .filter(it -> !view.admits(importer, it, disk.root().resolve("node_modules")))
        .map(it -> BareSpecifier.parse(it).packageName())
        .map(
            name ->
                "A consumer does not get '"
                    + name
                    + (forDevelopment != null && forDevelopment.get(name) != null
                        ? "': package.json has it only in \"devDependencies\". Move"
                        : "': package.json does not ask for it. Add")
                    + " it to \"dependencies\" or \"peerDependencies\".");
  }

  /** Without a field that names a script, the entry is index.js, or what a pattern matches. */
  private Optional<String> whyNoEntry() {
    Json exports = manifest.exports();
    return exports == null
        ? whyNoFile("./index", manifest.file())
        : ExportBranch.of(exports).stream()
            .flatMap(
                branch ->
                    branch.target() instanceof Json.Text target
                        ? whyNoFile(target.value(), manifest.file()).stream()
                        : Stream.empty())
            .findFirst();
  }

  private Optional<String> whyNoMatch(TargetPattern pattern) {
    return new FileTree(disk)
        .candidatesFor(pattern.path()).stream()
            .filter(file -> pattern.starFor(file) != null)
            .flatMap(file -> Stream.ofNullable(SlashPaths.resolve(disk.root(), file)))
            .flatMap(file -> unpublished(file).stream())
            .findFirst();
  }
}
