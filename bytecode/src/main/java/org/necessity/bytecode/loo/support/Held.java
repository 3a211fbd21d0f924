package org.necessity.bytecode.loo.support;

import org.jspecify.annotations.Nullable;

/**
 * A value that {@code access} asks about: null, a {@link Ref}, a {@code Long} or a {@code Boolean}.
 * It is nearly always an object, so next to nothing is boxed.
 */
public final class Held {
  private Held() {}

  public static Object ofInt(long value) {
    return value;
  }

  public static Object ofBool(boolean value) {
    return value;
  }

  public static boolean isInt(@Nullable Object held, long value) {
    return held instanceof Long number && number == value;
  }

  public static boolean isBool(@Nullable Object held, boolean value) {
    return held instanceof Boolean truth && truth == value;
  }
}
