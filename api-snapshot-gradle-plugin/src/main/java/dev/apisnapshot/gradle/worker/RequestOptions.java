package dev.apisnapshot.gradle.worker;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.config.CommandKind;
import dev.apisnapshot.config.CommandText;
import dev.apisnapshot.config.Option;
import dev.apisnapshot.config.OptionValue;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.ProgressListener;
import dev.apisnapshot.gradle.bridge.TaskRequest;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Lays the build script over the properties, over api-snapshot.yaml, over the conventions. */
final class RequestOptions {
  private RequestOptions() {}

  static Options of(TaskRequest request, CommandKind command) {
    if (List.of().equals(request.scripted().get(Option.PACKAGES.name()))) {
      throw new ApiSnapshotException(
          Diagnostic.of(
              "apiSnapshot.packages is set, but holds no file.",
              "Name a folder, an archive, or a task that declares one as its output."));
    }
    // The request has this build's properties; the daemon's may be those of another.
    Options.Builder builder =
        ApiSnapshots.optionsIn(request.projectFolder(), command)
            .systemProperties(Map.of())
            .progress(ProgressListener.logging(request.progressLog()))
            .acceptCommand(acceptCommand(request))
            .artifactResolver(coordinates -> compilerJar(request, coordinates));
    for (Option<?> option : Option.all()) {
      if (command == CommandKind.DIFF && option.equals(Option.REPORT)) {
        // The extension's report is the check's.
        request
            .property(option.name())
            .ifPresent(value -> builder.read(option, OptionValue.of(value)));
      } else if (option.appliesTo(command)) {
        Optional.ofNullable(request.scripted().get(option.name()))
            .or(() -> request.property(option.name()))
            .or(() -> builder.isSet(option) ? Optional.empty() : conventionFor(option, request))
            .ifPresent(value -> builder.read(option, OptionValue.of(value)));
      }
    }
    return withReportInBuildFolder(
        withStandInsForKotlin(builder.build(), request), request, command);
  }

  /** A task's flags come back as the properties that mean the same. */
  private static String acceptCommand(TaskRequest request) {
    List<String> properties = new ArrayList<>();
    new TreeMap<>(request.properties())
        .forEach((name, value) -> properties.add("-Psnapshot." + name + "=" + value));
    return (request.ownCommand() + " " + CommandText.of(properties)).stripTrailing()
        + " -Psnapshot.accept=\"REASON\"";
  }

  /** Kotlin installs npm packages in the root's build/js, which no import of a library reaches. */
  private static Options withStandInsForKotlin(Options options, TaskRequest request) {
    List<Path> libraries = conventionFor(Option.PACKAGES, request).orElse(List.of());
    return options.isSet(Option.EXTERNAL) || !libraries.containsAll(options.packages())
        ? options
        : options.toBuilder().external(KotlinNpmDependencies.of(options.packages())).build();
  }

  private static Optional<List<Path>> conventionFor(Option<?> option, TaskRequest request) {
    return Optional.ofNullable(request.conventions().get(option.name()))
        .filter(files -> !files.isEmpty());
  }

  /** The report of a check is on by default, and {@code true} would put it in Maven's folder. */
  private static Options withReportInBuildFolder(
      Options options, TaskRequest request, CommandKind command) {
    boolean isDiff = command == CommandKind.DIFF;
    Options usual = Options.builder().cwd(options.cwd()).set(Option.REPORT.name(), "true").build();
    return (isDiff || options.isSet(Option.REPORT)) && !options.report().equals(usual.report())
        ? options
        : options.toBuilder()
            .report(request.reportFolder().resolve(isDiff ? "diff.html" : "report.html"))
            .build();
  }

  /** The project's folder is only a guess, so the remedy is not to mend it. */
  static Options requirePackage(Options options) {
    if (options.isSet(Option.PACKAGES)
        || !options.entries().isEmpty()
        || ApiSnapshots.findsPackage(options)) {
      return options;
    }
    throw new ApiSnapshotException(
        Diagnostic.in(
            options.cwd().toString(),
            "this project has neither a package.json nor a Kotlin/JS library",
            "Name the package, as in apiSnapshot { packages.from(\"dist\") }, or add binaries.library() to the JS target."));
  }

  private static Path compilerJar(TaskRequest request, String coordinates) {
    if (!coordinates.equals(TaskRequest.COMPILER)) {
      throw new IllegalStateException("this version of the plugin fetches " + TaskRequest.COMPILER);
    }
    if (request.compilerJars().isEmpty()) {
      throw new IllegalStateException(
          "`gradle dependencies --configuration apiSnapshotCompiler --info` says why");
    }
    return request.compilerJars().get(0);
  }
}
