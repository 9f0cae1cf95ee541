package dev.apisnapshot.internal.runtime.engine;

import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.array.TypedArray;
import com.oracle.truffle.js.runtime.array.TypedArrayFactory;
import com.oracle.truffle.js.runtime.builtins.JSArrayBufferObject;
import java.lang.reflect.Field;

/**
 * The elements of a {@code Float16Array}, kept as those of a {@code Uint16Array}. GraalJS's own
 * call methods that came with Java 20, so these replace them, on every JDK alike.
 */
final class HalfFloatArray extends TypedArray.TypedFloatArray {
  private static final int SIGN = 0x8000;
  private static final int INFINITE = 0x7c00;
  private static final int NOT_A_NUMBER = 0x7e00;
  private static final int FRACTION_BITS = 10;
  private static final int LEAST_EXPONENT = -14;

  private final TypedIntArray bits;

  private HalfFloatArray(TypedIntArray bits, boolean fixedLength) {
    super(TypedArrayFactory.Float16Array, bits.hasOffset(), fixedLength, bits.getBufferType());
    this.bits = bits;
  }

  /** Must run before the first realm opens. */
  static void install() {
    try {
      for (Field variant : TypedArrayFactory.class.getDeclaredFields()) {
        if (variant.getType() == TypedArray.class) {
          variant.setAccessible(true);
          TypedIntArray bits = (TypedIntArray) variant.get(TypedArrayFactory.Uint16Array);
          boolean fixedLength = !variant.getName().endsWith("AutoLength");
          variant.set(TypedArrayFactory.Float16Array, new HalfFloatArray(bits, fixedLength));
        }
      }
    } catch (IllegalAccessException e) {
      throw new LinkageError("GraalJS's typed arrays cannot be reached", e);
    }
  }

  /** Returns the bits of the nearest value, with ties to even. */
  static int encode(double value) {
    if (Double.isNaN(value)) {
      return NOT_A_NUMBER;
    }
    int exponent = Math.max(Math.getExponent(value), LEAST_EXPONENT);
    double steps = Math.rint(Math.scalb(Math.abs(value), FRACTION_BITS - exponent));
    int magnitude =
        (int) Math.min(((exponent - LEAST_EXPONENT) << FRACTION_BITS) + steps, INFINITE);
    return Double.doubleToRawLongBits(value) < 0 ? SIGN | magnitude : magnitude;
  }

  static double decode(int half) {
    int unsigned = half & (SIGN - 1);
    if (unsigned > INFINITE) {
      return Double.NaN;
    }
    int scale = Math.max((unsigned >> FRACTION_BITS) - 1, 0);
    double steps = unsigned - (scale << FRACTION_BITS);
    double magnitude =
        unsigned == INFINITE
            ? Double.POSITIVE_INFINITY
            : Math.scalb(steps, scale + LEAST_EXPONENT - FRACTION_BITS);
    return (half & SIGN) == 0 ? magnitude : -magnitude;
  }

  @Override
  public double getDoubleImpl(
      JSArrayBufferObject buffer, int offset, int index, InteropLibrary interop) {
    return decode(bits.getIntImpl(buffer, offset, index, interop));
  }

  @Override
  public void setDoubleImpl(
      JSArrayBufferObject buffer, int offset, int index, double value, InteropLibrary interop) {
    bits.setIntImpl(buffer, offset, index, encode(value), interop);
  }

  @Override
  public Object getBufferElement(
      JSArrayBufferObject buffer, int index, boolean littleEndian, InteropLibrary interop) {
    return decode(bits.getBufferElementIntImpl(buffer, index, littleEndian, interop));
  }

  @Override
  public void setBufferElement(
      JSArrayBufferObject buffer,
      int index,
      boolean littleEndian,
      Object value,
      InteropLibrary interop) {
    int half = encode(JSRuntime.doubleValue((Number) value));
    bits.setBufferElementIntImpl(buffer, index, littleEndian, half, interop);
  }
}
