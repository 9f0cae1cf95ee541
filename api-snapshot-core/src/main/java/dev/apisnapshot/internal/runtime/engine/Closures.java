package dev.apisnapshot.internal.runtime.engine;

import com.oracle.truffle.api.frame.Frame;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.nodes.access.ScopeFrameNode;
import com.oracle.truffle.js.runtime.JSFrameUtil;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.Symbol;
import com.oracle.truffle.js.runtime.builtins.JSFunctionObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.Undefined;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Reads the variables around a function, as a debugger would, without running anything. */
public final class Closures {
  private Closures() {}

  /** Returns the names, innermost first. Globals are not among them. */
  public static List<String> namesAround(Object function) {
    List<String> names = new ArrayList<>();
    for (Frame scope : scopesOf(function)) {
      FrameDescriptor slots = scope.getFrameDescriptor();
      for (int slot = 0; slot < slots.getNumberOfSlots(); slot++) {
        if (slots.getSlotName(slot) instanceof TruffleString name
            && !JSFrameUtil.isInternal(slots, slot)) {
          names.add(name.toJavaStringUncached());
        }
      }
    }
    return names;
  }

  /** Returns the object or function that a variable holds, and undefined for anything else. */
  public static Object objectIn(Object function, String name) {
    TruffleString key = Strings.fromJavaString(name);
    for (Frame scope : scopesOf(function)) {
      OptionalInt slot = JSFrameUtil.findOptionalFrameSlotIndex(scope.getFrameDescriptor(), key);
      if (slot.isPresent()) {
        Object value = scope.isObject(slot.getAsInt()) ? scope.getObject(slot.getAsInt()) : null;
        return value != null && JSRuntime.isObject(value) ? value : Undefined.instance;
      }
    }
    return Undefined.instance;
  }

  /** Returns the variables that hold an object or a symbol. The innermost of a name counts. */
  static Map<String, Object> valuesAround(Object function) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Frame scope : scopesOf(function)) {
      FrameDescriptor slots = scope.getFrameDescriptor();
      for (int slot = 0; slot < slots.getNumberOfSlots(); slot++) {
        Object value = scope.isObject(slot) ? scope.getObject(slot) : null;
        if ((value instanceof JSObject || value instanceof Symbol)
            && slots.getSlotName(slot) instanceof TruffleString name
            && !JSFrameUtil.isInternal(slots, slot)) {
          values.putIfAbsent(name.toJavaStringUncached(), value);
        }
      }
    }
    return values;
  }

  private static List<Frame> scopesOf(Object function) {
    List<Frame> scopes = new ArrayList<>();
    Frame scope = function instanceof JSFunctionObject it ? it.getEnclosingFrame() : null;
    while (scope != null && scope != JSFrameUtil.NULL_MATERIALIZED_FRAME) {
      scopes.add(scope);
      scope = parentOf(scope);
    }
    return scopes;
  }

  /** A function's outermost block has no parent of its own. */
  private static Frame parentOf(Frame scope) {
    return ScopeFrameNode.isBlockScopeFrame(scope)
            && scope.getValue(ScopeFrameNode.PARENT_SCOPE_SLOT_INDEX) instanceof Frame parent
        ? parent
        : JSFrameUtil.getParentFrame(scope);
  }
}
