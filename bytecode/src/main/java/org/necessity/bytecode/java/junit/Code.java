package org.necessity.bytecode.java.junit;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.syntax.Operator;

/**
 * A Java expression with its static type.
 *
 * @param type {@code Void} for the literal {@code null}
 * @param own the client's class, if the type is one
 * @param precedence how tightly it binds: as {@link Operator#precedence}, or one of the constants
 * @param negated what it is the negation of, if it was made by {@link #not}
 */
record Code(
    String text, Class<?> type, @Nullable String own, int precedence, @Nullable Code negated) {
  static final int LOOSEST = 0;
  static final int PREFIX = Operator.MUL.precedence() + 1;
  static final int PRIMARY = PREFIX + 1;
  static final Code NULL = atom("null", Void.class);

  Code(String text, Class<?> type, @Nullable String own, int precedence) {
    this(text, type, own, precedence, null);
  }

  static Code atom(String text, Class<?> type) {
    return new Code(text, type, null, PRIMARY);
  }

  static Code prefixed(String prefix, Code operand, Class<?> type) {
    // After a cast to a class, or after another minus, a minus sign would mean something else.
    return new Code(
        prefix + operand.at(operand.text.startsWith("-") ? PRIMARY : PREFIX), type, null, PREFIX);
  }

  /** Any operator but {@code ->}, which Java lacks. */
  static Code binary(Code left, Operator operator, Code right, Class<?> type) {
    int level = operator.precedence();
    return new Code(
        left.at(operator.isComparison() ? level + 1 : level)
            + " "
            + operator.symbol()
            + " "
            + right.at(level + 1),
        type,
        null,
        level);
  }

  static Code logic(Code left, Operator operator, Code right) {
    if (operator == Operator.IMPLIES) {
      return logic(left.not(), Operator.OR, right);
    }
    String neutral = Boolean.toString(operator == Operator.AND);
    return left.text.equals(neutral)
        ? right
        : right.text.equals(neutral) ? left : binary(left, operator, right, boolean.class);
  }

  Code not() {
    if (text.equals("true") || text.equals("false")) {
      return atom(Boolean.toString(text.equals("false")), boolean.class);
    }
    return negated != null
        ? negated
        : new Code("!" + at(PREFIX), boolean.class, null, PREFIX, this);
  }

  /** A field, an element or a call, given with its dot or its bracket. */
  Code select(String suffix, Class<?> result) {
    return atom(at(PRIMARY) + suffix, result);
  }

  /** The text, in parentheses unless it binds at least so tightly. */
  String at(int level) {
    return precedence < level ? "(" + text + ")" : text;
  }

  static String list(List<Code> codes) {
    return codes.stream().map(Code::text).collect(Collectors.joining(", "));
  }
}
