package org.necessity.bytecode.loo.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExactTest {
  private final Exact exact = new Exact();

  private static final List<BigInteger> EDGES =
      LongStream.of(
              0,
              1,
              -1,
              3,
              1L << 32,
              Long.MAX_VALUE,
              Long.MIN_VALUE,
              Exact.NONE,
              Exact.NONE + 1,
              Exact.NONE - 1)
          .mapToObj(BigInteger::valueOf)
          .flatMap(value -> Stream.of(value, value.shiftLeft(40)))
          .toList();

  /** By a route of its own: through the two halves of 128 bits. */
  private long code(BigInteger value) {
    return exact.ofWide(value.shiftRight(Long.SIZE).longValue(), value.longValue());
  }

  @Test
  void arithmeticAndOrderAreThoseOfTheIntegers() {
    for (BigInteger a : EDGES) {
      for (BigInteger b : EDGES) {
        long left = code(a);
        long right = code(b);
        same(exact.add(left, right), a.add(b));
        same(exact.subtract(left, right), a.subtract(b));
        same(exact.multiply(left, right), a.multiply(b));
        if (b.signum() != 0) {
          same(exact.divide(left, right), a.divide(b));
          same(exact.remainder(left, right), a.remainder(b));
        }
        assertThat(exact.compare(left, right)).isEqualTo(a.compareTo(b));
        assertThat(left == right).isEqualTo(a.equals(b));
      }
    }
  }

  private void same(long code, BigInteger expected) {
    assertThat(exact.boxed(code)).hasToString(expected.toString());
  }
}
