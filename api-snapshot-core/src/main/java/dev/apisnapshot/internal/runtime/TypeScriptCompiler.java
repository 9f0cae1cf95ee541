package dev.apisnapshot.internal.runtime;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.apisnapshot.internal.cache.CacheFolder;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.resolve.Loader;
import dev.apisnapshot.internal.resolve.PlugAndPlay;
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
import org.jspecify.annotations.Nullable;

/**
 * Runs the {@code typescript} package in a sandbox. Loading it takes seconds, so a call compiles
 * all that its files reach, and a call whose inputs are unchanged is answered from a cache.
 */
public final class TypeScriptCompiler {
  private static final String DRIVER = "compiler/index.js";
  private static final List<String> DRIVER_FILES =
      List.of(DRIVER, "compiler/emit.js", "compiler/project.js", "compiler/specifiers.js");

  /** Compiling a package is far more work than loading one entry, for which the option is meant. */
  private static final int TIMEOUTS = 10;

  private static final String CORRECT_SOURCE =
      "Correct this so that `tsc` accepts it, and install the package's dependencies.";
  private static final String SUPPLY_MODULE =
      "Correct the import, install the dependency, or put its WebJar (org.webjars.npm:NAME) on the class path."
          + " The option `external` is not enough, as types that are inferred from it would be recorded as `any`."
          + " To check only the scripts, set `surfaces` to runtime.";
  private static final ObjectMapper JSON = new ObjectMapper();

  private final CompilerSettings settings;
  private final PackageInputs inputs;
  private @Nullable CompilerInstallation installation;

  /** Creates a compiler over the files as they are on disk. */
  public TypeScriptCompiler(InputFiles files, CompilerSettings settings) {
    SandboxSettings ofEntry = settings.sandbox();
    SandboxSettings patient =
        new SandboxSettings(
            List.of(),
            ofEntry.importMap(),
            ofEntry.env(),
            ofEntry.timeout().multipliedBy(TIMEOUTS));
    this.settings = settings;
    this.inputs = PackageInputs.of(files, new Manifests(files), patient);
  }

  /**
   * Returns the given outputs and all that they import. An output is named by its source's path
   * followed by .mjs, .cjs, .d.mts or .d.cts.
   *
   * @throws ApiSnapshotException if there is no usable compiler, or it cannot run
   */
  public Map<Path, CompiledFile> compile(Collection<Path> outputs) {
    CompilerInstallation compiler = installation();
    Path script = compiler.script();
    String guestScript = inputs.paths().guest(script);
    List<String> wanted = outputs.stream().map(inputs.paths()::guest).sorted().distinct().toList();
    CompilerFiles files = new CompilerFiles(inputs, script);
    CacheFolder cache = cacheFor(compiler).orElse(null);
    if (cache == null) {
      return decode(run(script, files, wanted));
    }
    String key = keyOf(wanted);
    Optional<JsonNode> earlier =
        cache
            .read(key)
            .flatMap(TypeScriptCompiler::parse)
            .filter(entry -> holds(entry, files, guestScript));
    if (earlier.isPresent()) {
      return decode(earlier.get().path("outputs"));
    }
    files.ask("text " + guestScript);
    JsonNode compiled = run(script, files, wanted);
    cache.write(
        key, JSON.valueToTree(Map.of("inputs", files.digests(), "outputs", compiled)).toString());
    return decode(compiled);
  }

  private synchronized CompilerInstallation installation() {
    if (installation == null) {
      installation = CompilerInstallation.find(inputs, settings);
    }
    return installation;
  }

  private Optional<CacheFolder> cacheFor(CompilerInstallation compiler) {
    if (!settings.cache()) {
      return Optional.empty();
    }
    return Optional.ofNullable(compiler.nodeModules())
        .map(CacheFolder::in)
        .or(
            () ->
                CacheFolder.of(settings.cwd(), settings.hostEnvironment(), inputs.files().root()));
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
              CompilerInstallation.REMEDY),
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
                      json.path("missingModule").asBoolean() ? supplyModule() : CORRECT_SOURCE)));
    }
    return compiled;
  }

  private String supplyModule() {
    return PlugAndPlay.remedyIn(inputs.files()).map(remedy -> remedy + ".").orElse(SUPPLY_MODULE);
  }

  private Path real(String guestPath) {
    return Objects.requireNonNull(inputs.paths().real(guestPath), guestPath);
  }
}
