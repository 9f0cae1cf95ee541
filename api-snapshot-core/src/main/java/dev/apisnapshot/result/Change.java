package dev.apisnapshot.result;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One difference between the stored and the current API, and the version bump that it needs. */
public final class Change {
  private record Wording(String message, Supplier<String> uncut, List<String> subject) {}

  private final @Nullable String entry;
  private final @Nullable String export;
  private final @Nullable String member;
  private final String rule;
  private final Bump bump;
  private final Wording wording;
  private final @Nullable Breaks breaks;
  private final @Nullable String file;
  private final int line;
  private final @Nullable String accepted;

  private Change(
      @Nullable String entry,
      @Nullable String export,
      @Nullable String member,
      String rule,
      Bump bump,
      Wording wording,
      @Nullable Breaks breaks,
      @Nullable String file,
      int line,
      @Nullable String accepted) {
    this.accepted = accepted;
    this.file = file;
    this.line = line;
    this.breaks = breaks;
    this.entry = entry;
    this.export = export;
    this.member = member;
    this.rule = rule;
    this.bump = bump;
    this.wording = wording;
  }

  /** Returns a change of the package as a whole. */
  public static Change of(String rule, Bump bump, String message) {
    return new Change(
        null,
        null,
        null,
        rule,
        bump,
        new Wording(message, () -> message, List.of()),
        bump == Bump.MAJOR ? Breaks.CALLERS : null,
        null,
        0,
        null);
  }

  /** Returns a copy that belongs to the entry point with the given subpath. */
  public Change forEntry(String subpath) {
    return new Change(subpath, export, member, rule, bump, wording, breaks, file, line, accepted);
  }

  /** Returns a copy that belongs to the export with the given name. */
  public Change forExport(String name) {
    return new Change(entry, name, member, rule, bump, wording, breaks, file, line, accepted);
  }

  /** Returns a copy that belongs to the given member of its export. */
  public Change forMember(String name) {
    return new Change(entry, export, name, rule, bump, wording, breaks, file, line, accepted);
  }

  /** Returns a copy that breaks the given kind of code. */
  public Change breaking(Breaks whom) {
    return new Change(entry, export, member, rule, bump, wording, whom, file, line, accepted);
  }

  /** Returns a copy that needs another bump. */
  public Change withBump(Bump other) {
    return new Change(entry, export, member, rule, other, wording, breaks, file, line, accepted);
  }

  /** Returns a copy that was accepted for the given reason. */
  public Change acceptedFor(String reason) {
    return new Change(entry, export, member, rule, bump, wording, breaks, file, line, reason);
  }

  /** Returns a copy with the given {@link #subject()}, which {@code equals} ignores. */
  public Change about(List<String> names) {
    return worded(new Wording(message(), wording.uncut, List.copyOf(names)));
  }

  /** Returns a copy with the given {@link #fullMessage()}, which {@code equals} ignores. */
  public Change withFullMessage(Supplier<String> uncut) {
    return worded(new Wording(message(), uncut, subject()));
  }

  private Change worded(Wording other) {
    return new Change(entry, export, member, rule, bump, other, breaks, file, line, accepted);
  }

  /**
   * Returns a copy with its place in a stored snapshot, which {@code equals} ignores. Line 0 means
   * no line.
   */
  public Change at(String snapshot, int number) {
    return new Change(
        entry, export, member, rule, bump, wording, breaks, snapshot, number, accepted);
  }

  /**
   * Returns the stored snapshot that a check found the change in, as messages name it. It is empty
   * after an update. A diff names the snapshot in the work tree, if there is one.
   */
  public Optional<String> file() {
    return Optional.ofNullable(file);
  }

  /**
   * Returns the line of {@link #file()} that changed, counted from 1. For a new member it is the
   * line of the member's owner. A new export has no line.
   */
  public OptionalInt line() {
    return line == 0 ? OptionalInt.empty() : OptionalInt.of(line);
  }

  /** Returns whose code the change can break, if anyone's. */
  public Optional<Breaks> breaks() {
    return Optional.ofNullable(breaks);
  }

  /**
   * Returns the reason for which the option {@code accepted} lets the change pass, if it does. Its
   * {@link #bump()} is then a patch, and it still says whom it {@link #breaks()}.
   */
  public Optional<String> accepted() {
    return Optional.ofNullable(accepted);
  }

  /** Returns the subpath of the entry, unless the change is about the whole package. */
  public Optional<String> entry() {
    return Optional.ofNullable(entry);
  }

  /** Returns the name of the export, unless the change is about a whole entry point. */
  public Optional<String> export() {
    return Optional.ofNullable(export);
  }

  /** Returns the member, unless the change is about a whole export. */
  public Optional<String> member() {
    return Optional.ofNullable(member);
  }

  /** Returns the id of the rule that found the change, such as {@code entry-removed}. */
  public String rule() {
    return rule;
  }

  /** Returns the bump that the change needs. */
  public Bump bump() {
    return bump;
  }

  /** Returns one sentence that says what changed. */
  public String message() {
    return wording.message;
  }

  /** Returns the message with long types and lists written out in full. */
  public String fullMessage() {
    return wording.uncut.get();
  }

  /**
   * Returns the declaration that changed, which need not be exported, and then the members that
   * lead to the change. It is empty for a change of a package or an entry as a whole.
   */
  public List<String> subject() {
    return wording.subject;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Change that
        && Objects.equals(entry, that.entry)
        && Objects.equals(export, that.export)
        && Objects.equals(member, that.member)
        && rule.equals(that.rule)
        && bump == that.bump
        && breaks == that.breaks
        && Objects.equals(accepted, that.accepted)
        && message().equals(that.message());
  }

  @Override
  public int hashCode() {
    return Objects.hash(entry, export, member, rule, bump, message());
  }

  /** Returns the bump and the message, as in {@code major: the entry ./cli was removed}. */
  @Override
  public String toString() {
    return bump.label() + ": " + message();
  }
}
