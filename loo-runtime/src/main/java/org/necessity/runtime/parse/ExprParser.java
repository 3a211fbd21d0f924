package org.necessity.runtime.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.source.Spelling;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Judgment;
import org.necessity.runtime.syntax.Operator;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Trees;

/**
 * Parses expressions and assertions, which share one grammar. An operation's position is that of
 * its operator or member name, where an error about it should point.
 */
final class ExprParser {
  private static final Set<String> PREDICATES =
      Set.of("access", "inside", "internal", "external", "calls", "sum");
  private static final Operator[] OPERATORS = Operator.values();

  private final Tokens tokens;
  private final TypeParser types;
  private final boolean inLemma;

  ExprParser(Tokens tokens) {
    this(tokens, false);
  }

  ExprParser(Tokens tokens, boolean inLemma) {
    this.inLemma = inLemma;
    this.tokens = tokens;
    this.types = new TypeParser(tokens);
  }

  Expr expression() {
    return measured(nested());
  }

  /** What a statement can start with: an expression with no operator outside brackets. */
  Expr place() {
    return measured(postfix());
  }

  /** Chains are parsed by loops, so only the finished tree shows how deep they made it. */
  private Expr measured(Expr expr) {
    List<Expr> level = List.of(expr);
    for (int height = 1; !level.isEmpty(); height++) {
      tokens.requireRoom(level.get(0).at(), height);
      List<Expr> below = new ArrayList<>();
      for (Expr node : level) {
        below.addAll(Trees.children(node));
      }
      level = below;
    }
    return expr;
  }

  private Expr nested() {
    return binary(Operator.IMPLIES.precedence());
  }

  private Expr binary(int least) {
    tokens.descend();
    Expr left = unary();
    while (true) {
      Token token = tokens.peek();
      Operator operator = token.is("=") || token.is(":") ? Operator.EQ : operator(token);
      if (operator == null || operator.precedence() < least) {
        tokens.ascend();
        return left;
      }
      if (tokens.next().is(":")) {
        left = new Expr.ClassTest(token.at(), left, types.className());
        continue;
      }
      if (token.is("=")) {
        tokens.report(token, "`=` is not an operator", "compare with `==`");
      }
      Expr right = binary(operator.precedence() + (operator == Operator.IMPLIES ? 0 : 1));
      left = new Expr.Binary(token.at(), operator, left, right);
    }
  }

  private static @Nullable Operator operator(Token token) {
    for (Operator operator : OPERATORS) {
      if (token.is(operator.symbol())) {
        return operator;
      }
    }
    return null;
  }

  private Expr unary() {
    if (tokens.at("!") || (tokens.at("-") && !tokens.peek(1).isNumber())) {
      Token sign = tokens.next();
      tokens.descend();
      Expr operand = unary();
      tokens.ascend();
      return sign.is("!") ? new Expr.Not(sign.at(), operand) : new Expr.Negate(sign.at(), operand);
    }
    Expr expr = postfix();
    while (tokens.at("as")) {
      expr = new Expr.Cast(tokens.next().at(), expr, types.className());
    }
    return expr;
  }

  private Expr postfix() {
    Expr expr = primary();
    while (true) {
      if (tokens.accept(".")) {
        Token name = tokens.word("the name of a field or a method");
        expr =
            tokens.at("(")
                ? new Expr.Call(name.at(), expr, name.text(), arguments())
                : new Expr.Field(name.at(), expr, name.text());
      } else if (tokens.at("[")) {
        expr = new Expr.Index(tokens.next().at(), expr, closedBy("]"));
      } else {
        return expr;
      }
    }
  }

  private Expr primary() {
    Token token = tokens.peek();
    if (token.isNumber() || (token.is("-") && tokens.peek(1).isNumber())) {
      return Literals.number(tokens);
    } else if (token.kind() == Token.Kind.STRING) {
      return Literals.text(tokens);
    } else if (tokens.accept("(")) {
      return closedBy(")");
    } else if (PREDICATES.contains(token.text()) && tokens.peek(1).is("(")) {
      return predicate();
    } else if (token.isName()) {
      return variable();
    }
    return switch (token.text()) {
      case "this" -> new Expr.This(tokens.next().at());
      case "caller" -> new Expr.Caller(tokens.next().at());
      case "null" -> new Expr.NullLit(tokens.next().at());
      case "true", "false" -> new Expr.BoolLit(tokens.next().at(), token.is("true"));
      case "_" -> new Expr.Wildcard(tokens.next().at());
      case "new" -> creation();
      case "if" -> conditional();
      case "exists", "forall" -> quantified();
      default -> throw tokens.expected("an expression");
    };
  }

  private Expr variable() {
    Token name = tokens.next();
    Position next = tokens.peek().at();
    if (tokens.at("(")
        && next.line() == name.at().line()
        && next.column() == name.at().column() + name.text().length()) {
      String remedy = Habits.forStatement(name.text());
      throw tokens.fail(
          name,
          "a call needs a receiver",
          Spelling.suggest(
              name.text(),
              new TreeSet<>(PREDICATES),
              remedy.isEmpty() ? "write `this." + name.text() + "(..)`" : remedy));
    }
    return new Expr.Var(name.at(), name.text());
  }

  private Expr creation() {
    Token start = tokens.next();
    String name = types.className();
    if (!tokens.at("(")) {
      tokens.report(start, "`new " + name + "` needs parentheses", "write `new " + name + "()`");
      return new Expr.New(start.at(), name, List.of());
    }
    return new Expr.New(start.at(), name, arguments());
  }

  private Expr conditional() {
    Position at = tokens.next().at();
    return new Expr.Conditional(at, closedBy("then"), closedBy("else"), nested());
  }

  private Expr quantified() {
    Token start = tokens.next();
    List<Param> variables = types.variables(true);
    if (!tokens.accept(".") || !tokens.accept("[")) {
      throw tokens.fail(
          tokens.peek(),
          "a quantifier's body stands between `.[` and `]`",
          "write `" + start.text() + " x: C.[A]`");
    }
    return new Expr.Quantified(start.at(), start.is("forall"), variables, closedBy("]"));
  }

  private Expr predicate() {
    Token name = tokens.next();
    Position at = name.at();
    List<Expr> args = arguments();
    int wanted = name.is("access") || name.is("calls") ? 2 : 1;
    if (args.size() != wanted) {
      throw tokens.fail(
          name, name.describe() + " takes " + (wanted == 1 ? "one argument" : "two arguments"), "");
    }
    Expr first = args.get(0);
    return switch (name.text()) {
      case "access" -> new Expr.Access(at, first, args.get(1));
      case "inside" -> new Expr.Inside(at, first);
      case "internal" -> new Expr.Internal(at, first);
      case "external" -> new Expr.External(at, first);
      case "sum" -> new Expr.Sum(at, first);
      default -> {
        if (!(args.get(1) instanceof Expr.Call call)) {
          throw tokens.fail(
              name,
              "the second argument of `calls` must be a method call",
              "write `calls(o, x.m(..))`, with `_` for anything");
        }
        yield new Expr.Calls(at, first, call.target(), call.name(), call.args());
      }
    };
  }

  private List<Expr> arguments() {
    tokens.expect("(");
    List<Expr> args = new ArrayList<>();
    if (!tokens.at(")")) {
      do {
        if (inLemma && tokens.at(".") && tokens.peek(1).is(".")) {
          args.add(new Expr.Var(tokens.next().at(), Judgment.REMAINING_ARGUMENTS));
          tokens.next();
          break;
        }
        args.add(nested());
      } while (tokens.accept(","));
    }
    if (!tokens.accept(")")) {
      throw tokens.expected("`,` or `)`");
    }
    return List.copyOf(args);
  }

  private Expr closedBy(String closer) {
    Expr expr = nested();
    tokens.expect(closer);
    return expr;
  }
}
