package dev.apisnapshot.junit5.internal;

import static java.util.stream.Collectors.joining;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.config.CommandKind;
import dev.apisnapshot.config.FlagText;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.junit5.ApiSnapshot;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.platform.commons.support.ReflectionSupport;

/** Takes each option from the annotation, a configuration parameter or else api-snapshot.yaml. */
final class AnnotationOptions {
  private static final List<Method> ATTRIBUTES =
      Arrays.stream(ApiSnapshot.class.getDeclaredMethods())
          .sorted(Comparator.comparing(Method::getName))
          .toList();

  private AnnotationOptions() {}

  static Options read(ApiSnapshot annotation, Function<String, Optional<String>> parameters) {
    // Surefire names the module's folder, which is not always the working folder.
    Path module = Path.of(parameters.apply("basedir").orElse(""));
    // JUnit's parameters include the system properties, so the core need not look there again.
    Options.Builder builder =
        ApiSnapshots.optionsIn(module, CommandKind.CHECK).systemProperties(Map.of());
    for (Method attribute : ATTRIBUTES) {
      String option = attribute.getName().equals("value") ? "packages" : attribute.getName();
      textOf(attribute, annotation)
          .or(() -> parameters.apply("snapshot." + option))
          .ifPresent(text -> builder.set(option, text));
    }
    boolean updating = parameters.apply("snapshot.update").filter(FlagText::turnsOn).isPresent();
    String update = updating ? " -Dsnapshot.update=true" : "";
    return ConsoleProgress.addTo(
        builder
            .acceptCommand(Verdict.TEST_COMMAND + update + " -Dsnapshot.accept=\"REASON\"")
            .build());
  }

  private static Optional<String> textOf(Method attribute, ApiSnapshot annotation) {
    Object value = ReflectionSupport.invokeMethod(attribute, annotation);
    if (Objects.deepEquals(value, attribute.getDefaultValue())) {
      return Optional.empty();
    }
    if (value instanceof Class<?> type) {
      return Optional.of(type.getName());
    }
    if (value instanceof String text) {
      return Optional.of(text);
    }
    return Optional.of(
        IntStream.range(0, Array.getLength(value))
            .mapToObj(index -> String.valueOf(Array.get(value, index)))
            .collect(joining(",")));
  }
}
