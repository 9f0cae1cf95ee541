package dev.apisnapshot.junit5.internal;

import static org.junit.platform.commons.support.AnnotationSupport.findAnnotation;
import static org.junit.platform.commons.support.AnnotationSupport.findRepeatableAnnotations;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.commons.support.ReflectionSupport;
import org.junit.platform.engine.ConfigurationParameters;

/**
 * Applies {@link Disabled} and Jupiter's own conditions to a class of our engine. A condition from
 * elsewhere may need all of Jupiter around it, so it is not asked, and the check runs.
 */
record ClassConditions(ConfigurationParameters parameters) {
  private static final String DISABLED = "org.junit.jupiter.engine.extension.DisabledCondition";

  /** Returns why the class or one around it is switched off, if it is. */
  Optional<String> reasonToSkip(NestingPath path) {
    return path.classes().stream().flatMap(type -> reasonToSkip(type).stream()).findFirst();
  }

  private Optional<String> reasonToSkip(Class<?> type) {
    return findAnnotation(type, Disabled.class)
        .filter(disabled -> isActive(DISABLED))
        .map(Disabled::value)
        .or(
            () ->
                findRepeatableAnnotations(type, ExtendWith.class).stream()
                    .flatMap(extensions -> Stream.of(extensions.value()))
                    .filter(this::isActiveAndJupiters)
                    .map(condition -> evaluate(condition, type))
                    .filter(ConditionEvaluationResult::isDisabled)
                    .map(result -> result.getReason().orElse(""))
                    .findFirst());
  }

  private boolean isActiveAndJupiters(Class<?> extension) {
    return ExecutionCondition.class.isAssignableFrom(extension)
        && extension.getPackageName().equals(EnabledIf.class.getPackageName())
        && isActive(extension.getName());
  }

  private boolean isActive(String condition) {
    String patterns = parameters.get("junit.jupiter.conditions.deactivate").orElse("");
    return Stream.of(patterns.split(",", -1))
        .map(pattern -> Pattern.quote(pattern.strip()).replace("*", "\\E.+\\Q"))
        .noneMatch(condition::matches);
  }

  private ConditionEvaluationResult evaluate(Class<?> condition, Class<?> type) {
    try {
      return ((ExecutionCondition) ReflectionSupport.newInstance(condition))
          .evaluateExecutionCondition(contextOf(type));
    } catch (UnsupportedOperationException needsJupiter) {
      return ConditionEvaluationResult.enabled("The condition cannot be asked here.");
    }
  }

  /** A proxy, since the interface gains methods with each JUnit version. */
  private ExtensionContext contextOf(Class<?> type) {
    InvocationHandler answers =
        (context, method, arguments) ->
            switch (method.getName()) {
              case "getElement", "getTestClass" -> Optional.of(type);
              case "getRequiredTestClass" -> type;
              case "getTestMethod", "getTestInstance", "getTestInstances" -> Optional.empty();
              case "getDisplayName", "toString" -> type.getSimpleName();
              case "getConfigurationParameter" -> {
                if (arguments.length > 1) {
                  throw new UnsupportedOperationException(method.toString());
                }
                yield parameters.get((String) arguments[0]);
              }
              default -> throw new UnsupportedOperationException(method.toString());
            };
    return (ExtensionContext)
        Proxy.newProxyInstance(
            ExtensionContext.class.getClassLoader(),
            new Class<?>[] {ExtensionContext.class},
            answers);
  }
}
