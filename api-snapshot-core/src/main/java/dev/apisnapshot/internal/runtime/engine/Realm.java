package dev.apisnapshot.internal.runtime.engine;

import com.oracle.js.parser.ir.Module.ModuleRequest;
import com.oracle.truffle.api.ThreadLocalAction;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.builtins.json.JSONBuiltins;
import com.oracle.truffle.js.lang.JavaScriptLanguage;
import com.oracle.truffle.js.runtime.JSContext;
import com.oracle.truffle.js.runtime.JSErrorType;
import com.oracle.truffle.js.runtime.JSException;
import com.oracle.truffle.js.runtime.JSRealm;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.builtins.JSArray;
import com.oracle.truffle.js.runtime.builtins.JSArrayBuffer;
import com.oracle.truffle.js.runtime.builtins.JSArrayBufferObject;
import com.oracle.truffle.js.runtime.builtins.JSFunction;
import com.oracle.truffle.js.runtime.builtins.JSFunctionObject;
import com.oracle.truffle.js.runtime.builtins.JSOrdinary;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.Null;
import com.oracle.truffle.js.runtime.objects.ScriptOrModule;
import com.oracle.truffle.js.runtime.objects.Undefined;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.graalvm.polyglot.Context;
import org.jspecify.annotations.Nullable;

/**
 * One global object and all that runs in it. Apart from {@link #cancel} and {@link #sampleStack},
 * it serves only the thread that opened it.
 *
 * <p>Guest values are opaque objects. Wherever one is expected, a Java string, boolean, number,
 * list, map, null, {@link NativeFunction} or polyglot proxy will do too.
 */
public final class Realm implements AutoCloseable {
  /** What {@code import()} and {@code import.meta} ask of the module loader. */
  public interface ModuleHooks {
    /** Returns a promise of the namespace. */
    Object importDynamically(String referrer, String specifier, @Nullable String type);

    void initializeImportMeta(String module, Object meta);
  }

  private final Context context;
  private final JSRealm realm;
  private @Nullable ModuleHooks hooks;

  private Realm(Context context) {
    this.context = context;
    this.realm = JavaScriptLanguage.getJSRealm(context);
  }

  public static Realm open() {
    Realm opened = new Realm(SharedEngine.newContext());
    opened.context.enter();
    opened.realm.setEmbedderData(opened);
    // Otherwise promise jobs would run whenever a call through the polyglot API returns.
    opened.realm.getAgent().interopBoundaryEnter();
    opened.realm.getAgent().setCanBlock(true);
    DeferredRegexes.installIn(opened.realm);
    installCallbacks(opened.realm.getContext());
    return opened;
  }

  private static synchronized void installCallbacks(JSContext language) {
    if (!language.hasImportMetaInitializerBeenSet()) {
      language.setImportModuleDynamicallyCallback(Realm::importDynamically);
      language.setImportMetaInitializer(
          (meta, module) ->
              of(JSRealm.get(null))
                  .hooks()
                  .initializeImportMeta(module.getSource().getName(), meta));
    }
  }

  private static JSDynamicObject importDynamically(
      JSRealm realm, @Nullable ScriptOrModule referrer, ModuleRequest request) {
    String name = referrer == null ? "" : referrer.getSource().getName();
    String specifier = request.specifier().toJavaStringUncached();
    return (JSDynamicObject)
        of(realm).hooks().importDynamically(name, specifier, ModuleRecord.typeOf(request));
  }

  static Realm of(JSRealm realm) {
    return (Realm) realm.getEmbedderData();
  }

  JSRealm internal() {
    return realm;
  }

  private ModuleHooks hooks() {
    return Objects.requireNonNull(hooks);
  }

  public void setModuleHooks(ModuleHooks hooks) {
    this.hooks = hooks;
  }

  /** Returns a function with the text as its body, or throws {@link SyntaxFault}. */
  public Object compileFunction(String name, String body, List<String> parameters) {
    return CompiledSources.script(realm.getContext(), name, body, parameters).run(realm);
  }

  /** Runs a classic script in the global scope, or throws {@link SyntaxFault}. */
  public Object runScript(String name, String text) {
    return CompiledSources.script(realm.getContext(), name, text, List.of()).run(realm);
  }

  /** Returns the names that scripts have declared with let, const and class. */
  public List<String> lexicalGlobals() {
    return JSObject.ownPropertyKeys(realm.getGlobalScope()).stream().map(String::valueOf).toList();
  }

  public void runPromiseJobs() {
    realm.getAgent().processAllPromises(false);
  }

  public Object global() {
    return realm.getGlobalObject();
  }

  public Object undefined() {
    return Undefined.instance;
  }

  public Object newObject() {
    return JSOrdinary.create(realm.getContext(), realm);
  }

  /** Returns an ArrayBuffer that reads and writes these very bytes. */
  public Object bufferOver(byte[] bytes) {
    return JSArrayBuffer.createArrayBuffer(realm.getContext(), realm, bytes);
  }

  /** Returns the very bytes of an ArrayBuffer. */
  public byte[] bytesOf(Object buffer) {
    return JSArrayBufferObject.getByteArray(buffer);
  }

  /** Empties an ArrayBuffer and all its views. */
  public void detach(Object buffer) {
    JSArrayBuffer.detachArrayBuffer((JSArrayBufferObject) buffer);
  }

  /** Returns a function of {@code JSON} that GraalJS has, but keeps for a later edition. */
  public Object stagedJsonFunction(String name) {
    return JSFunction.create(
        realm,
        JSONBuiltins.BUILTINS
            .lookupFunctionByKey(Strings.fromJavaString(name))
            .createFunctionData(realm.getContext()));
  }

  /** Returns a new error of a built-in type, such as {@code TypeError}. */
  public Object newError(String type, String message) {
    return JSException.create(JSErrorType.valueOf(type), message).getErrorObject();
  }

  /** Returns a property, or undefined if the holder is a primitive. */
  public Object get(Object holder, String key) {
    return JSRuntime.isObject(holder)
        ? JSObject.get((JSDynamicObject) holder, Strings.fromJavaString(key))
        : Undefined.instance;
  }

  public boolean hasOwn(Object holder, String key) {
    return JSRuntime.isObject(holder)
        && JSObject.hasOwnProperty((JSDynamicObject) holder, Strings.fromJavaString(key));
  }

  public void set(Object holder, String key, @Nullable Object value) {
    JSObject.set((JSDynamicObject) holder, Strings.fromJavaString(key), toGuest(value));
  }

  public void setFunction(Object holder, String key, NativeFunction function) {
    set(holder, key, function);
  }

  /** Returns the own enumerable keys; a primitive has none. */
  public List<String> keys(Object holder) {
    return JSRuntime.isObject(holder)
        ? JSObject.enumerableOwnNames((JSDynamicObject) holder).stream()
            .map(TruffleString::toJavaStringUncached)
            .toList()
        : List.of();
  }

  public Object call(Object function, Object receiver, @Nullable Object... arguments) {
    Object[] converted = new Object[arguments.length];
    for (int i = 0; i < arguments.length; i++) {
      converted[i] = toGuest(arguments[i]);
    }
    return JSRuntime.call(function, receiver, converted);
  }

  public Object invoke(Object holder, String method, @Nullable Object... arguments) {
    return call(get(holder, method), holder, arguments);
  }

  public boolean isTruthy(Object value) {
    return JSRuntime.toBoolean(value);
  }

  /** Returns true only for a function with source text, which it does not compile to find out. */
  public boolean isScripted(Object value) {
    return value instanceof JSFunctionObject function
        && !function.getFunctionData().isBound()
        && function.getFunctionData().hasLazyInit()
        && !function.getFunctionData().isBuiltin();
  }

  public double number(Object value) {
    return JSRuntime.toDouble(value);
  }

  public String text(Object value) {
    return JSRuntime.toJavaString(value);
  }

  Object toGuest(@Nullable Object value) {
    if (value == null) {
      return Null.instance;
    } else if (value instanceof String text) {
      return Strings.fromJavaString(text);
    } else if (value instanceof TruffleObject
        || value instanceof TruffleString
        || value instanceof Number
        || value instanceof Boolean) {
      return value;
    } else if (value instanceof NativeFunction function) {
      return NativeFunctionRoot.newFunction(realm, function);
    } else if (value instanceof Map<?, ?> map) {
      Object object = newObject();
      map.forEach((key, member) -> set(object, key.toString(), member));
      return object;
    } else if (value instanceof List<?> list) {
      Object[] elements = list.stream().map(this::toGuest).toArray();
      return JSArray.createConstant(realm.getContext(), realm, elements);
    }
    return realm.getEnv().asGuestValue(value);
  }

  /** Asks, from any thread, which calls are running. The answer comes at the code's next step. */
  public Future<List<SourcePosition>> sampleStack() {
    CompletableFuture<List<SourcePosition>> stack = new CompletableFuture<>();
    ThreadLocalAction sample =
        new ThreadLocalAction(false, false) {
          @Override
          protected void perform(Access access) {
            stack.complete(Thrown.stackAt(access.getLocation()));
          }
        };
    try {
      Future<Void> unused = realm.getEnv().submitThreadLocal(null, sample);
    } catch (IllegalStateException closedMeanwhile) {
      stack.complete(List.of());
    }
    return stack;
  }

  /** Stops the running code from any thread, and waits until it has stopped. */
  public void cancel() {
    context.close(true);
  }

  @Override
  public void close() {
    context.leave();
    context.close();
  }
}
