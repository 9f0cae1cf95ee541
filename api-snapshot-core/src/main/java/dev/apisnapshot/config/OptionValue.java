package dev.apisnapshot.config;

import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An option's value as a user wrote it: a text, or a list or map of further values. Where a list or
 * a map is wanted, a text is split at its commas; the items of a list never are.
 */
public final class OptionValue {
  private record Place(String file, int line, int column) {}

  private record Items(List<OptionValue> values) {}

  private record Fields(Map<String, OptionValue> values) {}

  /** A string, {@link Items} or {@link Fields}. */
  private final Object content;

  private final String option;
  private final @Nullable Place place;

  private OptionValue(Object content, String option, @Nullable Place place) {
    this.content = content;
    this.option = option;
    this.place = place;
  }

  /**
   * Returns the value for a collection or a map, at any depth. Anything else counts as its text.
   */
  public static OptionValue of(Object value) {
    if (value instanceof OptionValue ready) {
      return ready;
    }
    if (value instanceof Collection<?> items) {
      return new OptionValue(new Items(items.stream().map(OptionValue::of).toList()), "", null);
    }
    if (value instanceof Map<?, ?> map) {
      Map<String, OptionValue> fields = new LinkedHashMap<>();
      map.forEach((key, field) -> fields.put(key.toString(), of(field)));
      return new OptionValue(new Fields(fields), "", null);
    }
    return new OptionValue(value.toString(), "", null);
  }

  /** Returns this value as one in a file, for errors to name. Lines and columns count from 1. */
  public OptionValue at(String file, int line, int column) {
    return new OptionValue(content, option, new Place(file, line, column));
  }

  OptionValue named(String name) {
    return new OptionValue(content, name, place);
  }

  boolean isMap() {
    return content instanceof Fields;
  }

  boolean isFromFile() {
    return place != null;
  }

  /** Returns the text with any spaces around it. */
  String exactText() {
    if (content instanceof String text) {
      return text;
    }
    throw refused("Give a single value here. Put it in quotes if it holds `: `, `[` or `{`.");
  }

  String text() {
    return exactText().strip();
  }

  boolean flag() {
    if (content instanceof String text && (FlagText.turnsOn(text) || FlagText.isFalse(text))) {
      return FlagText.turnsOn(text);
    }
    throw refused("Give true or false.");
  }

  int number() {
    if (content instanceof String text && text.strip().matches("-?[0-9]{1,9}")) {
      return Integer.parseInt(text.strip());
    }
    throw refused("Give a whole number.");
  }

  List<String> list() {
    return items(",").stream().map(OptionValue::exactText).toList();
  }

  /** Returns the items that are not empty; a text is split by the given pattern. */
  List<OptionValue> items(String separator) {
    if (content instanceof Fields) {
      throw refused("Give a list, such as [a, b].");
    }
    List<OptionValue> items =
        content instanceof Items list
            ? list.values()
            : Arrays.stream(text().split(separator, -1)).map(part -> of(part.strip())).toList();
    return items.stream().filter(item -> !item.content.equals("")).map(this::part).toList();
  }

  /** Returns the fields of a map, or of a list of {@code key=value}. */
  Map<String, OptionValue> fields(String example) {
    Map<String, OptionValue> fields = new LinkedHashMap<>();
    if (content instanceof Fields map) {
      map.values().forEach((key, value) -> fields.put(key, part(value)));
      return fields;
    }
    boolean isText = content instanceof String;
    // A comma that no further key follows is part of a value.
    for (OptionValue item : items(",(?=[^,=]*=)")) {
      String pair = item.content instanceof String text ? text : "";
      int equals = pair.indexOf('=');
      if (equals < 1) {
        throw item.refused(
            isFromFile()
                ? "Give a map, with lines such as `" + example.replace("=", ": ") + "`."
                : "Give pairs such as " + example + (isText ? ", separated by commas." : "."));
      }
      String value = pair.substring(equals + 1);
      fields.put(pair.substring(0, equals).strip(), item.part(of(isText ? value.strip() : value)));
    }
    return fields;
  }

  private OptionValue part(OptionValue part) {
    return new OptionValue(part.content, option, part.place == null ? place : part.place);
  }

  /** Returns the item or field that an error is about, or else the whole. */
  OptionValue about(String text) {
    OptionValue found = null;
    if (content instanceof Fields map) {
      found = map.values().get(text);
    } else if (content instanceof Items list) {
      found = list.values().stream().filter(it -> it.content.equals(text)).findFirst().orElse(null);
    }
    return new OptionValue(text, option, Objects.requireNonNullElse(found, this).place);
  }

  ApiSnapshotException refused(String remedy) {
    String shown = content instanceof Items ? "a list" : "a map";
    if (content instanceof String text) {
      shown = text.isBlank() ? "empty" : "`" + text.strip() + "`";
    }
    return new ApiSnapshotException(remark("the option " + option + " cannot be " + shown, remedy));
  }

  /** Places a clause in the file, or else makes a sentence of it. */
  Diagnostic remark(String cause, String remedy) {
    return place == null
        ? Diagnostic.of(Character.toUpperCase(cause.charAt(0)) + cause.substring(1) + ".", remedy)
        : Diagnostic.at(place.file(), place.line(), place.column(), cause, remedy);
  }
}
