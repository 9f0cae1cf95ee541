package dev.apisnapshot.gradle.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.ResultOutput;
import dev.apisnapshot.config.CommandKind;
import dev.apisnapshot.config.DiffOptions;
import dev.apisnapshot.config.FailOn;
import dev.apisnapshot.config.FlagText;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.gradle.bridge.DiffArtifacts;
import dev.apisnapshot.gradle.bridge.ModuleRepositories;
import dev.apisnapshot.gradle.bridge.Reply;
import dev.apisnapshot.gradle.bridge.SnapshotWorker;
import dev.apisnapshot.gradle.bridge.TaskRequest;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.CheckResult;
import dev.apisnapshot.result.DiffOutput;
import dev.apisnapshot.result.PackageResult;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Translates a task's request for the engine, and the result for the task. */
public final class EngineWorker implements SnapshotWorker {
  @Override
  public Reply check(TaskRequest request) {
    return unlessRefused(request, () -> run(checkOptions(request), request));
  }

  @Override
  public Reply update(TaskRequest request) {
    return unlessRefused(
        request, () -> run(checkOptions(request).toBuilder().update(true).build(), request));
  }

  private static Options checkOptions(TaskRequest request) {
    return RequestOptions.requirePackage(RequestOptions.of(request, CommandKind.CHECK));
  }

  private static Reply run(Options options, TaskRequest request) {
    CheckResult result = ApiSnapshots.check(options);
    String document = outputOf(request).send(result, request.updateCommand());
    List<String> warnings = new ArrayList<>();
    result.packages().forEach(each -> warnings.addAll(each.warningMessages()));
    List<String> notes = result.packages().stream().map(PackageResult::summary).toList();
    String changes =
        ApiSnapshots.abridgedMessage(result, request.updateCommand(), request.reportFolder());
    String message =
        changes.stripTrailing()
            + options.report().map(file -> "\n\nSee the report at: " + file.toUri()).orElse("");
    if (!result.passed()) {
      return new Reply(warnings, notes, document, message);
    }
    if (!changes.isBlank()) {
      // Drift below failOn.
      warnings.add(message);
    }
    return new Reply(warnings, notes, document, "");
  }

  @Override
  public DiffArtifacts fetch(
      String own, @Nullable String from, @Nullable String to, ModuleRepositories repositories) {
    return new ProjectSides(own).fetch(from, to, repositories);
  }

  @Override
  public Reply diff(TaskRequest request, DiffArtifacts artifacts) {
    return unlessRefused(request, () -> compare(request, artifacts));
  }

  private static Reply compare(TaskRequest request, DiffArtifacts artifacts) {
    FailOn failOn = request.property("diffFailOn").map(FailOn::named).orElse(null);
    boolean checksVersion =
        request
            .property("checkVersion")
            .map(text -> FlagText.read("checkVersion", text))
            .orElse(request.property("from").isEmpty() && failOn == null);
    Options options = RequestOptions.of(request, CommandKind.DIFF);
    if (request.property("to").isEmpty()) {
      RequestOptions.requirePackage(options);
    }
    DiffOptions sides = new ProjectSides(artifacts.own()).between(request, artifacts, options);
    var diff = ApiSnapshots.diffAll(sides.withFailOn(failOn), options);
    DiffOutput output = outputOf(request).sendDiff(format -> diff.output(format, checksVersion));
    return new Reply(List.of(), List.of(), output.report(), output.failureMessage());
  }

  private static ResultOutput outputOf(TaskRequest request) {
    return ResultOutput.of(
        request.property("format").orElse(null),
        request.property("outputFile").orElse(null),
        request.projectFolder(),
        System.getenv());
  }

  private static Reply unlessRefused(TaskRequest request, Supplier<Reply> command) {
    ResultOutput output = null;
    try {
      output = outputOf(request);
      return command.get();
    } catch (ApiSnapshotException refusal) {
      String document = output == null ? "" : output.sendRefusal(refusal.diagnostic());
      return new Reply(List.of(), List.of(), document, refusal.diagnostic().message());
    }
  }

  @Override
  public Optional<String> proofOfMatch(TaskRequest request) {
    try {
      Options options = checkOptions(request);
      // A task that is skipped would give no document.
      return outputOf(request).isOnlyLog()
              && options.report().map(Files::isRegularFile).orElse(true)
          ? ApiSnapshots.knownMatch(options).map(result -> hashOf(result, options))
          : Optional.empty();
    } catch (ApiSnapshotException leftForTheCheckToReport) {
      return Optional.empty();
    }
  }

  /** Covers the report, which is outdated once both a package and its snapshots have changed. */
  private static String hashOf(CheckResult result, Options options) {
    StringBuilder text = new StringBuilder(result.json()).append(options.report());
    result.packages().stream()
        .flatMap(each -> each.snapshots().stream())
        .forEach(snapshot -> text.append(snapshot.expected()));
    return UUID.nameUUIDFromBytes(text.toString().getBytes(UTF_8)).toString();
  }
}
