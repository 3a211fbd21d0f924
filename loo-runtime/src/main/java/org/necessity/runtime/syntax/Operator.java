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

  public boolean isConnective() {
    return compareTo(AND) <= 0;
  }

  public boolean isComparison() {
    return !isConnective() && !isArithmetic();
  }

  public boolean isArithmetic() {
    return compareTo(ADD) >= 0;
  }
}
