package dev.apisnapshot.internal.syntax;

import java.util.Collection;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** The JSDoc tags of one declaration that are part of the API. */
public record Tags(Set<Tag> all) {
  public static final Tags NONE = new Tags(Set.of());
  private static final Tags DEPRECATED = new Tags(Set.of(Tag.DEPRECATED));

  /** All but the last are release tags, which say that something is not public. */
  public enum Tag {
    INTERNAL,
    ALPHA,
    BETA,
    EXPERIMENTAL,
    DEPRECATED;

    String written() {
      return "@" + name().toLowerCase(Locale.ROOT);
    }
  }

  public boolean isEmpty() {
    return all.isEmpty();
  }

  public boolean deprecated() {
    return all.contains(Tag.DEPRECATED);
  }

  /** Returns whether there is no release tag. */
  public boolean isPublic() {
    return all.size() == (deprecated() ? 1 : 0);
  }

  public Tags withoutReleaseTags() {
    return deprecated() ? DEPRECATED : NONE;
  }

  /** Returns these with the release tags of the other in place of their own. */
  public Tags releasedAs(Tags other) {
    return withoutReleaseTags()
        .plus(
            new Tags(
                other.all.stream()
                    .filter(tag -> tag != Tag.DEPRECATED)
                    .collect(Collectors.toUnmodifiableSet())));
  }

  public Tags plus(Tags other) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    Set<Tag> both = EnumSet.copyOf(all);
    both.addAll(other.all);
    return new Tags(Set.copyOf(both));
  }

  /** Returns the tags of a name that is declared in parts: it is public if any of them is. */
  public static Tags merged(Collection<Tags> parts) {
    Tags sum = parts.stream().reduce(NONE, Tags::plus);
    return parts.stream().anyMatch(Tags::isPublic) ? sum.withoutReleaseTags() : sum;
  }

  /** Returns the release tags as they are written. */
  public String releaseTags() {
    return NONE.releasedAs(this).written();
  }

  /** Returns a JSDoc comment with these tags, in one order. */
  public String comment() {
    return "/** " + written() + " */";
  }

  private String written() {
    return all.stream().sorted().map(Tag::written).collect(Collectors.joining(" "));
  }
}
