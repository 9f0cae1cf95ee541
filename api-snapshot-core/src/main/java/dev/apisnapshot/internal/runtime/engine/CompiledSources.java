package dev.apisnapshot.internal.runtime.engine;

import com.oracle.js.parser.ParserException;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.js.lang.JavaScriptLanguage;
import com.oracle.truffle.js.nodes.ScriptNode;
import com.oracle.truffle.js.runtime.JSContext;
import com.oracle.truffle.js.runtime.JSException;
import com.oracle.truffle.js.runtime.objects.JSModuleData;
import dev.apisnapshot.internal.scan.UsingDeclarations;
import java.lang.ref.SoftReference;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Parses each source once for all realms, and forgets the least recently used ones. */
final class CompiledSources {
  /**
   * Syntax trees take some 40 bytes for each character, so these fill about a third of the heap.
   */
  private static final long MAX_CHARACTERS =
      Math.min(32_000_000, Runtime.getRuntime().maxMemory() / 120);

  private static final Map<Key, Slot> SLOTS = new LinkedHashMap<>(1024, 0.75f, true);
  private static long characters;

  private enum Goal {
    MODULE,
    SCRIPT
  }

  private record Key(
      JSContext language, Goal goal, String name, String text, List<String> parameters) {}

  private CompiledSources() {}

  static JSModuleData module(JSContext language, String name, String text) {
    return (JSModuleData) compiled(new Key(language, Goal.MODULE, name, text, List.of()));
  }

  /**
   * Compiles a classic script or, given parameters, one whose value is a function with that body.
   */
  static ScriptNode script(JSContext language, String name, String text, List<String> parameters) {
    return (ScriptNode) compiled(new Key(language, Goal.SCRIPT, name, text, parameters));
  }

  private static Object compiled(Key key) {
    Object result = slotOf(key).fill(key);
    if (result instanceof SyntaxFault fault) {
      throw fault;
    }
    return result;
  }

  private static synchronized Slot slotOf(Key key) {
    Slot slot = SLOTS.get(key);
    if (slot == null) {
      characters += key.text().length();
      Iterator<Key> oldestFirst = SLOTS.keySet().iterator();
      while (characters > MAX_CHARACTERS && oldestFirst.hasNext()) {
        characters -= oldestFirst.next().text().length();
        oldestFirst.remove();
      }
      slot = new Slot();
      SLOTS.put(key, slot);
    }
    return slot;
  }

  private static Object parse(Key key) {

    // GraalJS takes a shebang only in front of a whole program, not of a function's body.
    String text = key.text().startsWith("#!") ? "//" + key.text().substring(2) : key.text();
    Object result = parse(key, text);
    if (result instanceof SyntaxFault fault && followsUsing(text, fault.place().offsetIn(text))) {
      return parse(key, UsingDeclarations.asConstants(text));
    }
    return result;
  }

  private static boolean followsUsing(String text, int offset) {
    return text.substring(Math.max(0, offset - 80), Math.min(text.length(), offset + 12))
        .contains("using");
  }

  private static Object parse(Key key, String text) {
    JSContext language = key.language();
    boolean isModule = key.goal() == Goal.MODULE;
    Source source =
        Source.newBuilder(JavaScriptLanguage.ID, text, key.name())
            .mimeType(
                isModule
                    ? JavaScriptLanguage.MODULE_MIME_TYPE
                    : JavaScriptLanguage.APPLICATION_MIME_TYPE)
            .cached(false)
            .build();
    boolean isBody = !key.parameters().isEmpty();
    String prolog = isBody ? "(function (" + String.join(", ", key.parameters()) + ") {" : "";
    String epilog = isBody ? "\n})" : "";
    try {
      return isModule
          ? language.getEvaluator().parseModule(language, source)
          : language.getEvaluator().parseScript(language, source, prolog, epilog, false, null);
    } catch (JSException e) {
      return e.getCause() instanceof ParserException cause
          ? new SyntaxFault(
              SourcePosition.at(
                  key.name(), text, Math.min(text.length(), cause.getPosition() - prolog.length())),
              cause.getRawMessage().lines().findFirst().orElse("").strip())
          : new SyntaxFault(new SourcePosition(key.name(), 0, 0), e.getRawMessage());
    }
  }

  /** Makes a second thread wait for the first one's result instead of parsing too. */
  private static final class Slot {
    private @Nullable SoftReference<Object> held;

    synchronized Object fill(Key key) {
      Object result = held == null ? null : held.get();
      if (result == null) {
        result = parse(key);
        held = new SoftReference<>(result);
      }
      return result;
    }
  }
}
