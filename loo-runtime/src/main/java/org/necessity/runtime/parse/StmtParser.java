package org.necessity.runtime.parse;

import java.util.ArrayList;
import java.util.List;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Operator;
import org.necessity.runtime.syntax.Stmt;

/** Parses blocks and statements. */
final class StmtParser {
  private final Tokens tokens;
  private final ExprParser expressions;

  StmtParser(Tokens tokens) {
    this.tokens = tokens;
    this.expressions = new ExprParser(tokens);
  }

  List<Stmt> block() {
    if (!tokens.at("{")) {
      String habit = Habits.forToken(tokens.peek());
      throw tokens.fail(
          tokens.peek(),
          "expected `{`, found " + tokens.peek().describe(),
          habit.isEmpty() ? "a body stands in braces, even if it is one statement" : habit);
    }
    Token open = tokens.next();
    tokens.descend();
    List<Stmt> block = new ArrayList<>();
    while (!atBlockEnd()) {
      if (!tokens.accept(";")) {
        tokens.recovering(
            () -> block.add(statement()), token -> token.startsLine() || token.is("}"));
      }
    }
    tokens.ascend();
    tokens.close(open);
    return List.copyOf(block);
  }

  private boolean atBlockEnd() {
    return tokens.at("}") || tokens.atEnd() || tokens.atMember() || tokens.atDeclaration();
  }

  private Stmt statement() {
    Position at = tokens.peek().at();
    if (tokens.accept("if")) {
      return branch(at);
    } else if (tokens.accept("while")) {
      return new Stmt.While(at, expressions.expression(), block());
    } else if (tokens.accept("require")) {
      return new Stmt.Require(at, expressions.expression());
    } else if (tokens.accept("return")) {
      return new Stmt.Return(at, atBlockEnd() || tokens.at(";") ? null : expressions.expression());
    } else if (tokens.accept("keep")) {
      List<String> names = new ArrayList<>();
      do {
        names.add(tokens.name("a variable's name").text());
      } while (tokens.accept(","));
      return new Stmt.Keep(at, List.copyOf(names));
    }
    return assignmentOrCall();
  }

  private Stmt branch(Position at) {
    Expr condition = expressions.expression();
    List<Stmt> then = block();
    if (!tokens.accept("else")) {
      return new Stmt.If(at, condition, then, List.of());
    } else if (!tokens.at("if")) {
      return new Stmt.If(at, condition, then, block());
    }
    tokens.descend();
    Stmt next = statement();
    tokens.ascend();
    return new Stmt.If(at, condition, then, List.of(next));
  }

  private Stmt assignmentOrCall() {
    Token first = tokens.peek();
    refuseDeclaration(first);
    Expr place = expressions.place();
    Token sign = tokens.peek();
    if (sign.is(":=") || sign.is("+=") || sign.is("-=") || sign.is("=")) {
      if (tokens.next().is("=")) {
        tokens.report(sign, "`=` does not assign", "write `:=`");
      }
      if (!(place instanceof Expr.Var
          || place instanceof Expr.Field
          || place instanceof Expr.Index)) {
        tokens.report(first, "only a variable, a field or a map's entry can be assigned", "");
      }
      Operator update = sign.is("+=") ? Operator.ADD : sign.is("-=") ? Operator.SUB : null;
      return new Stmt.Assign(first.at(), place, update, expressions.expression());
    } else if (place instanceof Expr.Call || place instanceof Expr.New) {
      return new Stmt.Eval(first.at(), place);
    }
    throw tokens.fail(first, "this is not a statement", remedy(place, sign));
  }

  /** Catches {@code int x = 1} and {@code x: int := 1}. */
  private void refuseDeclaration(Token first) {
    Token second = tokens.peek(1);
    boolean assigns = tokens.peek(2).is("=") || tokens.peek(2).is(":=");
    boolean typeFirst = second.isName() && !second.startsLine() && assigns;
    if (first.isWord() && (typeFirst || second.is(":"))) {
      throw tokens.fail(
          first,
          "a local is declared by its first assignment, with no type or keyword",
          "write `" + (typeFirst ? second : first).text() + " := ..`");
    }
  }

  private String remedy(Expr place, Token sign) {
    if ((sign.is("+") || sign.is("-")) && tokens.peek(1).is(sign.text())) {
      return "write `" + sign.text() + "= 1`";
    } else if (sign.kind() == Token.Kind.SYMBOL && tokens.peek(1).is("=")) {
      return "the assignments are `:=`, `+=` and `-=`";
    } else if (sign.is("==")) {
      return "assign with `:=`";
    }
    String habit = place instanceof Expr.Var word ? Habits.forStatement(word.name()) : "";
    return habit.isEmpty() ? "assign to it with `:=`, or call a method with `(..)`" : habit;
  }
}
