package dev.apisnapshot;

import dev.apisnapshot.internal.loader.EngineLoader;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.CheckResult;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.DiffOutput;
import dev.apisnapshot.result.OutputFormat;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes a result in the format that the user chose, for standard output or to a file. Each method
 * writes the file if there is one, and returns what is left for the caller to print.
 *
 * <pre>{@code
 * ResultOutput output = ResultOutput.of("sarif", "build/api.sarif", folder, System.getenv());
 * output.send(ApiSnapshots.check(options), "./gradlew apiSnapshotUpdate");
 * }</pre>
 */
public final class ResultOutput {
  private final OutputFormat format;
  private final @Nullable Path file;
  private final Path cwd;
  private final Map<String, String> environment;

  private ResultOutput(
      OutputFormat format, @Nullable Path file, Path cwd, Map<String, String> environment) {
    this.format = format;
    this.file = file;
    this.cwd = cwd;
    this.environment = environment;
  }

  /**
   * Returns the output for a user's choice of format and file.
   *
   * @param format the name of an {@link OutputFormat}; null for text
   * @param file relative to {@code cwd}; null for standard output
   * @param environment the process's environment variables, in which a CI job names the
   *     repository's folder
   * @throws ApiSnapshotException if there is no such format, or no file can have that name
   */
  public static ResultOutput of(
      @Nullable String format, @Nullable String file, Path cwd, Map<String, String> environment) {
    OutputFormat chosen = format == null ? OutputFormat.TEXT : OutputFormat.named(format);
    try {
      return new ResultOutput(
          chosen, file == null || file.isEmpty() ? null : cwd.resolve(file), cwd, environment);
    } catch (InvalidPathException e) {
      throw new ApiSnapshotException(
          Diagnostic.of(
              "The option outputFile cannot be `" + file + "`: " + e.getReason(),
              "Give a path that this system allows."),
          e);
    }
  }

  /** Returns whether standard output gets a document, which no other text may be mixed with. */
  public boolean printsDocument() {
    return file == null && format != OutputFormat.TEXT;
  }

  /** Returns whether the user asked only for plain text in the log. */
  public boolean isOnlyLog() {
    return file == null && format == OutputFormat.TEXT;
  }

  /**
   * Sends the result of a check, and returns the document to print, or "".
   *
   * @throws ApiSnapshotException if the file cannot be written
   */
  public String send(CheckResult result, String updateCommand) {
    return isOnlyLog() ? "" : deliver(result.output(format, updateCommand));
  }

  /**
   * Sends a diff, and returns the output to print: the text, where the document went into a file.
   *
   * @param diff gives the diff in a format
   * @throws ApiSnapshotException if the file cannot be written
   */
  public DiffOutput sendDiff(Function<OutputFormat, DiffOutput> diff) {
    DiffOutput asked = diff.apply(format);
    if (file == null) {
      return asked;
    }
    // The other formats hold the errors themselves.
    boolean apart = format == OutputFormat.TEXT && !asked.errors().isEmpty();
    deliver(asked.report() + (apart ? asked.errors() + "\n" : ""));
    return diff.apply(OutputFormat.TEXT);
  }

  /**
   * Sends the error that ended a run before it had a result, and returns the document to print, or
   * "". It throws nothing, so that the caller can go on to report that error.
   */
  public String sendRefusal(Diagnostic error) {
    if (isOnlyLog()) {
      return "";
    }
    String document = EngineLoader.engine().refusalOutput(error, format, cwd, environment);
    try {
      return deliver(document);
    } catch (ApiSnapshotException unwritable) {
      return unwritable.diagnostic().equals(error) ? "" : unwritable.diagnostic().message() + "\n";
    }
  }

  private String deliver(String document) {
    if (file == null) {
      return document;
    }
    EngineLoader.engine().writeOutput(document, file);
    return "";
  }
}
