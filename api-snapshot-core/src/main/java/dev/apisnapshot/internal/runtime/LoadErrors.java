package dev.apisnapshot.internal.runtime;

import dev.apisnapshot.internal.runtime.engine.Realm;
import dev.apisnapshot.internal.runtime.engine.SourcePosition;
import dev.apisnapshot.internal.runtime.engine.SyntaxFault;
import dev.apisnapshot.internal.runtime.engine.Thrown;
import java.util.IdentityHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes the errors that the loader throws in JavaScript, and remembers what helps with each. */
final class LoadErrors {
  /** What the loader knows of an error beyond its stack. */
  record Advice(@Nullable SourcePosition place, String remedy) {}

  private final Realm realm;
  private final IdentityHashMap<Object, Advice> advice = new IdentityHashMap<>();

  LoadErrors(Realm realm) {
    this.realm = realm;
  }

  /** Returns the exception for an error with a {@code code} of Node's. */
  RuntimeException coded(String type, String code, String message, String remedy) {
    Object error = realm.newError(type, message);
    realm.set(error, "code", code);
    return advised(error, new Advice(null, remedy));
  }

  RuntimeException refused(ImportTarget.Refused refused) {
    return coded("Error", refused.code(), refused.message(), refused.remedy());
  }

  RuntimeException syntax(SyntaxFault fault) {
    return syntax(
        fault.place(),
        fault.reason(),
        "Correct the file or rebuild the package, or leave this entry out with the `exclude` option.");
  }

  RuntimeException syntax(SourcePosition place, String message, String remedy) {
    return advised(realm.newError("SyntaxError", message), new Advice(place, remedy));
  }

  /** Puts an error of the loader that has no place yet at the import that caused it. */
  void locate(RuntimeException exception, Supplier<SourcePosition> place) {
    Thrown.of(exception)
        .ifPresent(
            thrown ->
                advice.computeIfPresent(
                    thrown.value(),
                    (error, known) ->
                        known.place() == null ? new Advice(place.get(), known.remedy()) : known));
  }

  @Nullable Advice adviceOn(Object error) {
    return advice.get(error);
  }

  private RuntimeException advised(Object error, Advice given) {
    advice.put(error, given);
    return Thrown.exceptionFor(error);
  }
}
