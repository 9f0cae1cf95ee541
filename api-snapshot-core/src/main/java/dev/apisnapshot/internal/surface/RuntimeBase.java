package dev.apisnapshot.internal.surface;

/** A class that is named, and whose members are therefore not repeated in what inherits them. */
public sealed interface RuntimeBase {
  RuntimeBase ARRAY = new Global("Array");

  /** An export of the same entry. Of a class's names it is the first, with {@code default} last. */
  record Exported(String name) implements RuntimeBase {}

  /** A class of JavaScript, Node.js or the browser, such as {@code Intl.Collator}. */
  record Global(String path) implements RuntimeBase {}

  /** An export of a module of Node.js, which is named without {@code node:}. */
  record NodeModule(String module, String name) implements RuntimeBase {}
}
