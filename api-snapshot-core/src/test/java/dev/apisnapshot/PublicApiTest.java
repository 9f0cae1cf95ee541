package dev.apisnapshot;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The Java API is marked, documented, closed in itself and listed. All else is out of reach. */
class PublicApiTest {
  private static final Pattern OWN_TYPE =
      Pattern.compile("dev\\.apisnapshot(\\.(?!class\\b)\\w+)+");

  private static ModuleSources core;
  private static ModuleSources junit;

  @BeforeAll
  static void readLibraries() throws IOException {
    core = ModuleSources.of("api-snapshot-core");
    junit = ModuleSources.of("api-snapshot-junit5");
  }

  static Stream<Arguments> libraries() {
    return Stream.of(
        Arguments.of("api-snapshot-core", core), Arguments.of("api-snapshot-junit5", junit));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("libraries")
  void theSignaturesAreThoseOfTheListing(String module, ModuleSources sources) throws IOException {
    Path listing = Path.of("..", module, "src/test/resources/public-api.txt");
    List<String> lines = sources.api().stream().map(PublicApiTest::line).sorted().toList();
    if (Boolean.getBoolean("golden.update")) {
      Files.writeString(listing, String.join("\n", lines) + "\n");
    }

    assertThat(lines)
        .as("%s; a line that goes breaks users, and -Dgolden.update=true accepts that", listing)
        .containsExactlyElementsOf(Files.readAllLines(listing));
  }

  @Test
  void aPublicTypeOfALibraryIsApiOrInternal() {
    assertThat(core.strayTypes()).isEmpty();
    assertThat(junit.strayTypes()).isEmpty();
  }

  @Test
  void theProgramsShowOnlyWhatStartsThem() throws IOException {
    assertThat(ModuleSources.of("api-snapshot-cli").strayTypes())
        .containsExactly("dev.apisnapshot.cli.Main");
    assertThat(ModuleSources.of("api-snapshot-maven-plugin").strayTypes())
        .isNotEmpty()
        .allMatch(name -> name.endsWith("Mojo"));
  }

  @Test
  void signaturesNameNoOtherTypeOfOurs() {
    List<Element> api = Stream.concat(core.api().stream(), junit.api().stream()).toList();
    List<String> apiTypes =
        api.stream().filter(TypeElement.class::isInstance).map(Element::toString).toList();

    for (Element element : api) {
      assertThat(OWN_TYPE.matcher(signature(element)).results().map(MatchResult::group))
          .as(line(element))
          .isSubsetOf(apiTypes);
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("libraries")
  void everyTypeAndMemberHasJavadoc(String module, ModuleSources sources) {
    Stream<String> bare =
        sources.api().stream()
            .filter(element -> !needsNoJavadoc(element))
            .filter(element -> sources.elements().getDocComment(element) == null)
            .map(PublicApiTest::line);

    assertThat(bare).as(module).isEmpty();
  }

  private static boolean needsNoJavadoc(Element element) {
    return element.getAnnotation(Override.class) != null
        || (element.getEnclosingElement().getKind() == ElementKind.ENUM
            && element.toString().matches("values\\(\\)|valueOf\\(java.lang.String\\)"));
  }

  /** Each line names its type, so that it stands alone in a diff. */
  private static String line(Element element) {
    Element type = element instanceof TypeElement ? element : element.getEnclosingElement();

    return type
        + (element instanceof TypeElement ? "  " : "#" + element.getSimpleName() + "  ")
        + signature(element).replaceAll("\\b(?:[a-z]\\w*\\.)+(?=[A-Z@])", "");
  }

  private static String signature(Element element) {
    String modifiers = listed("", element.getModifiers().stream().sorted().toList(), " ") + " ";
    if (element instanceof TypeElement type) {
      List<String> parents =
          Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream())
              .map(Object::toString)
              .filter(parent -> !parent.matches("none|java.lang.Object"))
              .toList();
      return modifiers
          + type.getKind()
          + listed(" of ", type.getTypeParameters(), ", ")
          + listed(" extends ", parents, ", ");
    }
    if (element instanceof ExecutableElement method) {
      return modifiers
          + method.asType().toString().replaceFirst("(?<=\\))", " ")
          + (method.isVarArgs() ? " varargs" : "")
          + listed(" throws ", method.getThrownTypes(), ", ")
          + listed(" default ", Stream.ofNullable(method.getDefaultValue()).toList(), "");
    }
    return modifiers + element.asType();
  }

  private static String listed(String prefix, List<?> items, String separator) {
    return items.isEmpty()
        ? ""
        : items.stream().map(Object::toString).collect(joining(separator, prefix, ""));
  }
}
