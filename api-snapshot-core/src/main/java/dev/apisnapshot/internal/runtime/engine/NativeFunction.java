package dev.apisnapshot.internal.runtime.engine;

import org.jspecify.annotations.Nullable;

/** Java code that JavaScript can call. It may return whatever {@link Realm#call} accepts. */
@FunctionalInterface
public interface NativeFunction {
  @Nullable Object call(Arguments arguments);
}
