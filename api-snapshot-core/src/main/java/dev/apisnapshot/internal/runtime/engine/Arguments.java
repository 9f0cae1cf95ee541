package dev.apisnapshot.internal.runtime.engine;

import com.oracle.truffle.js.runtime.JSArguments;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.objects.Undefined;

/** The arguments of a call from JavaScript. */
public final class Arguments {
  private final Object[] frame;

  Arguments(Object[] frame) {
    this.frame = frame;
  }

  public Object value(int index) {
    return index < JSArguments.getUserArgumentCount(frame)
        ? JSArguments.getUserArgument(frame, index)
        : Undefined.instance;
  }

  public int integer(int index) {
    return JSRuntime.toInt32(value(index));
  }

  public String string(int index) {
    return JSRuntime.toJavaString(value(index));
  }
}
