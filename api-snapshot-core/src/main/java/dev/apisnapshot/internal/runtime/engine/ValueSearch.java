package dev.apisnapshot.internal.runtime.engine;

import com.oracle.truffle.api.source.SourceSection;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.GraalJSException;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.Symbol;
import com.oracle.truffle.js.runtime.builtins.JSArray;
import com.oracle.truffle.js.runtime.builtins.JSArrayBufferView;
import com.oracle.truffle.js.runtime.builtins.JSFunctionData;
import com.oracle.truffle.js.runtime.builtins.JSFunctionObject;
import com.oracle.truffle.js.runtime.builtins.JSProxy;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.PropertyDescriptor;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Looks through what modules hold: their exports, the members of those, and the variables around
 * their functions. It runs no code but the getters by which bundlers pass on a variable.
 */
public final class ValueSearch {
  /** Is told of each object and symbol that is found. */
  @FunctionalInterface
  public interface Finder {
    /** The depth is 0 for all the exports of a module, and 1 for each of them. */
    void found(Object value, String path, int depth);
  }

  private static final int DEEPEST = 4;

  /** How many values below its exports are looked at in one module. */
  private static final int MOST_NESTED = 500;

  /** A call, or anything else that may do more than read. */
  private static final Pattern EFFECT =
      Pattern.compile("(?<!\\breturn)(?<=[\\w$\\])])\\s*[(`]|=(?!>)|\\bnew\\b");

  private record Step(Object value, String path, int depth) {}

  private final Set<Object> modules = identitySet();
  private final Set<Object> seen = identitySet();
  private final Deque<Step> steps = new ArrayDeque<>();
  private final Finder finder;
  private int nested;

  private ValueSearch(Finder finder) {
    this.finder = finder;
  }

  /** Searches each module by itself, so that a path does not depend on what else is loaded. */
  public static void through(Map<String, Object> exportsByFile, Finder finder) {
    ValueSearch search = new ValueSearch(finder);
    search.modules.addAll(exportsByFile.values());
    exportsByFile.forEach(search::search);
  }

  private void search(String file, Object exports) {
    seen.clear();
    nested = 0;
    steps.add(new Step(exports, file, 0));
    finder.found(exports, file, 0);
    while (!steps.isEmpty()) {
      Step step = steps.remove();
      if (nested < MOST_NESTED && seen.add(step.value())) {
        members(step);
        variables(step);
      }
    }
  }

  private void members(Step step) {
    if (!(step.value() instanceof JSObject holder)
        || JSProxy.isJSProxy(holder)
        || JSArray.isJSArray(holder)
        || JSArrayBufferView.isJSArrayBufferView(holder)) {
      return;
    }
    for (Object key : JSObject.ownPropertyKeys(holder)) {
      if (key instanceof TruffleString text && (step.depth() == 0 || nested < MOST_NESTED)) {
        String name = text.toJavaStringUncached();
        boolean isBuiltIn =
            holder instanceof JSFunctionObject
                && Set.of("prototype", "name", "length", "caller", "arguments").contains(name);
        if (!isBuiltIn) {
          reach(valueOf(holder, key, step.depth() == 0), step, name);
        }
      }
    }
  }

  private void variables(Step step) {
    if (step.depth() < DEEPEST
        && step.value() instanceof JSFunctionObject function
        && seen.add(function.getEnclosingFrame())) {
      Closures.valuesAround(function)
          .forEach(
              (name, value) -> {
                if (nested < MOST_NESTED) {
                  reach(value, step, "(" + name + ")");
                }
              });
    }
  }

  private void reach(@Nullable Object value, Step from, String name) {
    nested += from.depth() == 0 ? 0 : 1;
    if (value instanceof JSObject || value instanceof Symbol) {
      Step step = new Step(value, from.path() + " " + name, from.depth() + 1);
      // What a module only imports is told of by the module that it comes from.
      if (step.depth() == 1 || !modules.contains(value)) {
        finder.found(value, step.path(), step.depth());
      }
      if (step.depth() < DEEPEST && !modules.contains(value)) {
        steps.add(step);
      }
    }
  }

  private static @Nullable Object valueOf(JSDynamicObject holder, Object key, boolean isExport) {
    try {
      PropertyDescriptor property = JSObject.getOwnProperty(holder, key);
      if (property == null || !property.isAccessorDescriptor()) {
        return property == null ? null : property.getValue();
      }
      return isExport && property.getGet() instanceof JSFunctionObject getter && onlyReads(getter)
          ? JSRuntime.call(getter, holder, new Object[0])
          : null;
    } catch (GraalJSException neverSet) {
      return null;
    }
  }

  private static boolean onlyReads(JSFunctionObject getter) {
    JSFunctionData data = getter.getFunctionData();
    if (data.isBound() || data.isBuiltin()) {
      return false;
    }
    // A function that was never called has no root node yet.
    data.materialize();
    SourceSection source =
        data.getRootNode() == null ? null : data.getRootNode().getSourceSection();
    if (source == null || !source.isAvailable() || source.getSource().isInternal()) {
      return false;
    }
    String text = source.getCharacters().toString();
    return !EFFECT.matcher(text.substring(text.indexOf(')') + 1)).find();
  }

  private static Set<Object> identitySet() {
    return Collections.newSetFromMap(new IdentityHashMap<>());
  }
}
