package org.necessity.bytecode.loo.support;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.necessity.runtime.interpret.StepLimits;

/**
 * The unbounded integers of assertions, each in one {@code long}.
 *
 * <p>A {@code long} stands for itself, but for a band of 2^32 values far from any round number.
 * Those are codes: for integers beyond 64 bits, and for the band's own members. Codes are interned,
 * so {@code ==} compares any two integers.
 */
public final class Exact {
  private static final int BAND = 0x9E3779B9;

  /** What an operation with no result gives. It is never an operand. */
  public static final long NONE = (long) BAND << 32;

  private final List<BigInteger> values = new ArrayList<>();
  private final Map<BigInteger, Long> codes = new HashMap<>();

  void clear() {
    if (!values.isEmpty()) {
      values.clear();
      codes.clear();
    }
  }

  public static boolean isCode(long value) {
    return (int) (value >> 32) == BAND;
  }

  /** The exact integer for one of the program's. */
  public long of(long plain) {
    return isCode(plain) ? intern(BigInteger.valueOf(plain)) : plain;
  }

  long ofWide(long high, long low) {
    if (high == low >> 63) {
      return of(low);
    }
    // Read as signed, the low half is 2^64 short when its top bit is set.
    BigInteger carried = BigInteger.valueOf(high).add(BigInteger.valueOf(low >>> 63));
    return encode(carried.shiftLeft(Long.SIZE).add(BigInteger.valueOf(low)));
  }

  /** Whether an exact integer is one that the program can have. */
  public boolean fits(long value) {
    return !isCode(value) || decode(value).bitLength() < Long.SIZE;
  }

  /** The program's integer for an exact one that {@link #fits}. */
  public long plain(long value) {
    return isCode(value) ? decode(value).longValue() : value;
  }

  /** An exact integer as {@link Held} has it. */
  public Object boxed(long value) {
    return fits(value) ? Long.valueOf(plain(value)) : decode(value);
  }

  public long add(long left, long right) {
    return isCode(left) || isCode(right) || Overflow.add(left, right)
        ? encode(decode(left).add(decode(right)))
        : of(left + right);
  }

  public long subtract(long left, long right) {
    return isCode(left) || isCode(right) || Overflow.subtract(left, right)
        ? encode(decode(left).subtract(decode(right)))
        : of(left - right);
  }

  public long multiply(long left, long right) {
    if (!isCode(left) && !isCode(right) && !Overflow.multiply(left, right)) {
      return of(left * right);
    }
    BigInteger product = decode(left).multiply(decode(right));
    // Without a bound, a ghost that squares at each level would fill the memory.
    return product.bitLength() > StepLimits.INTEGER_BITS ? NONE : encode(product);
  }

  public long divide(long left, long right) {
    if (right == 0) {
      return NONE;
    }
    return isCode(left) || isCode(right) || Overflow.divide(left, right)
        ? encode(decode(left).divide(decode(right)))
        : of(left / right);
  }

  public long remainder(long left, long right) {
    if (right == 0) {
      return NONE;
    }
    return isCode(left) || isCode(right)
        ? encode(decode(left).remainder(decode(right)))
        : of(left % right);
  }

  public int compare(long left, long right) {
    return isCode(left) || isCode(right)
        ? decode(left).compareTo(decode(right))
        : Long.compare(left, right);
  }

  private BigInteger decode(long value) {
    return isCode(value) ? values.get((int) value - 1) : BigInteger.valueOf(value);
  }

  private long encode(BigInteger value) {
    return value.bitLength() < Long.SIZE ? of(value.longValue()) : intern(value);
  }

  private long intern(BigInteger value) {
    Long code = codes.get(value);
    if (code == null) {
      values.add(value);
      code = NONE + values.size();
      codes.put(value, code);
    }
    return code;
  }
}
