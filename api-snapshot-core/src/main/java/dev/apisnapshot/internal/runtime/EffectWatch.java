package dev.apisnapshot.internal.runtime;

import dev.apisnapshot.internal.runtime.engine.GlobalVariable;
import dev.apisnapshot.internal.scan.EffectSigns;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Notes the elements and globals that the package's own scripts define in one realm. */
final class EffectWatch {
  private static final Pattern IDENTIFIER = Pattern.compile("[\\p{L}_$][\\p{L}\\p{N}_$]*");

  private final Sandbox sandbox;
  private final Map<Path, String> scripts = new HashMap<>();
  private final Map<String, String> elements = new HashMap<>();
  private Set<Object> keysAtStart = Set.of();

  EffectWatch(Sandbox sandbox) {
    this.sandbox = sandbox;
  }

  /** To be called once the stand-ins are installed. */
  void start() {
    keysAtStart = GlobalVariable.keysIn(sandbox.realm);
  }

  void noteScript(Path file, String text) {
    scripts.put(file, text);
  }

  /** A dependency may make the call for the package, as a decorator does, but not for itself. */
  void noteElement(String tag, String attributes) {
    if (CommonJsModules.scriptsSinceRequire().stream()
        .map(sandbox::importerAt)
        .anyMatch(sandbox::isOwn)) {
      elements.put(
          tag,
          Stream.of(attributes.split("\\s+", -1))
              .filter(name -> !name.isEmpty())
              .distinct()
              .sorted()
              .collect(Collectors.joining(" ")));
    }
  }

  /** Returns the new globals, but for polyfills. */
  List<GlobalVariable> newGlobals() {
    return GlobalVariable.addedTo(sandbox.realm, keysAtStart).stream()
        .filter(global -> !GlobalNames.isPolyfill(global.name()))
        .toList();
  }

  LoadEffects effects(boolean isScript) {
    return new LoadEffects(
        Map.copyOf(elements),
        isScript
            ? Set.of()
            : newGlobals().stream()
                .filter(global -> !global.holdsData())
                .map(GlobalVariable::name)
                .filter(name -> IDENTIFIER.matcher(name).matches() && !GlobalNames.isPrivate(name))
                .filter(this::isSetByPackage)
                .collect(Collectors.toSet()),
        Set.of(),
        isScript);
  }

  /** The engine does not say who added a property, so the texts must. */
  private boolean isSetByPackage(String name) {
    return texts(true).anyMatch(text -> EffectSigns.maySet(text, name))
        || texts(false).noneMatch(text -> text.contains(name))
        || (texts(true).anyMatch(text -> text.contains(name))
            && texts(false).noneMatch(text -> EffectSigns.maySet(text, name)));
  }

  private Stream<String> texts(boolean own) {
    return scripts.entrySet().stream()
        .filter(script -> sandbox.isOwn(script.getKey()) == own)
        .map(Map.Entry::getValue);
  }

  /** Returns whether the scripts that were loaded might do more among a browser's globals. */
  boolean mayDoMoreOnPage() {
    return scripts.entrySet().stream()
        .anyMatch(
            script ->
                sandbox
                    .inputs
                    .actsOnPage()
                    .computeIfAbsent(
                        script.getKey(),
                        file ->
                            sandbox.isOwn(file)
                                ? EffectSigns.mayActOnPage(script.getValue())
                                : EffectSigns.mayDefineElement(script.getValue())));
  }
}
