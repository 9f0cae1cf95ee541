package dev.apisnapshot.internal.snapshot.declarations;

import dev.apisnapshot.internal.syntax.Position;
import java.util.ArrayList;
import java.util.List;

/** Turns a layout into text, breaking the outermost groups that do not fit. */
final class LayoutWriter {
  private static final int WIDTH = 100;
  private static final int INDENT = 2;

  private record Item(Layout layout, int indent, boolean broken) {}

  private final StringBuilder out = new StringBuilder();
  private final List<Item> stack = new ArrayList<>();
  private int lineStart;
  private int asideColumns;

  private boolean lineUnchecked;
  private boolean fileUnchecked;

  void write(List<Layout> lines) {
    for (Layout line : lines) {
      stack.add(new Item(line, 0, false));
      while (!stack.isEmpty()) {
        step(stack.remove(stack.size() - 1));
      }
      endLine();
    }
  }

  void write(String line) {
    out.append(line);
    endLine();
  }

  String text() {
    return fileUnchecked ? "// @ts-nocheck\n" + out : out.toString();
  }

  /** Returns the layout on one line, to sort by. */
  static String flat(Layout layout) {
    StringBuilder text = new StringBuilder();
    appendFlat(layout, text);
    return text.toString();
  }

  private static void appendFlat(Layout layout, StringBuilder text) {
    if (layout instanceof Layout.Text it) {
      text.append(it.text());
    } else if (layout instanceof Layout.Break it) {
      text.append(it.flat);
    } else if (layout instanceof Layout.Sequence it) {
      it.parts().forEach(part -> appendFlat(part, text));
    } else if (layout instanceof Layout.Indented it) {
      appendFlat(it.content(), text);
    } else if (layout instanceof Layout.Group it) {
      appendFlat(it.content(), text);
    }
  }

  private void step(Item item) {
    Layout layout = item.layout();
    if (layout instanceof Layout.Group it) {
      stack.add(new Item(it.content(), item.indent(), it.forced() || !fits(it)));
    } else if (layout instanceof Layout.Break && item.broken()) {
      newLine(item.indent());
    } else if (layout instanceof Layout.Unchecked it) {
      lineUnchecked |= it.extent() == Position.Checking.OFF_FOR_LINE;
      fileUnchecked |= it.extent() == Position.Checking.OFF_FOR_FILE;
    } else if (layout instanceof Layout.Aside it) {
      out.append(it.text());
      asideColumns += it.text().length();
    } else {
      out.append(expand(item, stack));
    }
  }

  /** Returns the text of a leaf, or pushes the children of anything else. */
  private static String expand(Item item, List<Item> onto) {
    Layout layout = item.layout();
    if (layout instanceof Layout.Text it) {
      return it.text();
    }
    if (layout instanceof Layout.Break it) {
      return it.flat;
    }
    if (layout instanceof Layout.IfBroken it) {
      return item.broken() ? it.text() : "";
    }
    if (layout instanceof Layout.Sequence it) {
      for (int i = it.parts().size() - 1; i >= 0; i--) {
        onto.add(new Item(it.parts().get(i), item.indent(), item.broken()));
      }
    } else if (layout instanceof Layout.Indented it) {
      onto.add(new Item(it.content(), item.indent() + (item.broken() ? INDENT : 0), item.broken()));
    }
    return "";
  }

  /** Measures the unbroken group and what follows it, up to the next place for a line break. */
  private boolean fits(Layout.Group group) {
    List<Item> ahead = new ArrayList<>(List.of(new Item(group.content(), 0, false)));
    int room = WIDTH - (out.length() - lineStart - asideColumns);
    int rest = stack.size();
    while (room >= 0 && !(ahead.isEmpty() && rest == 0)) {
      Item item = ahead.isEmpty() ? stack.get(--rest) : ahead.remove(ahead.size() - 1);
      if (item.layout() instanceof Layout.Group it) {
        ahead.add(new Item(it.content(), 0, it.forced() || rest < stack.size()));
      } else if (item.layout() instanceof Layout.Break && item.broken()) {
        return true;
      } else {
        room -= expand(item, ahead).length();
      }
    }
    return room >= 0;
  }

  private void newLine(int indent) {
    int end = out.length();
    while (end > lineStart && out.charAt(end - 1) == ' ') {
      end--;
    }
    out.setLength(end);
    if (end > lineStart) {
      endLine();
    }
    out.append(" ".repeat(indent));
  }

  private void endLine() {
    if (lineUnchecked) {
      String line = out.substring(lineStart);
      out.insert(
          lineStart, " ".repeat(line.length() - line.stripLeading().length()) + "// @ts-ignore\n");
      lineUnchecked = false;
    }
    asideColumns = 0;
    lineStart = out.append('\n').length();
  }
}
