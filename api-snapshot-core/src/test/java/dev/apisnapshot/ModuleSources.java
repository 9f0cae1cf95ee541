package dev.apisnapshot;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * What the main sources of a module declare. They are read by javac, as class files have no
 * Javadoc, and as the front ends are not built before the core.
 *
 * @param types those at the top level of all packages that are not internal, sorted
 */
record ModuleSources(Elements elements, List<TypeElement> types) {
  private static final String MARK = "This package is public API.";

  static ModuleSources of(String module) throws IOException {
    Path root = Path.of("..", module, "src/main/java");
    List<Path> files;
    try (Stream<Path> all = Files.walk(root)) {
      files =
          all.filter(file -> file.toString().endsWith(".java"))
              .filter(file -> !packageOf(root, file).matches(".*\\.internal(\\..*)?"))
              .toList();
    }
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StandardJavaFileManager manager = javac.getStandardFileManager(null, null, UTF_8);
    // Errors are dropped: picocli and Maven are not on this class path, and no signature needs
    // them.
    JavacTask task =
        (JavacTask)
            javac.getTask(
                null,
                manager,
                missing -> {},
                List.of("-proc:none"),
                null,
                manager.getJavaFileObjectsFromPaths(files));
    Elements elements = task.getElements();
    return new ModuleSources(
        elements,
        files.stream()
            .map(file -> packageOf(root, file))
            .distinct()
            .flatMap(
                name ->
                    ElementFilter.typesIn(elements.getPackageElement(name).getEnclosedElements())
                        .stream())
            .filter(
                type -> files.contains(root.resolve(type.toString().replace('.', '/') + ".java")))
            .sorted(Comparator.comparing(TypeElement::toString))
            .toList());
  }

  private static String packageOf(Path root, Path file) {
    return root.relativize(file.getParent()).toString().replaceAll("[/\\\\]", ".");
  }

  /** Returns the public types of the marked packages, each followed by its public members. */
  List<Element> api() {
    return types.stream().filter(this::isMarked).flatMap(ModuleSources::visible).toList();
  }

  /** Returns the public types in packages that are neither marked nor internal. */
  List<String> strayTypes() {
    return types.stream()
        .filter(type -> isVisible(type) && !isMarked(type))
        .map(TypeElement::toString)
        .toList();
  }

  private boolean isMarked(TypeElement type) {
    return String.valueOf(elements.getDocComment(elements.getPackageOf(type))).contains(MARK);
  }

  private static Stream<Element> visible(Element element) {
    return isVisible(element)
        ? Stream.concat(
            Stream.of(element),
            element.getEnclosedElements().stream().flatMap(ModuleSources::visible))
        : Stream.empty();
  }

  private static boolean isVisible(Element element) {
    return element.getModifiers().contains(Modifier.PUBLIC)
        || element.getModifiers().contains(Modifier.PROTECTED);
  }
}
