package org.necessity.bytecode.subject;

import java.util.List;
import org.necessity.runtime.syntax.Type;

/**
 * The type of a parameter or a result.
 *
 * @param type the type as a client writes it
 * @param min for integers, the least value
 * @param max for integers, the greatest value
 */
public record Kind(Sort sort, Type type, long min, long max) {
  /** The index of {@code Object}, which every shape belongs to. */
  public static final int OBJECT = 0;

  public static final int INT = 1;
  public static final int BOOL = 2;

  /** Stands for the receiver of a constructor and for the result of a method that has none. */
  public static final int NONE = -1;

  /** The first kinds of every catalog. */
  public static final List<Kind> BUILT_IN =
      List.of(
          reference(Type.OBJECT),
          new Kind(Sort.INTEGER, Type.INT, Long.MIN_VALUE, Long.MAX_VALUE),
          new Kind(Sort.BOOLEAN, Type.BOOL, 0, 1));

  /** How values of a kind travel in a {@link Call}. */
  public enum Sort {
    /** In {@code ints}. */
    INTEGER,
    /** In {@code ints}, as 0 or 1. */
    BOOLEAN,
    /** In {@code refs}: null, a {@link Ref}, or a value from {@link Machine#literal}. */
    REFERENCE,
    /** In {@code refs}: always a value from {@link Machine#literal}. */
    LITERAL
  }

  public static Kind reference(Type type) {
    return new Kind(Sort.REFERENCE, type, 0, 0);
  }
}
