package dev.apisnapshot.internal.runtime.engine;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.js.lang.JavaScriptLanguage;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.objects.AbstractModuleRecord;
import com.oracle.truffle.js.runtime.objects.SyntheticModuleRecord;
import java.util.Set;
import java.util.function.Consumer;

/** A module whose names are fixed in advance and whose values come from Java. */
public final class SyntheticModule extends ModuleRecord {
  private static final Source NO_SOURCE =
      Source.newBuilder(JavaScriptLanguage.ID, "", "synthetic").build();

  private final SyntheticModuleRecord module;
  private final Set<String> names;

  /** Creates a module that runs the steps when its turn in the order of evaluation comes. */
  public SyntheticModule(Realm realm, Set<String> names, Consumer<SyntheticModule> steps) {
    super(realm);
    this.names = names;
    this.module =
        new SyntheticModuleRecord(
            realm.internal().getContext(),
            NO_SOURCE,
            this,
            names.stream().map(Strings::fromJavaString).toList(),
            self -> steps.accept((SyntheticModule) self.getHostDefined()));
    module.link(realm.internal());
  }

  public Set<String> names() {
    return names;
  }

  public void export(String name, Object value) {
    module.setSyntheticModuleExport(Strings.fromJavaString(name), realm.toGuest(value));
  }

  @Override
  AbstractModuleRecord internal() {
    return module;
  }
}
