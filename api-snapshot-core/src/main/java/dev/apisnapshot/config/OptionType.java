package dev.apisnapshot.config;

import dev.apisnapshot.config.Option.Shape;
import dev.apisnapshot.result.Bump;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One type of option.
 *
 * @param fallback the default
 * @param fallbackText how a user would write it; empty if there is none to speak of
 * @param copy makes a caller's value immutable
 * @param resolve starts the paths in a value from the given folder
 */
record OptionType<T>(
    Shape shape,
    T fallback,
    String fallbackText,
    Function<OptionValue, T> read,
    UnaryOperator<T> copy,
    BiFunction<T, Path, T> resolve) {

  private static <T> OptionType<T> of(
      Shape shape, T fallback, String fallbackText, Function<OptionValue, T> read) {
    return new OptionType<>(
        shape, fallback, fallbackText, read, UnaryOperator.identity(), (value, cwd) -> value);
  }

  private OptionType<T> copiedBy(UnaryOperator<T> copy) {
    return new OptionType<>(shape, fallback, fallbackText, read, copy, resolve);
  }

  private OptionType<T> resolvedBy(BiFunction<T, Path, T> resolve) {
    return new OptionType<>(shape, fallback, fallbackText, read, copy, resolve);
  }

  /** Says in words what an empty default stands for. */
  OptionType<T> byDefault(String words) {
    return new OptionType<>(shape, fallback, words, read, copy, resolve);
  }

  static OptionType<Boolean> flag(boolean fallback) {
    return of(Shape.FLAG, fallback, String.valueOf(fallback), OptionValue::flag);
  }

  static OptionType<Integer> number(int fallback) {
    return of(Shape.NUMBER, fallback, String.valueOf(fallback), OptionValue::number);
  }

  static OptionType<Duration> seconds(int fallback) {
    return of(
        Shape.NUMBER,
        Duration.ofSeconds(fallback),
        String.valueOf(fallback),
        value -> Duration.ofSeconds(value.number()));
  }

  static OptionType<String> text(String fallback) {
    return of(Shape.TEXT, fallback, fallback, OptionValue::text);
  }

  static OptionType<List<String>> texts() {
    return of(Shape.LIST, List.<String>of(), "", OptionValue::list).copiedBy(List::copyOf);
  }

  static OptionType<Map<String, String>> textMap(String example) {
    return map(example, OptionValue::exactText);
  }

  static <V> OptionType<Map<String, V>> map(String example, Function<OptionValue, V> read) {
    return of(Shape.MAP, Map.<String, V>of(), "", value -> mapped(value.fields(example), read))
        .copiedBy(map -> mapped(map, Function.identity()));
  }

  private static <V, W> Map<String, W> mapped(Map<String, V> map, Function<V, W> change) {
    Map<String, W> changed = new LinkedHashMap<>();
    map.forEach((key, value) -> changed.put(key, change.apply(value)));
    return Collections.unmodifiableMap(changed);
  }

  static <E extends Enum<E>> OptionType<E> choice(E fallback) {
    return of(
        Shape.TEXT,
        fallback,
        labelOf(fallback),
        value -> chosen(value, fallback.getDeclaringClass(), "Give ", " or "));
  }

  static <E extends Enum<E>> OptionType<Set<E>> choices(Class<E> type, Set<E> fallback) {
    Function<OptionValue, Set<E>> read =
        value ->
            value.items(",").stream()
                .map(item -> chosen(item, type, "Give any of ", " and "))
                .collect(Collectors.toSet());
    UnaryOperator<Set<E>> inOrder =
        set -> set.isEmpty() ? Set.of() : Collections.unmodifiableSet(EnumSet.copyOf(set));
    Set<E> ordered = inOrder.apply(fallback);
    String text = String.join(", ", ordered.stream().map(OptionType::labelOf).toList());
    return of(Shape.LIST, ordered, text, read).copiedBy(inOrder);
  }

  private static <E extends Enum<E>> E chosen(
      OptionValue value, Class<E> type, String give, String last) {
    for (E choice : type.getEnumConstants()) {
      if (choice.name().equalsIgnoreCase(value.text())) {
        return choice;
      }
    }
    List<String> labels = Arrays.stream(type.getEnumConstants()).map(OptionType::labelOf).toList();
    int end = labels.size() - 1;
    throw value.refused(
        give + String.join(", ", labels.subList(0, end)) + last + labels.get(end) + ".");
  }

  private static String labelOf(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }

  static OptionType<List<Path>> packages() {
    return paths(",")
        .resolvedBy((paths, cwd) -> paths.isEmpty() ? List.of(cwd) : allFrom(paths, cwd));
  }

  /** Takes the separator of {@code java -cp} as well as commas. */
  static OptionType<List<Path>> classPath() {
    return paths("[," + File.pathSeparator + "]").resolvedBy(OptionType::allFrom);
  }

  private static OptionType<List<Path>> paths(String separator) {
    return of(
            Shape.LIST,
            List.<Path>of(),
            "",
            value -> value.items(separator).stream().map(OptionType::path).toList())
        .copiedBy(List::copyOf);
  }

  static OptionType<Map<String, Path>> pathMap(String example) {
    return map(example, OptionType::path)
        .resolvedBy((paths, cwd) -> mapped(paths, path -> from(path, cwd)));
  }

  static OptionType<Optional<Path>> file() {
    return file(value -> value.text().isEmpty() ? Optional.empty() : Optional.of(path(value)));
  }

  private static OptionType<Optional<Path>> file(Function<OptionValue, Optional<Path>> read) {
    return of(Shape.TEXT, Optional.empty(), "", read)
        .resolvedBy((file, cwd) -> file.map(path -> from(path, cwd)));
  }

  /** A file's name, or a flag that asks for the usual file or for none. */
  static OptionType<Optional<Path>> fileOr(String usual) {
    return file(
        value ->
            FlagText.isFalse(value.text())
                ? Optional.empty()
                : Optional.of(FlagText.turnsOn(value.text()) ? Path.of(usual) : path(value)));
  }

  static OptionType<Map<String, Bump>> bumps() {
    return map(
        "deprecated=patch",
        value ->
            Stream.of(Bump.PATCH, Bump.MINOR, Bump.MAJOR)
                .filter(bump -> bump.label().equalsIgnoreCase(value.text()))
                .findFirst()
                .orElseThrow(() -> value.refused("Give patch, minor or major.")));
  }

  static OptionType<List<AcceptedChange>> acceptedChanges() {
    Function<OptionValue, List<AcceptedChange>> read =
        value -> {
          if (value.isMap()) {
            throw value.refused("Give a list: start each accepted change with `- `.");
          }
          return value.items(",").stream().map(AcceptedChange::read).toList();
        };
    return of(Shape.LIST, List.<AcceptedChange>of(), "", read).copiedBy(List::copyOf);
  }

  /** Maven gives "true" for a property without a value, and leaves an unknown one unresolved. */
  static OptionType<Optional<String>> reason() {
    return of(
        Shape.TEXT,
        Optional.empty(),
        "",
        value -> {
          String text = value.text();
          if (FlagText.turnsOn(text) || FlagText.isFalse(text) || text.matches("\\$\\{.*}")) {
            throw value.refused("Say why the breaks are accepted, as in \"It never worked.\"");
          }
          if (text.contains("\uFFFD")) {
            throw value.refused(
                "Some characters were lost before they reached api-snapshot. Run it in a UTF-8 locale.");
          }
          return Optional.of(text);
        });
  }

  static OptionType<Hooks> hooks() {
    return of(
        Shape.TEXT,
        Hooks.NONE,
        "",
        value -> value.text().isEmpty() ? Hooks.NONE : new HooksClass(value.text()));
  }

  static OptionType<UnaryOperator<String>> sourcePatterns(String example) {
    return of(
        Shape.MAP,
        SourcePatterns.NONE,
        "",
        value -> SourcePatterns.of(mapped(value.fields(example), OptionValue::text)));
  }

  private static Path path(OptionValue value) {
    try {
      return PackageArgument.parse(value.text());
    } catch (InvalidPathException e) {
      throw value.refused("Give a path that this system allows: " + e.getReason() + ".");
    }
  }

  private static List<Path> allFrom(List<Path> paths, Path cwd) {
    return paths.stream().map(path -> from(path, cwd)).toList();
  }

  private static Path from(Path path, Path cwd) {
    if (PackageArgument.classPathLocation(path).isPresent()) {
      return path;
    }
    boolean sameFileSystem = path.getFileSystem().equals(cwd.getFileSystem());
    return (sameFileSystem ? cwd.resolve(path) : path.toAbsolutePath()).normalize();
  }
}
