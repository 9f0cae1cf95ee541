package dev.apisnapshot.internal.openpkg;

import dev.apisnapshot.internal.syntax.Doc;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A JSDoc comment, split into its description and its block tags. */
record DocComment(String description, List<Tag> tags) {
  private static final DocComment EMPTY = new DocComment("", List.of());
  private static final Pattern MARGIN = Pattern.compile("^\\s*(?:\\* ?)?");
  private static final Pattern CODE_OR_TAG =
      Pattern.compile("`[^`]*`|(?<!\\S)@([A-Za-z][\\w-]*+)(?![^\\s{:])");
  private static final Pattern PARAMETER =
      Pattern.compile("(?:\\[([^=\\]]+)(?:=(.*?))?](?!\\S)|(\\S+))\\s*(?:-\\s+)?((?s).*)");

  /** A block tag, with the text up to the next. */
  record Tag(String name, String text) {
    /** Returns what stands in braces at the start, or the empty string. */
    String type() {
      int end = typeEnd();
      return end == 0 ? "" : text.substring(1, end - 1).strip();
    }

    /** Returns the text after the type. */
    String rest() {
      return text.substring(typeEnd()).strip().replaceFirst("^-\\s+", "");
    }

    private int typeEnd() {
      int open = 0;
      for (int i = 0; i < text.length() && text.startsWith("{") && !text.startsWith("{@"); i++) {
        open += text.charAt(i) == '{' ? 1 : text.charAt(i) == '}' ? -1 : 0;
        if (open == 0) {
          return i + 1;
        }
      }
      return 0;
    }

    /** Reads a {@code param} tag. */
    Optional<Parameter> parameter() {
      Matcher parts = PARAMETER.matcher(rest());
      if (!Set.of("param", "arg", "argument").contains(name) || !parts.matches()) {
        return Optional.empty();
      }
      boolean optional = parts.group(1) != null;
      return Optional.of(
          new Parameter(
              parts.group(optional ? 1 : 3).strip(), optional, parts.group(2), parts.group(4)));
    }
  }

  /** What <code>[name=value] description</code> says. */
  record Parameter(String name, boolean optional, @Nullable String value, String description) {}

  static DocComment of(Doc doc) {
    String comment = doc.comment();
    if (comment.isEmpty()) {
      return EMPTY;
    }
    List<Tag> sections = new ArrayList<>();
    String name = "";
    StringBuilder text = new StringBuilder();
    boolean fenced = false;
    for (String written : comment.substring(3, comment.length() - 2).lines().toList()) {
      String line = MARGIN.matcher(written).replaceFirst("");
      int start = 0;
      Matcher found = CODE_OR_TAG.matcher(line);
      while (!fenced && line.indexOf('@') >= 0 && found.find()) {
        boolean inExample = name.equals("example") && !line.substring(0, found.start()).isBlank();
        if (found.group(1) != null && !inExample) {
          sections.add(new Tag(name, text.append(line, start, found.start()).toString().strip()));
          name = found.group(1);
          text.setLength(0);
          start = found.end();
        }
      }
      String rest = line.substring(start).stripTrailing();
      fenced ^= rest.stripLeading().startsWith("```") && rest.stripLeading().lastIndexOf("```") < 3;
      text.append(rest).append('\n');
    }
    sections.add(new Tag(name, text.toString().strip()));
    return new DocComment(
        sections.get(0).text(), List.copyOf(sections.subList(1, sections.size())));
  }

  /** Returns the tags that have one of the names. */
  List<Tag> tags(String... names) {
    return tags.stream().filter(tag -> Arrays.asList(names).contains(tag.name())).toList();
  }
}
