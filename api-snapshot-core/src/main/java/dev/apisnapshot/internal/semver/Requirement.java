package dev.apisnapshot.internal.semver;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a package asks of an engine or a peer, as package.snapshot.json spells it.
 *
 * @param versions a range, an {@code npm:} alias with one, or else what package.json says
 * @param lockstep whether it is an operator and a version that moves with each release
 */
public record Requirement(String versions, boolean lockstep, boolean optional) {
  public static final Requirement ANY = new Requirement("*", false, false);

  private static final String LOCKSTEP = ", lockstep";
  private static final String OPTIONAL = ", optional";
  private static final Pattern ALIAS = Pattern.compile("^npm:@?[^@]+@");

  public static Requirement read(String text) {
    return new Requirement(
        text.replace(LOCKSTEP, "").replace(OPTIONAL, ""),
        text.contains(LOCKSTEP),
        text.contains(OPTIONAL));
  }

  public String text() {
    return versions + (lockstep ? LOCKSTEP : "") + (optional ? OPTIONAL : "");
  }

  /** Returns what stands before the range where another package is meant, and else nothing. */
  public String alias() {
    Matcher alias = ALIAS.matcher(versions);
    return alias.find() ? alias.group() : "";
  }

  public @Nullable VersionRange range() {
    return VersionRange.parse(versions.substring(alias().length()));
  }

  /** Returns what this would have become by the time of the newer one, had nobody touched it. */
  public Requirement movedAlongWith(Requirement newer) {
    if (lockstep && newer.lockstep) {
      String operator = versions.replaceFirst("\\d.*", "");
      return new Requirement(operator + newer.versions.replaceFirst("^\\D*", ""), true, optional);
    }
    return this;
  }

  /** A range that stands still is in lockstep only until the package's version moves on. */
  public boolean isKeptBy(Requirement newer) {
    Requirement moved = movedAlongWith(newer);
    return optional == newer.optional && moved.meaning().equals(newer.meaning());
  }

  private String meaning() {
    VersionRange range = range();
    return range == null ? versions : alias() + range;
  }
}
