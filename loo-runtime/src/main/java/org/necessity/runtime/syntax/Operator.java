package org.necessity.runtime.syntax;

/** The binary operators. */
public enum Operator {
  IMPLIES("->"),
  OR("||"),
  AND("&&"),
  EQ("=="),
  NE("!="),
  LT("<"),
  LE("<="),
  GT(">"),
  GE(">="),
  ADD("+"),
  SUB("-"),
  MUL("*"),
  DIV("/"),
  MOD("%");

  private final String symbol;

  Operator(String symbol) {
    this.symbol = symbol;
  }

  public String symbol() {
    return symbol;
  }

  /** How tightly it binds, from 1 for the loosest. */
  public int precedence() {
    return switch (this) {
      case IMPLIES -> 1;
      case OR -> 2;
      case AND -> 3;
      case EQ, NE, LT, LE, GT, GE -> 4;
      case ADD, SUB -> 5;
      case MUL, DIV, MOD -> 6;
    };
  }

  public boolean isConnective() {
    return compareTo(AND) <= 0;
  }

  public boolean isComparison() {
    return !isConnective() && !isArithmetic();
  }

  public boolean isArithmetic() {
    return compareTo(ADD) >= 0;
  }

  /** Whether this comparison is true of operands whose difference has the sign of {@code order}. */
  public boolean accepts(int order) {
    return switch (this) {
      case EQ -> order == 0;
      case NE -> order != 0;
      case LT -> order < 0;
      case LE -> order <= 0;
      case GT -> order > 0;
      case GE -> order >= 0;
      default -> throw new IllegalStateException(this + " is not a comparison");
    };
  }
}
