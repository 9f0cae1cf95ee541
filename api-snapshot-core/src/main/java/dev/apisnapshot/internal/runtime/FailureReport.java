package dev.apisnapshot.internal.runtime;

import dev.apisnapshot.internal.files.LastResort;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.runtime.engine.Realm;
import dev.apisnapshot.internal.runtime.engine.SourceModule;
import dev.apisnapshot.internal.runtime.engine.SourcePosition;
import dev.apisnapshot.internal.runtime.engine.Thrown;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Says why an evaluation failed: the JavaScript message, the place, the imports and the remedy. */
final class FailureReport {
  private static final String EXCLUDE = "leave this entry out with the `exclude` option.";

  /** In the error of {@code environment/errors.js}, also where a script passes on its message. */
  private static final String UNAVAILABLE = "is not available while api-snapshot loads a package";

  private static final int MAX_MESSAGE = 2000;
  private static final Pattern NOT_DEFINED =
      Pattern.compile("ReferenceError: (\\S+) is not defined");

  /** A test for a global, or a read that gives undefined where a bare name would throw. */
  private static final Pattern PROBED_GLOBAL =
      Pattern.compile("(?:typeof\\s+|(?:globalThis|global|self|this)\\.)(?=([\\w$]+))");

  /** How many characters around a failing expression are searched for such a probe. */
  private static final int PROBE_REACH = 160;

  private final Sandbox sandbox;
  private final Realm realm;
  private final Path entry;
  private final ConsoleOutput console;

  FailureReport(Sandbox sandbox, Path entry, ConsoleOutput console) {
    this.sandbox = sandbox;
    this.realm = sandbox.realm;
    this.entry = entry;
    this.console = console;
  }

  Diagnostic threw(Thrown thrown) {
    LoadErrors.Advice advice = sandbox.errors.adviceOn(thrown.value());
    SourcePosition place = placeOf(thrown);
    String message = messageOf(thrown);
    return at(place, message, advice != null ? advice.remedy() : remedyAt(place, message));
  }

  Diagnostic exited(ExitCalled exit) {
    return at(
        firstInFile(exit.calls()),
        String.valueOf(exit.getMessage()),
        "If it needs environment variables, set them with the `env` option. If it is a program and not a library, "
            + EXCLUDE);
  }

  Diagnostic overflowed(List<SourcePosition> calls) {
    return at(
        firstInFile(calls),
        "RangeError: Maximum call stack size exceeded",
        LastResort.after("End the recursion."));
  }

  Diagnostic neverSettled(SourceModule module) {
    SourceModule waiting =
        module.awaitingModules().stream()
            .filter(found -> !found.isDone())
            .findFirst()
            .orElse(module);
    return at(
        new SourcePosition(waiting.name(), 0, 0),
        "a top-level await never settles",
        LastResort.after(
            "Packages are loaded without a network or other processes. Move the await into a function."));
  }

  @Nullable String missingVariable(Thrown thrown) {
    Matcher missing = NOT_DEFINED.matcher(messageOf(thrown));
    return missing.find() ? missing.group(1) : null;
  }

  /** Returns a browser's global that the failing code read or had just tested for, if any. */
  @Nullable String missingBrowserGlobal(Thrown thrown) {
    String variable = missingVariable(thrown);
    if (variable != null) {
      return isBrowserGlobal(variable) ? variable : null;
    }
    SourcePosition place = placeOf(thrown);
    Path file = fileAt(place);
    if (sandbox.errors.adviceOn(thrown.value()) != null || file == null || place.line() < 1) {
      return null;
    }
    String text = sandbox.text(file);
    int offset = place.offsetIn(text);
    Matcher probe =
        PROBED_GLOBAL
            .matcher(text)
            .region(
                Math.max(0, offset - PROBE_REACH), Math.min(text.length(), offset + PROBE_REACH));
    while (probe.find()) {
      if (isBrowserGlobal(probe.group(1))) {
        return probe.group(1);
      }
    }
    return null;
  }

  /** Returns whether the failing code read a global that only Node.js has. */
  boolean missesNodeGlobal(Thrown thrown) {
    String variable = missingVariable(thrown);
    return variable != null
        && realm.isTruthy(sandbox.resources.invoke(Sandbox.ENVIRONMENT, "isNodeGlobal", variable));
  }

  private boolean isBrowserGlobal(String name) {
    return realm.isTruthy(sandbox.resources.invoke(Sandbox.ENVIRONMENT, "isBrowserGlobal", name));
  }

  private String messageOf(Thrown thrown) {
    String message =
        realm.text(sandbox.resources.invoke("loader/thrown.js", "describe", thrown.value()));
    return message.length() > MAX_MESSAGE ? message.substring(0, MAX_MESSAGE) + "..." : message;
  }

  private SourcePosition placeOf(Thrown thrown) {
    LoadErrors.Advice advice = sandbox.errors.adviceOn(thrown.value());
    return advice != null && advice.place() != null ? advice.place() : firstInFile(thrown.stack());
  }

  private SourcePosition firstInFile(List<SourcePosition> calls) {
    return calls.stream()
        .filter(call -> fileAt(call) != null)
        .findFirst()
        .orElse(new SourcePosition(sandbox.guestPath(entry), 0, 0));
  }

  private @Nullable Path fileAt(SourcePosition place) {
    Path file = place.source().startsWith("/") ? sandbox.inputs.paths().real(place.source()) : null;
    return file != null && sandbox.readable.allows(file) && sandbox.inputs.files().isFile(file)
        ? file
        : null;
  }

  /** Names the dependency through which the package reached the place, if it lies in one. */
  private String remedyAt(SourcePosition place, String message) {
    boolean isOurLack = message.contains(UNAVAILABLE);
    Manifests manifests = sandbox.inputs.manifests();
    Path root = sandbox.inputs.files().root();
    for (Path file : chainTo(place)) {
      boolean isOwn = file.startsWith(root) && !display(file).contains("node_modules/");
      PackageJson scope = isOwn || file.equals(entry) ? null : manifests.scopeOf(file);
      if (scope != null && scope.name() != null) {
        String external =
            "Name '"
                + scope.name()
                + "' in the `external` option to load a stand-in (a stub) in its place";
        return isOurLack ? LastResort.after(external + ".") : external + ", or " + EXCLUDE;
      }
    }
    if (isOurLack) {
      return LastResort.after(
          "The sandbox in which packages are loaded lacks this. Use it only inside a function, or check only the .d.ts files by setting the `surfaces` option to types.");
    }
    return "Correct the error, set any variables that it needs with the `env` option, or "
        + EXCLUDE;
  }

  private List<Path> chainTo(SourcePosition place) {
    return sandbox.targets.chainTo(Objects.requireNonNullElse(fileAt(place), entry), entry);
  }

  private Diagnostic at(SourcePosition place, String message, String remedy) {
    List<String> chain = chainTo(place).stream().map(this::display).toList();
    String imports = chain.size() < 2 ? "" : "\n  Import chain: " + String.join(" -> ", chain);
    boolean inFile = fileAt(place) != null;
    return Diagnostic.at(
        chain.get(chain.size() - 1),
        inFile ? Math.max(0, place.line()) : 0,
        inFile ? Math.max(0, place.column()) : 0,
        sandbox.inputs.paths().display(message + imports + console.note()),
        remedy);
  }

  private String display(Path file) {
    return sandbox.inputs.files().display(file);
  }
}
