package dev.apisnapshot.internal.toolchains.kotlin;

import dev.apisnapshot.internal.surface.DeclarationSurface;
import dev.apisnapshot.internal.surface.RuntimeValue;
import dev.apisnapshot.internal.toolchains.DeclaredValue;
import dev.apisnapshot.internal.toolchains.Toolchain;
import dev.apisnapshot.result.Diagnostic;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Kotlin/JS. A minified name may look like any other, so the API is what the declarations name. */
public final class KotlinJs implements Toolchain {
  // An IDE folds such comments, so people write them too, but not with these titles.
  private static final Pattern REGION =
      Pattern.compile("//region block: (?:imports|exports|(?:pre|post)-declaration)\\R");
  private static final Pattern MADE_UP =
      Pattern.compile("[a-z][a-z0-9]{0,2}|.*_\\d+|.*\\$.*|toString|hashCode|equals");

  @Override
  public String name() {
    return "Kotlin/JS";
  }

  /** A bundler drops the compiler's comments. */
  @Override
  public boolean wrote(String script) {
    return hasRegion(script) || script.contains(".$metadata$");
  }

  private static boolean hasRegion(String script) {
    return REGION.matcher(script).find();
  }

  @Override
  public Map<String, Object> factsFor(LoadedEntry entry) {
    Optional<DeclarationSurface> declared = entry.declarations().get();
    Map<String, Object> facts = new HashMap<>();
    facts.put(
        "isKotlin",
        hasRegion(entry.script()) || declared.filter(KotlinDeclarations::recognises).isPresent());
    declared.ifPresent(it -> facts.put("declared", described(KotlinDeclarations.outline(it))));
    if (!wrote(entry.script())) {
      facts.put("wrapper", entry.script());
    }
    return facts;
  }

  private static List<Map<String, Object>> described(Map<String, DeclaredValue> values) {
    return values.entrySet().stream()
        .map(
            value ->
                Map.<String, Object>of(
                    "name", value.getKey(),
                    "kind", value.getValue().kind().name(),
                    "parameters", value.getValue().parameters(),
                    "members", described(value.getValue().members()),
                    "methods", described(value.getValue().methods())))
        .toList();
  }

  @Override
  public Diagnostic refusal(String file) {
    return Diagnostic.in(
        file,
        "this is output of Kotlin/JS without declarations, so api-snapshot cannot tell its API from its internals",
        "Call generateTypeScriptDefinitions() in the build's `kotlin { js { ... } }` block, and build again."
            + " With per-file output the main module gets no declarations: set kotlin.js.ir.output.granularity to per-module.");
  }

  @Override
  public boolean mayBeInternal(String name) {
    return MADE_UP.matcher(name).matches();
  }

  /** The lens takes kinds and lengths from the declarations, and leaves properties to them. */
  @Override
  public boolean restates(RuntimeValue inFormatOne) {
    return true;
  }
}
