package dev.apisnapshot.internal.runtime.engine;

import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.builtins.JSArray;
import com.oracle.truffle.js.runtime.builtins.JSMap;
import com.oracle.truffle.js.runtime.builtins.JSSet;
import com.oracle.truffle.js.runtime.builtins.JSWeakMap;
import com.oracle.truffle.js.runtime.builtins.JSWeakSet;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.PropertyDescriptor;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A global with a string for a name. Looking at it runs no JavaScript.
 *
 * @param declared whether a declaration at the top of a classic script made it
 * @param holdsData whether it is a primitive, an array, a map or a set
 */
public record GlobalVariable(String name, boolean declared, boolean holdsData) {
  /** Returns the keys of the global object, for a later call of {@link #addedTo}. */
  public static Set<Object> keysIn(Realm realm) {
    return new HashSet<>(JSObject.ownPropertyKeys(realm.internal().getGlobalObject()));
  }

  public static List<GlobalVariable> addedTo(Realm realm, Set<Object> earlierKeys) {
    JSDynamicObject global = realm.internal().getGlobalObject();
    List<GlobalVariable> added = new ArrayList<>();
    for (Object key : JSObject.ownPropertyKeys(global)) {
      if (key instanceof TruffleString name && !earlierKeys.contains(key)) {
        PropertyDescriptor property = JSObject.getOwnProperty(global, key);
        boolean isValue = property.isDataDescriptor();
        added.add(
            new GlobalVariable(
                name.toJavaStringUncached(),
                isValue && property.getWritable() && !property.getConfigurable(),
                isValue && isData(property.getValue())));
      }
    }
    realm.lexicalGlobals().forEach(name -> added.add(new GlobalVariable(name, true, false)));
    return added;
  }

  private static boolean isData(Object value) {
    return !JSRuntime.isObject(value)
        || JSArray.isJSArray(value)
        || JSMap.isJSMap(value)
        || JSSet.isJSSet(value)
        || JSWeakMap.isJSWeakMap(value)
        || JSWeakSet.isJSWeakSet(value);
  }
}
