package dev.apisnapshot.result;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A problem with the input: where it is, what caused it and what to do about it. */
public final class Diagnostic {
  private final @Nullable String entry;
  private final @Nullable String file;
  private final int line;
  private final int column;
  private final String cause;
  private final String fullCause;
  private final String remedy;

  private Diagnostic(
      @Nullable String entry,
      @Nullable String file,
      int line,
      int column,
      String cause,
      String fullCause,
      String remedy) {
    this.entry = entry;
    this.file = file;
    this.line = line;
    this.column = column;
    this.cause = cause;
    this.fullCause = fullCause;
    this.remedy = remedy;
  }

  /** Returns a problem that belongs to no file, such as a wrong option. */
  public static Diagnostic of(String cause, String remedy) {
    return new Diagnostic(null, null, 0, 0, cause, cause, remedy);
  }

  /** Returns a problem with a whole file. */
  public static Diagnostic in(String file, String cause, String remedy) {
    return new Diagnostic(null, file, 0, 0, cause, cause, remedy);
  }

  /** Returns a problem at a line and column, both counted from 1; 0 stands for unknown. */
  public static Diagnostic at(String file, int line, int column, String cause, String remedy) {
    return new Diagnostic(null, file, line, column, cause, cause, remedy);
  }

  /** Returns a copy that belongs to the entry point with the given subpath. */
  public Diagnostic forEntry(String subpath) {
    return new Diagnostic(subpath, file, line, column, cause, fullCause, remedy);
  }

  /** Returns a copy with an unabridged cause, for {@link #inFull()} to use. */
  public Diagnostic withFullCause(String uncut) {
    return new Diagnostic(entry, file, line, column, cause, uncut, remedy);
  }

  /** Returns a copy whose cause has long lists written out in full. */
  public Diagnostic inFull() {
    return new Diagnostic(entry, file, line, column, fullCause, fullCause, remedy);
  }

  /** Returns the subpath of the entry, unless the problem is about the whole package. */
  public Optional<String> entry() {
    return Optional.ofNullable(entry);
  }

  /** Returns the file. A file inside the package is relative to the package's root. */
  public Optional<String> file() {
    return Optional.ofNullable(file);
  }

  /** Returns the line, counted from 1, or 0 if unknown. */
  public int line() {
    return line;
  }

  /** Returns the column, counted from 1, or 0 if unknown. */
  public int column() {
    return column;
  }

  /**
   * Returns what is wrong. This may quote the package unescaped, so print {@link #message()}
   * instead.
   */
  public String cause() {
    return cause;
  }

  /** Returns what to do about it. */
  public String remedy() {
    return remedy;
  }

  /**
   * Returns {@code file:line:column: cause}, with the remedy on the next line. It is safe to print:
   * both may quote a package, so each further line of theirs begins with a bar.
   */
  public String message() {
    return TerminalText.harmless(
        place() + barred(cause) + (remedy.isEmpty() ? "" : "\n" + barred(remedy)));
  }

  /** Returns the message on one line, with the entry if there is one. It is safe to print. */
  public String oneLine() {
    return TerminalText.harmlessLine(
        place()
            + cause.replaceFirst("\\.$", "")
            + (entry == null ? "" : " (entry " + entry + ")")
            + "."
            + (remedy.isEmpty() ? "" : " " + remedy));
  }

  private String place() {
    return file == null
        ? ""
        : TerminalText.harmlessLine(file)
            + (line > 0 ? ":" + line : "")
            + (column > 0 ? ":" + column : "")
            + ": ";
  }

  private static String barred(String text) {
    return text.replaceAll("\r?\n {0,2}", "\n  | ");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Diagnostic that
        && Objects.equals(entry, that.entry)
        && message().equals(that.message());
  }

  @Override
  public int hashCode() {
    return Objects.hash(entry, message());
  }

  @Override
  public String toString() {
    return message();
  }
}
