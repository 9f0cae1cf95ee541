package dev.apisnapshot.internal.runtime.engine;

import com.oracle.js.parser.ir.Module;
import com.oracle.js.parser.ir.Module.ModuleRequest;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.objects.AbstractModuleRecord;
import org.jspecify.annotations.Nullable;

/** A node of the graph of ES modules. */
public abstract sealed class ModuleRecord permits SourceModule, SyntheticModule {
  private static final TruffleString TYPE = Strings.constant("type");

  final Realm realm;

  ModuleRecord(Realm realm) {
    this.realm = realm;
  }

  abstract AbstractModuleRecord internal();

  /** Resolves and links all that this module imports, however deep. */
  public void link() {
    internal().loadRequestedModulesSync(realm.internal(), realm.undefined());
    internal().link(realm.internal());
  }

  /** Runs the linked module and returns a promise that settles when it is done. */
  public Object evaluate() {
    return internal().evaluate(realm.internal());
  }

  public Object namespace() {
    return internal().getModuleNamespace(Module.ImportPhase.Evaluation);
  }

  static @Nullable String typeOf(ModuleRequest request) {
    TruffleString type = request.attributes().get(TYPE);
    return type == null ? null : type.toJavaStringUncached();
  }
}
