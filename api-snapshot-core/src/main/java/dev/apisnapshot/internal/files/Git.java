package dev.apisnapshot.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** Runs the git executable in a folder. */
public record Git(String executable, Path folder) {
  /** What a command gave. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Answer(int status, byte[] output, String complaint) {
    String text() {
      return new String(output, UTF_8);
    }
  }

  /** Returns the git on the search path. */
  public static Git in(Path folder) {
    return new Git("git", folder);
  }

  /** Returns the answer of a command that has to succeed. */
  Answer require(String input, String... arguments) {
    Answer answer = run(input, arguments);
    if (answer.status() != 0) {
      throw refusal(answer);
    }
    return answer;
  }

  /** Returns the id of the object with the given name, if the repository has one. */
  Optional<String> objectId(String name) {
    // No ref starts with a dash, and git would take it for an option.
    if (name.startsWith("-")) {
      return Optional.empty();
    }
    Answer answer = run("", "rev-parse", "--verify", "--quiet", name);
    if (answer.status() > 1) {
      throw refusal(answer);
    }
    return Optional.of(answer.text().strip())
        .filter(id -> answer.status() == 0 && id.matches("\\p{XDigit}+"));
  }

  private Answer run(String input, String... arguments) {
    List<String> command = new ArrayList<>(List.of(executable));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    // A hook's environment names its repository in a way that holds only in the hook's folder.
    builder.environment().keySet().removeAll(Set.of("GIT_DIR", "GIT_WORK_TREE"));
    try {
      return talkTo(builder.start(), input);
    } catch (IOException e) {
      throw new ApiSnapshotException(
          Diagnostic.of(
              "git cannot be run: " + e.getMessage(),
              "Install git and put it on the PATH, or name a folder or an archive instead of a ref."),
          e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ApiSnapshotException(Diagnostic.of("The run was interrupted.", ""), e);
    }
  }

  /** Each stream has a thread, or a full pipe would stop both programs. */
  private static Answer talkTo(Process process, String input)
      throws IOException, InterruptedException {
    try (InputStream output = process.getInputStream()) {
      new Thread(() -> send(input, process.getOutputStream()), "api-snapshot-git").start();
      CompletableFuture<String> complaint =
          CompletableFuture.supplyAsync(
              () -> complaintOf(process), task -> new Thread(task, "api-snapshot-git").start());
      byte[] bytes = output.readAllBytes();
      return new Answer(process.waitFor(), bytes, complaint.join());
    } finally {
      process.destroy();
    }
  }

  private static void send(String input, OutputStream stream) {
    try (stream) {
      stream.write(input.getBytes(UTF_8));
    } catch (IOException endedEarly) {
      // Its exit status and its complaint say why.
    }
  }

  private static String complaintOf(Process process) {
    try (InputStream errors = process.getErrorStream()) {
      return new String(errors.readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      return String.valueOf(e.getMessage());
    }
  }

  private ApiSnapshotException refusal(Answer answer) {
    return new ApiSnapshotException(
        Diagnostic.of(
            "git failed in " + folder + ": " + answer.complaint(),
            "Run this inside the repository, or name a folder or an archive instead of a ref."));
  }
}
