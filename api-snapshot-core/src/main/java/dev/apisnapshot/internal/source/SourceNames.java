package dev.apisnapshot.internal.source;

import dev.apisnapshot.internal.resolve.DeclarationNames;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Says where the source of a built file may be. All paths start at the package's root. */
final class SourceNames {
  static final Set<String> BUILD_FOLDERS = Set.of("dist", "build", "lib", "out");

  private static final Pattern CODE = Pattern.compile("(\\.d(?=\\.[cm]?ts$))?\\.([cm]?)[jt]sx?$");
  private static final Pattern FORMAT =
      Pattern.compile("^(esm?|[cm]js|commonjs|types)/|\\.(esm?|cjs)$");

  private SourceNames() {}

  static boolean isCode(String path) {
    return CODE.matcher(path).find();
  }

  static String stemOf(String path) {
    return CODE.matcher(path).replaceFirst("");
  }

  static String topFolderOf(String path) {
    return path.substring(0, Math.max(0, path.indexOf('/')));
  }

  /**
   * Returns whether a built file is an ES module, if its extension or a folder such as dist/esm
   * says.
   */
  static Optional<Boolean> isEsm(String built) {
    Matcher extension = CODE.matcher(built);
    if (extension.find() && !extension.group(2).isEmpty()) {
      return Optional.of(extension.group(2).equals("m"));
    }
    if (built.matches("[^/]+/(esm|mjs)/.*")) {
      return Optional.of(true);
    }
    return built.matches("[^/]+/(cjs|commonjs)/.*") ? Optional.of(false) : Optional.empty();
  }

  /**
   * Returns the candidates, best first, that the user's function gives; none if it has no answer.
   */
  static List<String> custom(String built, UnaryOperator<String> resolveSourcePath) {
    List<String> questions = new ArrayList<>(List.of(built));
    if (DeclarationNames.isDeclaration(built)) {
      Stream.of(".js", ".mjs", ".cjs").forEach(ending -> questions.add(stemOf(built) + ending));
    }
    for (String question : questions) {
      String answer = ask(resolveSourcePath, question);
      if (!answer.equals(question)) {
        return isCode(built) ? withEndings(answer, built) : List.of(answer);
      }
    }
    return List.of();
  }

  private static String ask(UnaryOperator<String> resolveSourcePath, String built) {
    try {
      return Objects.requireNonNull(resolveSourcePath.apply(built), "it returned null")
          .replaceFirst("^\\./", "");
    } catch (RuntimeException e) {
      throw new ApiSnapshotException(
          Diagnostic.of(
              "resolveSourcePath failed for " + built + ": " + e,
              "Let it return the path of the source, or its argument for the default."),
          e);
    }
  }

  /**
   * Returns the candidates, best first, for a file in a build folder: below src, and then in the
   * package's root. A script or declaration file there is more likely a stub than a source.
   */
  static List<String> conventional(String built, boolean hasSrcFolder) {
    String inside = built.substring(built.indexOf('/') + 1);
    if (!isCode(built)) {
      return List.of("src/" + inside);
    }
    String plain = FORMAT.matcher(stemOf(inside)).replaceAll("");
    boolean isPattern = built.contains("*");
    // A pattern's star would otherwise find each index file twice.
    Stream<String> stems =
        isPattern
            ? Stream.of(stemOf(inside), plain)
            : Stream.of(stemOf(inside), plain, plain + "/index");
    List<String> names =
        stems.distinct().flatMap(stem -> endings(built).map(ending -> stem + ending)).toList();
    // All candidates of a pattern count, not only the best.
    Stream<String> inRoot =
        isPattern && hasSrcFolder
            ? Stream.empty()
            : names.stream().filter(SourceNames::isTypeScript);
    return Stream.concat(names.stream().map(name -> "src/" + name), inRoot).toList();
  }

  private static boolean isTypeScript(String path) {
    return path.matches("(?s).*\\.([cm]?ts|tsx)") && !DeclarationNames.isDeclaration(path);
  }

  /** Returns the TypeScript sources from which a build in place would make a file. */
  static List<String> inPlace(String built) {
    Matcher extension = CODE.matcher(built);
    String format = extension.find() ? extension.group(2) : "";
    return format.isEmpty()
        ? List.of(stemOf(built) + ".ts", stemOf(built) + ".tsx")
        : List.of(stemOf(built) + "." + format + "ts");
  }

  private static List<String> withEndings(String answer, String built) {
    Stream<String> itself = isCode(answer) ? Stream.of(answer) : Stream.empty();
    return Stream.concat(itself, endings(built).map(ending -> stemOf(answer) + ending))
        .distinct()
        .toList();
  }

  private static Stream<String> endings(String built) {
    Stream<String> sources =
        built.matches(".*\\.c[jt]s")
            ? Stream.of(".cts", ".ts", ".tsx", ".cjs", ".js", ".jsx", ".mts", ".mjs")
            : Stream.of(".ts", ".tsx", ".mts", ".js", ".jsx", ".mjs", ".cts", ".cjs");
    return DeclarationNames.isDeclaration(built)
        ? Stream.concat(sources, Stream.of(".d.ts", ".d.mts", ".d.cts"))
        : sources;
  }
}
