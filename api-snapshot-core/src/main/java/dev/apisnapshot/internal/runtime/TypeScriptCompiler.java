package dev.apisnapshot.internal.runtime;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.ScratchFile;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.resolve.BareSpecifier;
import dev.apisnapshot.internal.resolve.Loader;
import dev.apisnapshot.internal.runtime.engine.NativeFunction;
import dev.apisnapshot.internal.runtime.engine.Thrown;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Runs the project's own {@code typescript} package in a sandbox. Loading it takes seconds, so a
 * call compiles all that its files reach, and a call whose inputs are unchanged is answered from a
 * cache.
 */
public final class TypeScriptCompiler {
  private static final String DRIVER = "compiler/index.js";
  private static final List<String> DRIVER_FILES =
      List.of(DRIVER, "compiler/emit.js", "compiler/project.js", "compiler/specifiers.js");
  private static final int NEWEST_IN_JAVASCRIPT = 6;

  /** Compiling a package is far more work than loading one entry, for which the option is meant. */
  private static final int TIMEOUTS = 10;

  private static final String REMEDY =
      "Install it with `npm install --save-dev typescript@6`, or build the package and use importMode dist.";
  private static final ObjectMapper JSON = new ObjectMapper();

  private final PackageInputs inputs;

  /** Creates a compiler over the files as they are on disk. */
  public TypeScriptCompiler(InputFiles files, Options options) {
    Options patient =
        options.toBuilder()
            .timeout(options.timeout().multipliedBy(TIMEOUTS))
            .external(List.of())
            .build();
    this.inputs = PackageInputs.of(files, new Manifests(files), patient);
  }

  /**
   * Returns the given outputs and all that they import. An output is named by its source's path
   * followed by .mjs, .cjs, .d.mts or .d.cts.
   *
   * @throws ApiSnapshotException if there is no usable compiler, or it cannot run
   */
  public Map<Path, CompiledFile> compile(Collection<Path> outputs) {
    Path installed = installation();
    Path script = scriptOf(installed);
    List<String> wanted = outputs.stream().map(inputs.paths()::guest).sorted().distinct().toList();
    CompilerFiles files = new CompilerFiles(inputs, script);
    if (!inputs.options().cache()) {
      return decode(run(script, files, wanted));
    }
    ScratchFile cache =
        new ScratchFile(
            installed
                .resolveSibling(".cache")
                .resolve("api-snapshot")
                .resolve(keyOf(wanted) + ".json"));
    String guestScript = inputs.paths().guest(script);
    Optional<JsonNode> earlier =
        cache
            .read()
            .flatMap(TypeScriptCompiler::parse)
            .filter(entry -> holds(entry, files, guestScript));
    if (earlier.isPresent()) {
      return decode(earlier.get().path("outputs"));
    }
    files.ask("text " + guestScript);
    JsonNode compiled = run(script, files, wanted);
    cache.write(
        JSON.valueToTree(Map.of("inputs", files.digests(), "outputs", compiled)).toString());
    return decode(compiled);
  }

  private Path installation() {
    InputFiles files = inputs.files();
    for (Path modules : BareSpecifier.searchPath(files.root())) {
      if (files.isFile(modules.resolve("typescript").resolve(PackageJson.FILE_NAME))) {
        return modules.resolve("typescript");
      }
    }
    throw new ApiSnapshotException(
        Diagnostic.of(
            "Compiling sources needs the project's own `typescript` package, and no node_modules folder at or above the package holds it.",
            REMEDY));
  }

  private Path scriptOf(Path installed) {
    InputFiles files = inputs.files();
    PackageJson manifest = Objects.requireNonNull(inputs.manifests().at(installed));
    String version = Objects.requireNonNullElse(manifest.version(), "");
    Matcher major = Pattern.compile("\\d{1,9}").matcher(version);
    if (major.lookingAt() && Integer.parseInt(major.group()) > NEWEST_IN_JAVASCRIPT) {
      throw new ApiSnapshotException(
          Diagnostic.in(
              files.display(manifest.file()),
              "TypeScript "
                  + version
                  + " is a native program, and only version 6 or lower can run here",
              REMEDY));
    }
    Path script = installed.resolve("lib").resolve("typescript.js");
    if (!files.isFile(script)) {
      throw new ApiSnapshotException(
          Diagnostic.in(files.display(script), "the compiler is missing from its package", REMEDY));
    }
    return files.realPath(script);
  }

  /** Contents are no part of the key, so an edit replaces an entry and the cache does not grow. */
  private String keyOf(List<String> wanted) {
    return CompilerFiles.digestOf(
        inputs.files().root().toUri()
            + " "
            + wanted
            + DRIVER_FILES.stream().map(Resources::text).toList());
  }

  private static boolean holds(JsonNode entry, CompilerFiles files, String script) {
    JsonNode digests = entry.path("inputs");
    return digests.has("text " + script)
        && entry.path("outputs").isObject()
        && digests.properties().stream()
            .allMatch(asked -> files.stillAnswers(asked.getKey(), asked.getValue().asText()));
  }

  private JsonNode run(Path script, CompilerFiles files, List<String> wanted) {
    ConsoleOutput console = new ConsoleOutput();
    ResolutionLog log = new ResolutionLog(inputs.resolver(), Loader.REQUIRE);
    String json =
        new Watchdog(inputs, script, console)
            .run(
                realm ->
                    drive(new Sandbox(inputs, log, script, realm, console), script, files, wanted));
    return parse(json).orElseThrow();
  }

  private String drive(Sandbox sandbox, Path script, CompilerFiles files, List<String> wanted) {
    sandbox.resources.require("loader/language.js");
    sandbox.resources.invoke(Sandbox.ENVIRONMENT, "installNode");
    NativeFunction ask = call -> files.ask(call.string(0));
    try {
      Object compiler = sandbox.commonJs.loadAsCommonJs(script);
      return sandbox.realm.text(
          sandbox.resources.invoke(
              DRIVER, "compile", compiler, sandbox.guestPath(script), ask, wanted));
    } catch (RuntimeException e) {
      Object thrown = Thrown.of(e).orElseThrow(() -> e).value();
      String message =
          sandbox.realm.text(sandbox.resources.invoke("loader/thrown.js", "describe", thrown));
      throw new ApiSnapshotException(
          Diagnostic.in(
              inputs.files().display(script),
              "this compiler cannot be used: " + inputs.paths().display(message),
              REMEDY),
          e);
    }
  }

  private static Optional<JsonNode> parse(String json) {
    try {
      return Optional.of(JSON.readTree(json));
    } catch (JsonProcessingException damaged) {
      return Optional.empty();
    }
  }

  private Map<Path, CompiledFile> decode(JsonNode outputs) {
    Map<Path, CompiledFile> compiled = new HashMap<>();
    for (Map.Entry<String, JsonNode> output : outputs.properties()) {
      JsonNode json = output.getValue();
      compiled.put(
          real(output.getKey()),
          json.has("text")
              ? new CompiledFile.Emitted(json.path("text").asText(), json.path("mappings").asText())
              : new CompiledFile.Refused(
                  Diagnostic.at(
                      inputs.files().display(real(json.path("file").asText())),
                      json.path("line").asInt(),
                      json.path("column").asInt(),
                      inputs.paths().display(json.path("message").asText()),
                      "Correct this so that `tsc` accepts it, and install the package's dependencies.")));
    }
    return compiled;
  }

  private Path real(String guestPath) {
    return Objects.requireNonNull(inputs.paths().real(guestPath), guestPath);
  }
}
