package dev.apisnapshot.internal.snapshot.declarations;

import static dev.apisnapshot.internal.snapshot.declarations.Layout.Break.MAYBE_BREAK;
import static dev.apisnapshot.internal.snapshot.declarations.Layout.Break.SPACE_OR_BREAK;

import dev.apisnapshot.internal.syntax.Position;
import java.util.ArrayList;
import java.util.List;

/**
 * Text with the places at which it may break into lines. A group breaks at all of its own places or
 * at none.
 */
sealed interface Layout {

  record Text(String text) implements Layout {
    private static final Text EMPTY = new Text("");
  }

  /** A line break in a broken group, and otherwise the given text. */
  enum Break implements Layout {
    SPACE_OR_BREAK(" "),
    MAYBE_BREAK("");

    final String flat;

    Break(String flat) {
      this.flat = flat;
    }
  }

  /** A place at which the author has switched TypeScript's errors off; the snapshot must too. */
  record Unchecked(Position.Checking extent) implements Layout {}

  /** A comment that takes no room and is not sorted by, so that it moves no other text. */
  record Aside(String text) implements Layout {}

  /** Text that shows only in a broken group. */
  record IfBroken(String text) implements Layout {}

  record Sequence(List<Layout> parts, boolean multiline) implements Layout {}

  /** Content that moves one level in when its group is broken. */
  record Indented(Layout content) implements Layout {
    @Override
    public boolean multiline() {
      return content.multiline();
    }
  }

  /** Content that is broken when it is too wide, or always. */
  record Group(Layout content, boolean forced) implements Layout {
    @Override
    public boolean multiline() {
      return forced || content.multiline();
    }
  }

  /** Returns whether this takes several lines at any width. */
  default boolean multiline() {
    return false;
  }

  static Layout nothing() {
    return Text.EMPTY;
  }

  /** Returns what a source position asks for: mostly nothing. */
  static Layout at(Position position) {
    return position.checking() == Position.Checking.ON
        ? nothing()
        : new Unchecked(position.checking());
  }

  /** Joins strings and layouts. */
  static Layout of(Object... parts) {
    List<Layout> layouts = new ArrayList<>(parts.length);
    boolean multiline = false;
    for (Object part : parts) {
      Layout layout = part instanceof Layout it ? it : new Text((String) part);
      if (!(layout instanceof Text text && text.text().isEmpty())) {
        multiline |= layout.multiline();
        layouts.add(layout);
      }
    }
    return new Sequence(layouts, multiline);
  }

  static Layout join(List<Layout> items, Layout separator) {
    List<Layout> parts = new ArrayList<>();
    for (Layout item : items) {
      if (!parts.isEmpty()) {
        parts.add(separator);
      }
      parts.add(item);
    }
    return of(parts.toArray());
  }

  static Layout indented(Object... parts) {
    return new Indented(of(parts));
  }

  static Layout lines(List<Layout> lines) {
    return new Group(join(lines, SPACE_OR_BREAK), lines.size() > 1);
  }

  /** Returns braces with one item on each line between them. */
  static Layout block(List<Layout> items) {
    return items.isEmpty()
        ? new Text("{}")
        : new Group(
            of("{", indented(SPACE_OR_BREAK, join(items, SPACE_OR_BREAK)), SPACE_OR_BREAK, "}"),
            true);
  }

  /**
   * Returns a list with commas, on one line or with one item a line. A last item that takes several
   * lines may start on the first.
   *
   * @param after what closes the list and has to fit on its line too
   */
  static Layout list(String open, List<Layout> items, boolean trailingComma, Layout after) {
    if (items.isEmpty()) {
      return of(open, after);
    }
    boolean forced = items.subList(0, items.size() - 1).stream().anyMatch(Layout::multiline);
    Layout content =
        indented(
            MAYBE_BREAK,
            join(items, of(",", SPACE_OR_BREAK)),
            new IfBroken(trailingComma ? "," : ""));
    return new Group(of(open, content, MAYBE_BREAK, after), forced);
  }
}
