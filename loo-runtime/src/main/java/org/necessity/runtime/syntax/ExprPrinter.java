package org.necessity.runtime.syntax;

import java.util.List;

/** Writes an expression on one line, with only the parentheses that it needs. */
final class ExprPrinter {
  private static final int CONDITIONAL = 0;
  private static final int COMPARISON = Operator.EQ.precedence();
  private static final int PREFIX = Operator.MUL.precedence() + 1;
  private static final int CAST = PREFIX + 1;
  private static final int POSTFIX = CAST + 1;

  private final StringBuilder out;

  ExprPrinter(StringBuilder out) {
    this.out = out;
  }

  void write(Expr expr) {
    if (expr instanceof Expr.Var e) {
      out.append(e.name());
    } else if (expr instanceof Expr.IntLit e) {
      out.append(e.value());
    } else if (expr instanceof Expr.NullLit) {
      out.append("null");
    } else if (expr instanceof Expr.This) {
      out.append("this");
    } else if (expr instanceof Expr.Field e) {
      operand(e.target(), POSTFIX).append('.').append(e.name());
    } else if (expr instanceof Expr.Call e) {
      operand(e.target(), POSTFIX).append('.');
      application(e.name(), e.args());
    } else if (expr instanceof Expr.New e) {
      out.append("new ");
      application(e.className(), e.args());
    } else if (expr instanceof Expr.Binary e) {
      binary(e);
    } else if (expr instanceof Expr.BoolLit e) {
      out.append(e.value());
    } else if (expr instanceof Expr.Index e) {
      operand(e.target(), POSTFIX).append('[');
      operand(e.key(), CONDITIONAL).append(']');
    } else if (expr instanceof Expr.Not e) {
      out.append('!');
      operand(e.operand(), PREFIX);
    } else if (expr instanceof Expr.Negate e) {
      negation(e);
    } else if (expr instanceof Expr.Conditional e) {
      out.append("if ");
      operand(e.condition(), CONDITIONAL + 1).append(" then ");
      operand(e.then(), CONDITIONAL + 1).append(" else ");
      write(e.otherwise());
    } else if (expr instanceof Expr.Cast e) {
      operand(e.operand(), CAST).append(" as ").append(e.className());
    } else if (expr instanceof Expr.ClassTest e) {
      operand(e.operand(), COMPARISON + 1).append(" : ").append(e.className());
    } else if (expr instanceof Expr.Caller) {
      out.append("caller");
    } else if (expr instanceof Expr.DecimalLit e) {
      out.append(e.value());
    } else if (expr instanceof Expr.TextLit e) {
      text(e.value());
    } else {
      assertion(expr);
    }
  }

  private void assertion(Expr expr) {
    if (expr instanceof Expr.Wildcard) {
      out.append('_');
    } else if (expr instanceof Expr.Calls e) {
      out.append("calls(");
      operand(e.caller(), CONDITIONAL).append(", ");
      operand(e.receiver(), POSTFIX).append('.');
      application(e.method(), e.args());
      out.append(')');
    } else if (expr instanceof Expr.Quantified e) {
      out.append(e.universal() ? "forall " : "exists ");
      variables(e.variables(), true);
      out.append(".[");
      operand(e.body(), CONDITIONAL).append(']');
    } else if (expr instanceof Expr.Access) {
      application("access", Trees.children(expr));
    } else if (expr instanceof Expr.Inside) {
      application("inside", Trees.children(expr));
    } else if (expr instanceof Expr.Internal) {
      application("internal", Trees.children(expr));
    } else if (expr instanceof Expr.External) {
      application("external", Trees.children(expr));
    } else {
      application("sum", List.of(((Expr.Sum) expr).map()));
    }
  }

  void variables(List<Param> variables, boolean objectIsImplied) {
    String separator = "";
    for (Param variable : variables) {
      out.append(separator).append(variable.name());
      if (!objectIsImplied || variable.orNull() || !variable.type().equals(Type.OBJECT)) {
        out.append(": ").append(variable.type()).append(variable.orNull() ? "?" : "");
      }
      separator = ", ";
    }
  }

  private void binary(Expr.Binary expr) {
    Operator operator = expr.operator();
    int level = operator.precedence();
    boolean groupsRight = operator == Operator.IMPLIES;
    operand(expr.left(), groupsRight || operator.isComparison() ? level + 1 : level);
    out.append(' ').append(operator.symbol()).append(' ');
    operand(expr.right(), groupsRight ? level : level + 1);
  }

  /** A minus sign before digits would become part of the literal. */
  private void negation(Expr.Negate expr) {
    int start = out.append('-').length();
    operand(expr.operand(), PREFIX);
    if (Character.isDigit(out.charAt(start)) || out.charAt(start) == '-') {
      out.insert(start, '(').append(')');
    }
  }

  private void application(String name, List<Expr> args) {
    out.append(name).append('(');
    for (int i = 0; i < args.size(); i++) {
      out.append(i == 0 ? "" : ", ");
      write(args.get(i));
    }
    out.append(')');
  }

  private void text(String value) {
    out.append('"');
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      int escape = "\"\\\n\r\t".indexOf(c);
      if (escape >= 0) {
        out.append('\\').append("\"\\nrt".charAt(escape));
      } else if (c < ' ' || c > '~') {
        out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        out.append(c);
      }
    }
    out.append('"');
  }

  private StringBuilder operand(Expr expr, int least) {
    boolean wrap = precedence(expr) < least;
    out.append(wrap ? "(" : "");
    write(expr);
    return out.append(wrap ? ")" : "");
  }

  private static int precedence(Expr expr) {
    if (expr instanceof Expr.Binary binary) {
      return binary.operator().precedence();
    } else if (expr instanceof Expr.Conditional) {
      return CONDITIONAL;
    } else if (expr instanceof Expr.ClassTest) {
      return COMPARISON;
    } else if (expr instanceof Expr.Not || expr instanceof Expr.Negate) {
      return PREFIX;
    }
    return expr instanceof Expr.Cast ? CAST : POSTFIX;
  }
}
