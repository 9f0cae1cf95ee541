package dev.apisnapshot.internal.syntax;

import dev.apisnapshot.internal.syntax.Tags.Tag;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the JSDoc of a declaration, and in it the tags that are API, as TypeScript does. */
final class JsDoc {
  private static final Pattern ANY_TAG =
      Pattern.compile(
          Arrays.stream(Tag.values()).map(Tag::written).collect(Collectors.joining("|")));
  private static final Pattern OF_FILE =
      Pattern.compile("@(?:packageDocumentation|module|file|fileoverview|license)\\b");
  private static final Pattern MARGIN = Pattern.compile("\\s*\\*?");
  private static final Pattern LINK = Pattern.compile("\\{@link(?:code|plain)?\\b[^}]*}?");

  private JsDoc() {}

  /** Returns the JSDoc of what starts at the lexer's token. */
  static Doc before(Lexer lexer, boolean withText) {
    Position position = lexer.position();
    Tags tags = Tags.NONE;
    String last = "";
    for (Comment comment : lexer.commentsBefore()) {
      if (comment.isJsDoc() && !endsPreviousLine(comment, lexer)) {
        last = comment.text();
        // Only the nearest comment is sure to be about the declaration, and not about its file.
        Tags own = tagsIn(last);
        tags =
            tags.withoutReleaseTags()
                .plus(
                    own.isPublic() || !OF_FILE.matcher(last).find()
                        ? own
                        : own.withoutReleaseTags());
      }
    }
    return new Doc(tags, withText ? last : "", position);
  }

  /** Returns the JSDoc of one variable or specifier, with what its statement's adds. */
  static Doc within(Doc statement, Doc part) {
    return new Doc(
        statement.tags().plus(part.tags()),
        part.comment().isEmpty() ? statement.comment() : part.comment(),
        part.position());
  }

  // TypeScript also passes over a comment in the middle of a line. We do not, since a formatter
  // that breaks the line would then change the API.
  private static boolean endsPreviousLine(Comment comment, Lexer lexer) {
    return lexer.trailsPreviousToken(comment)
        && comment.position().line() + comment.text().lines().count() <= lexer.position().line();
  }

  private static Tags tagsIn(String comment) {
    if (comment.indexOf('@') < 0 || !ANY_TAG.matcher(comment).find()) {
      return Tags.NONE;
    }
    Set<Tag> found = EnumSet.noneOf(Tag.class);
    boolean afterTag = false;
    String content = comment.substring("/**".length(), comment.length() - "*/".length());
    for (String written : content.lines().toList()) {
      Matcher margin = MARGIN.matcher(written);
      String line = LINK.matcher(margin.replaceFirst("")).replaceAll("{}");
      boolean inCode = false;
      for (int i = 0; i < line.length(); i++) {
        // Backticks hide a tag only in the text of another tag, and only to the end of the line.
        if (afterTag && line.charAt(i) == '`') {
          inCode = !inCode;
        } else if (!inCode && startsTag(line, i)) {
          for (Tag tag : Tag.values()) {
            if (line.startsWith(tag.written(), i)
                && !continuesName(line, i + tag.written().length())) {
              found.add(tag);
            }
          }
          afterTag = true;
        }
      }
    }
    return new Tags(Set.copyOf(found));
  }

  private static boolean startsTag(String line, int index) {
    return line.charAt(index) == '@'
        && (index == 0 || Character.isWhitespace(line.charAt(index - 1)))
        && continuesName(line, index + 1);
  }

  private static boolean continuesName(String line, int index) {
    return index < line.length()
        && (line.charAt(index) == '-' || Identifiers.isPart(line.codePointAt(index)));
  }
}
