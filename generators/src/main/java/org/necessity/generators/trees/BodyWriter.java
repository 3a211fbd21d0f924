package org.necessity.generators.trees;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Kind;
import org.necessity.bytecode.subject.Operation;
import org.necessity.generators.trees.Outline.Member;
import org.necessity.generators.trees.Outline.Variable;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Operator;
import org.necessity.runtime.syntax.Stmt;

/** Writes the statements of {@code main}, a constructor or a method. */
final class BodyWriter {
  private static final Position AT = Supply.AT;
  private static final int DEEPEST = 2;
  private static final List<Operator> COMPARISONS =
      List.of(Operator.EQ, Operator.NE, Operator.LT, Operator.GE);
  private static final List<Operator> ARITHMETIC =
      List.of(Operator.ADD, Operator.SUB, Operator.MUL, Operator.DIV, Operator.MOD);

  private final Draws draws;
  private final Lexicon lexicon;
  private final @Nullable Outline owner;
  private final int ownHelpers;
  private final Supply supply;
  private int depth;

  /**
   * Starts an empty body.
   *
   * @param classes those that it may name, with its owner last
   * @param ownHelpers how many of its owner's helpers, from the first, it may call
   */
  BodyWriter(
      Draws draws,
      Lexicon lexicon,
      List<Outline> classes,
      @Nullable Outline owner,
      List<Variable> params,
      int ownHelpers) {
    this.draws = draws;
    this.lexicon = lexicon;
    this.owner = owner;
    this.ownHelpers = ownHelpers;
    this.supply = new Supply(draws, lexicon, classes, owner, params);
  }

  List<Stmt> block() {
    return List.copyOf(supply.block());
  }

  /** Takes some actions, each with the statements that prepare it. */
  void statements(int actions) {
    for (int i = 0; i < actions; i++) {
      if (!supply.others().isEmpty() && draws.oneIn(owner == null ? 3 : 5)) {
        Outline other = draws.among(supply.others());
        callHelper(supply.object(other.type()), other.helpers());
      } else if (draws.oneIn(4)) {
        flourish();
      } else {
        callSubject();
      }
    }
  }

  private void callSubject() {
    List<Operation> near = new ArrayList<>();
    for (Variable variable : supply.scope()) {
      near.addAll(lexicon.methods(variable.type()));
    }
    for (Variable field : stores()) {
      near.addAll(lexicon.methods(field.type()));
    }
    List<Operation> operations =
        near.isEmpty() || draws.oneIn(owner == null ? 4 : 12)
            ? lexicon.catalog().operations()
            : near;
    if (!operations.isEmpty()) {
      supply.perform(draws.among(operations), !draws.oneIn(8));
    }
  }

  private void callHelper(@Nullable Expr receiver, List<Member> helpers) {
    if (receiver == null || helpers.isEmpty()) {
      return;
    }
    Member helper = draws.among(helpers);
    Expr call = new Expr.Call(AT, receiver, helper.name(), supply.arguments(helper));
    if (helper.result() == Kind.NONE) {
      supply.add(new Stmt.Eval(AT, call));
    } else {
      supply.declare(helper.result(), call);
    }
  }

  /** Anything but a call of the subject or of another class. */
  private void flourish() {
    switch (draws.below(7)) {
      case 0 -> branch();
      case 1 -> compute();
      case 2 -> cast();
      case 3 -> maybeKeep();
      case 4 -> callHelper(Supply.THIS, ownHelpers());
      default -> {
        if (!stores().isEmpty()) {
          Variable field = draws.among(stores());
          store(field, supply.value(field.type()));
        }
      }
    }
  }

  private List<Member> ownHelpers() {
    return owner == null ? List.of() : owner.helpers().subList(0, ownHelpers);
  }

  private List<Variable> stores() {
    return owner == null ? List.of() : owner.stores();
  }

  private void store(Variable field, Expr value) {
    supply.add(new Stmt.Assign(AT, Supply.field(field), null, value));
  }

  private void branch() {
    if (depth == DEEPEST || supply.scope().isEmpty()) {
      return;
    }
    Variable tested = draws.among(supply.scope());
    Expr left = new Expr.Var(AT, tested.name());
    boolean ordered = lexicon.kind(tested.type()).sort() == Kind.Sort.INTEGER;
    Operator operator = draws.among(ordered ? COMPARISONS : COMPARISONS.subList(0, 2));
    Expr condition = new Expr.Binary(AT, operator, left, supply.value(tested.type()));
    depth++;
    List<Stmt> then = supply.nested(() -> statements(1 + draws.few(1)));
    supply.add(new Stmt.If(AT, condition, then, supply.nested(() -> statements(draws.few(1)))));
    depth--;
  }

  private void compute() {
    List<Variable> numbers = supply.fitting(supply.scope(), Kind.INT);
    if (!numbers.isEmpty()) {
      Expr left = new Expr.Var(AT, draws.among(numbers).name());
      supply.declare(
          Kind.INT, new Expr.Binary(AT, draws.among(ARITHMETIC), left, supply.value(Kind.INT)));
    }
  }

  /** What the subject hands over as an {@code Object} may be one of its own. */
  private void cast() {
    List<Variable> unknown =
        supply.scope().stream().filter(variable -> variable.type() == Kind.OBJECT).toList();
    int type = draws.among(lexicon.carried());
    if (!unknown.isEmpty() && !lexicon.isNumeric(type)) {
      Expr operand = new Expr.Var(AT, draws.among(unknown).name());
      supply.declare(type, new Expr.Cast(AT, operand, lexicon.type(type).toString()));
    }
  }

  void maybeKeep() {
    List<String> kept =
        supply.fitting(supply.scope(), Kind.OBJECT).stream()
            .filter(variable -> draws.oneIn(3))
            .map(Variable::name)
            .toList();
    if (!kept.isEmpty() && draws.oneIn(owner == null ? 2 : 4)) {
      supply.add(new Stmt.Keep(AT, kept));
    }
  }

  /** Puts most of what the body was given into fields. Call it first. */
  void storeParameters() {
    for (Variable field : stores()) {
      List<Variable> given = supply.fitting(supply.scope(), field.type());
      if (!given.isEmpty() && !draws.oneIn(3)) {
        store(field, new Expr.Var(AT, draws.among(given).name()));
      }
    }
  }

  /** Writes a callback. It acts only on certain invocations, so that re-entry comes to an end. */
  void answer(int result) {
    storeParameters();
    Expr counter = Supply.field(Objects.requireNonNull(owner).counter());
    int turns = draws.oneIn(4) ? 0 : 1 + draws.few(2);
    if (turns > 0) {
      supply.add(new Stmt.Assign(AT, counter, Operator.ADD, new Expr.IntLit(AT, 1)));
    }
    for (int turn = 1; turn <= turns; turn++) {
      Expr due = new Expr.Binary(AT, Operator.EQ, counter, new Expr.IntLit(AT, turn));
      List<Stmt> then =
          supply.nested(
              () -> {
                statements(draws.oneIn(4) ? 0 : 1 + draws.few(2));
                exit(result);
              });
      supply.add(new Stmt.If(AT, due, then, List.of()));
    }
    maybeKeep();
    exit(result);
  }

  /** Returns a value, if there is a result. */
  void exit(int result) {
    if (result == Kind.NONE) {
      return;
    }
    List<Variable> fields = supply.fitting(stores(), result);
    Expr value =
        !fields.isEmpty() && draws.oneIn(2)
            ? Supply.field(draws.among(fields))
            : supply.value(result);
    supply.add(new Stmt.Return(AT, value));
  }
}
