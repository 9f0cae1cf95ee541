package dev.apisnapshot.internal.runtime.engine;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.object.HiddenKey;
import com.oracle.truffle.js.runtime.JSArguments;
import com.oracle.truffle.js.runtime.JSContext;
import com.oracle.truffle.js.runtime.JSRealm;
import com.oracle.truffle.js.runtime.JavaScriptRootNode;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.builtins.JSFunction;
import com.oracle.truffle.js.runtime.builtins.JSFunctionData;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObjectUtil;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The code behind every {@link NativeFunction}, which each function object holds in a slot. */
final class NativeFunctionRoot extends JavaScriptRootNode {
  private static final HiddenKey BODY = new HiddenKey("body");
  private static final Map<JSContext, JSFunctionData> CODE = new ConcurrentHashMap<>();

  private NativeFunctionRoot(JSContext language) {
    super(language.getLanguage(), null, null);
  }

  static Object newFunction(JSRealm realm, NativeFunction body) {
    JSFunctionData code = CODE.computeIfAbsent(realm.getContext(), NativeFunctionRoot::compile);
    JSDynamicObject function = JSFunction.create(realm, code);
    JSObjectUtil.putHiddenProperty(function, BODY, body);
    return function;
  }

  private static JSFunctionData compile(JSContext language) {
    return JSFunctionData.createCallOnly(
        language, new NativeFunctionRoot(language).getCallTarget(), 0, Strings.EMPTY_STRING);
  }

  @Override
  public Object execute(VirtualFrame frame) {
    return call(getRealm(), frame.getArguments());
  }

  @TruffleBoundary
  private static Object call(JSRealm realm, Object[] arguments) {
    JSDynamicObject function = (JSDynamicObject) JSArguments.getFunctionObject(arguments);
    NativeFunction body = (NativeFunction) JSObjectUtil.getHiddenProperty(function, BODY);
    return Realm.of(realm).toGuest(body.call(new Arguments(arguments)));
  }
}
