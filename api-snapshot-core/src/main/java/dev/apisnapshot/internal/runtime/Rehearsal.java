package dev.apisnapshot.internal.runtime;

import dev.apisnapshot.internal.runtime.engine.Realm;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Starts GraalJS while a run still looks for its entries. It then describes a sample in a realm
 * that is thrown away, so that the first entry finds the inspector parsed when it has loaded.
 */
final class Rehearsal {
  private static final String SAMPLE =
      "({ text: 'a b'.replace(/\\s+/, ''), run(first) {}, Type: class { get size() {} add() {} } })";
  private static final Map<String, Object> SETTINGS =
      Map.of("memberDepth", 1, "typeWidening", true, "omitArgumentNames", false);
  private static final AtomicBoolean STARTED = new AtomicBoolean();

  private Rehearsal() {}

  /** Does nothing after the first call. An entry meets any fault of it again, and reports that. */
  static void start() {
    if (!STARTED.getAndSet(true)) {
      Watchdog.inBackground(Rehearsal::describeSample);
    }
  }

  static String describeSample(Realm realm) {
    Object host = realm.newObject();
    realm.setFunction(host, "isScripted", call -> realm.isScripted(call.value(0)));
    Resources resources = new Resources(realm, host);
    resources.require(Inspector.SURFACE);
    Object sample = realm.runScript(Resources.sourceName("sample"), SAMPLE);
    return realm.text(
        resources.invoke(Inspector.SURFACE, "describe", "commonjs", sample, SETTINGS));
  }
}
