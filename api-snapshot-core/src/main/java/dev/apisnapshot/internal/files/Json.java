package dev.apisnapshot.internal.files;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON value that knows the line on which it starts. */
public sealed interface Json {
  /** Returns the line, counted from 1. */
  int line();

  /** Returns the named field, if this is an object that has it. */
  default @Nullable Json get(String name) {
    return this instanceof Fields object ? object.byName().get(name) : null;
  }

  /** Returns the named field, if this is an object and the field is a string. */
  default @Nullable String text(String name) {
    return get(name) instanceof Text text ? text.value() : null;
  }

  /** An object, with its fields in the order written. */
  record Fields(Map<String, Json> byName, int line) implements Json {}

  /** An array. */
  record Items(List<Json> values, int line) implements Json {}

  /** A string. */
  record Text(String value, int line) implements Json {}

  /** A number, as written. */
  record Numeral(String digits, int line) implements Json {}

  /** {@code true} or {@code false}. */
  record Flag(boolean value, int line) implements Json {}

  /** {@code null}. */
  record Null(int line) implements Json {}
}
