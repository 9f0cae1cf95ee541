package dev.apisnapshot.internal.runtime.engine;

import com.oracle.truffle.api.TruffleStackTrace;
import com.oracle.truffle.api.TruffleStackTraceElement;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.js.runtime.Errors;
import com.oracle.truffle.js.runtime.GraalJSException;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.builtins.JSErrorObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A value that JavaScript threw, with the calls that led there, innermost first. */
public record Thrown(Object value, List<SourcePosition> stack) {
  private static final int MAX_CALLS = 50;

  /** Returns what the exception carries, unless it is one that JavaScript cannot catch. */
  public static Optional<Thrown> of(RuntimeException exception) {
    if (exception instanceof GraalJSException thrown) {
      Object value = thrown.getErrorObject();
      return Optional.of(
          new Thrown(
              value,
              stackOf(value instanceof JSErrorObject error ? error.getException() : thrown)));
    }
    return exception instanceof AbstractTruffleException
        ? Optional.of(new Thrown(exception, List.of()))
        : Optional.empty();
  }

  /** Returns the exception that throws the value in JavaScript. */
  public static RuntimeException exceptionFor(Object value) {
    return JSRuntime.getException(value);
  }

  static List<SourcePosition> stackAt(@Nullable Node location) {
    return Stream.concat(placeOf(location), currentStack().stream()).toList();
  }

  private static Stream<SourcePosition> placeOf(@Nullable Node node) {
    return Stream.ofNullable(node == null ? null : node.getEncapsulatingSourceSection())
        .map(
            at ->
                new SourcePosition(
                    at.getSource().getName(), at.getStartLine(), at.getStartColumn()));
  }

  /** Returns the calls that are running now. */
  public static List<SourcePosition> currentStack() {
    return stackOf(Errors.createError(""));
  }

  /** Returns the innermost calls of a recursion that has overflowed the stack. */
  public static List<SourcePosition> stackOf(StackOverflowError overflow) {
    return TruffleStackTrace.getStackTrace(overflow).stream()
        .limit(MAX_CALLS)
        .map(TruffleStackTraceElement::getLocation)
        .flatMap(Thrown::placeOf)
        .toList();
  }

  private static List<SourcePosition> stackOf(GraalJSException exception) {
    List<SourcePosition> stack = new ArrayList<>();
    for (GraalJSException.JSStackTraceElement frame : exception.getJSStackTrace()) {
      stack.add(
          new SourcePosition(
              String.valueOf(frame.getFileName()), frame.getLineNumber(), frame.getColumnNumber()));
    }
    return stack;
  }
}
