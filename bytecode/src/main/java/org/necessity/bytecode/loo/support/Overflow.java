package org.necessity.bytecode.loo.support;

/** Whether an operation on 64 bits has no result. These tests cost less than an exception. */
public final class Overflow {
  private Overflow() {}

  public static boolean add(long left, long right) {
    long sum = left + right;
    return ((left ^ sum) & (right ^ sum)) < 0;
  }

  public static boolean subtract(long left, long right) {
    return ((left ^ right) & (left ^ (left - right))) < 0;
  }

  public static boolean multiply(long left, long right) {
    return Math.multiplyHigh(left, right) != (left * right) >> 63;
  }

  public static boolean divide(long left, long right) {
    return right == 0 || (left == Long.MIN_VALUE && right == -1);
  }

  public static boolean remainder(long left, long right) {
    return right == 0;
  }
}
