package dev.apisnapshot.cli;

import dev.apisnapshot.config.CommandKind;
import dev.apisnapshot.config.FlagText;
import dev.apisnapshot.config.Option;
import dev.apisnapshot.config.Option.Shape;
import dev.apisnapshot.config.OptionValue;
import dev.apisnapshot.config.Options;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The core's options as the flags of one command, with the values that a call gives them. */
final class OptionFlags {
  /** Each value of these is one item, commas and all. */
  private static final Set<Option<?>> NEVER_SPLIT =
      Set.of(Option.INCLUDE, Option.EXCLUDE, Option.ENTRIES, Option.ENV);

  private final CommandKind command;
  private final Map<Option<?>, List<String>> given = new LinkedHashMap<>();

  OptionFlags(CommandKind command) {
    this.command = command;
  }

  /** Returns the options that have a flag. Each command has its own way to name packages. */
  List<Option<?>> options() {
    return Option.all().stream()
        .filter(
            option ->
                option.appliesTo(command) && option.isOffered() && !option.equals(Option.PACKAGES))
        .toList();
  }

  static List<String> namesOf(Option<?> option) {
    StringBuilder name = new StringBuilder("--");
    for (char letter : option.name().toCharArray()) {
      name.append(Character.isUpperCase(letter) ? "-" : "").append(Character.toLowerCase(letter));
    }
    return option.equals(Option.UPDATE)
        ? List.of("-u", name.toString(), "--update-snapshot")
        : List.of(name.toString());
  }

  /** Whatever api-snapshot.yaml can turn on, a call can turn off. */
  static boolean isNegatable(Option<?> option) {
    return option.shape() == Shape.FLAG && !option.isForOneRun();
  }

  static boolean isRepeatable(Option<?> option) {
    return option.shape() == Shape.LIST || option.shape() == Shape.MAP;
  }

  void add(Option<?> option, String value) {
    List<String> values = given.computeIfAbsent(option, unused -> new ArrayList<>());
    if (!isRepeatable(option)) {
      values.clear();
    }
    values.add(value);
  }

  Map<Option<?>, List<String>> given() {
    return given;
  }

  /** Sets what the call gives, and nothing else. */
  Options.Builder applyTo(Options.Builder builder) {
    given.forEach((option, values) -> builder.read(option, valueOf(option, values)));
    return builder;
  }

  private static OptionValue valueOf(Option<?> option, List<String> values) {
    if (NEVER_SPLIT.contains(option)) {
      return OptionValue.of(values);
    }
    String text = String.join(",", values);
    return OptionValue.of(option.equals(Option.REPORT) ? asFileOrNone(text) : text);
  }

  /** Elsewhere true asks for a report in target, but a call has no build folder. */
  private static String asFileOrNone(String text) {
    if (text.isBlank()) {
      return "false";
    }
    return FlagText.turnsOn(text) || FlagText.isFalse(text) ? "./" + text : text;
  }

  /** Only a build has a test class path to fall back on. */
  static String defaultOf(Option<?> option) {
    return option.equals(Option.CLASS_PATH) ? "" : option.defaultText();
  }

  static String helpOf(Option<?> option) {
    return option.equals(Option.REPORT) ? "A file for the HTML report." : option.help();
  }
}
