package org.necessity.generators.trees;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Kind;
import org.necessity.bytecode.subject.Operation;
import org.necessity.generators.trees.Outline.Variable;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Type;

/**
 * Finds the values that a body's statements need: in scope, in a field, or by first writing the
 * statements that make them.
 */
final class Supply {
  static final Position AT = Position.NONE;
  static final Expr THIS = new Expr.This(AT);

  /** How many objects deep it goes to make one. */
  private static final int EFFORT = 3;

  private final Draws draws;
  private final Lexicon lexicon;
  private final List<Outline> classes;
  private final @Nullable Outline owner;
  private final List<Variable> scope;
  private List<Stmt> block = new ArrayList<>();
  private int locals;
  private int depth;

  Supply(
      Draws draws,
      Lexicon lexicon,
      List<Outline> classes,
      @Nullable Outline owner,
      List<Variable> params) {
    this.draws = draws;
    this.lexicon = lexicon;
    this.classes = classes;
    this.owner = owner;
    this.scope = new ArrayList<>(params);
  }

  List<Variable> scope() {
    return scope;
  }

  List<Stmt> block() {
    return block;
  }

  void add(Stmt statement) {
    block.add(statement);
  }

  /** Collects what {@code write} writes as a block of its own, whose locals end with it. */
  List<Stmt> nested(Runnable write) {
    List<Stmt> outer = block;
    int declared = scope.size();
    block = new ArrayList<>();
    write.run();
    List<Stmt> inner = List.copyOf(block);
    block = outer;
    scope.subList(declared, scope.size()).clear();
    return inner;
  }

  /** Puts a value in a new local. */
  Expr declare(int type, Expr value) {
    Expr local = new Expr.Var(AT, fresh(type));
    add(new Stmt.Assign(AT, local, null, value));
    return local;
  }

  private String fresh(int type) {
    String name = "x" + ++locals;
    scope.add(new Variable(name, type));
    return name;
  }

  static Expr field(Variable field) {
    return new Expr.Field(AT, THIS, field.name());
  }

  /** A variable or a literal of a type. */
  Expr value(int type) {
    Kind kind = lexicon.kind(type);
    List<Expr> literals = lexicon.literals(type);
    if (lexicon.isNumeric(type)) {
      List<Expr> held = inScope(type);
      if (!held.isEmpty() && draws.oneIn(3)) {
        return draws.among(held);
      }
      return kind.sort() == Kind.Sort.BOOLEAN
          ? new Expr.BoolLit(AT, draws.oneIn(2))
          : new Expr.IntLit(AT, draws.integer(kind));
    } else if (!literals.isEmpty() && (kind.sort() == Kind.Sort.LITERAL || draws.oneIn(2))) {
      return draws.among(literals);
    }
    Expr object = draws.oneIn(6) ? null : object(type);
    return object == null ? new Expr.NullLit(AT) : object;
  }

  /** A variable, or {@code this}, of a reference type; null if there is no way to one. */
  @Nullable Expr object(int type) {
    List<Expr> held = inScope(type);
    if (!held.isEmpty() && !draws.oneIn(6)) {
      return draws.among(held);
    }
    List<Variable> fields = fitting(owner == null ? List.of() : owner.stores(), type);
    if (!fields.isEmpty() && !draws.oneIn(8)) {
      Variable field = draws.among(fields);
      return declare(field.type(), field(field));
    }
    Expr made = depth < EFFORT ? make(type) : null;
    return made != null || held.isEmpty() ? made : draws.among(held);
  }

  private List<Expr> inScope(int type) {
    List<Expr> held = new ArrayList<>();
    for (Variable variable : fitting(scope, type)) {
      held.add(new Expr.Var(AT, variable.name()));
    }
    if (fits(owner == null ? Kind.OBJECT : owner.type(), type)) {
      // An attacker gains most by offering itself.
      held.addAll(Collections.nCopies(owner == null ? 1 : 1 + held.size(), THIS));
    }
    return held;
  }

  List<Variable> fitting(List<Variable> variables, int type) {
    return variables.stream().filter(variable -> fits(variable.type(), type)).toList();
  }

  boolean fits(int type, int wanted) {
    return type == wanted
        || (wanted == Kind.OBJECT && !lexicon.isNumeric(type))
        || (lexicon.isOwn(type) && outline(type).isA(wanted));
  }

  Outline outline(int type) {
    return classes.get(type - lexicon.own(0));
  }

  /** The classes whose code may be called from here: with the owner's it could recurse. */
  List<Outline> others() {
    return owner == null ? classes : classes.subList(0, classes.size() - 1);
  }

  private @Nullable Expr make(int type) {
    List<Outline> own = others().stream().filter(other -> fits(other.type(), type)).toList();
    List<Operation> producers = lexicon.producers(type);
    if (!own.isEmpty() && (producers.isEmpty() || draws.oneIn(2))) {
      Outline made = draws.among(own);
      Outline.Member constructor = made.constructor();
      List<Expr> args = constructor == null ? List.of() : arguments(constructor);
      return declare(made.type(), new Expr.New(AT, lexicon.type(made.type()).toString(), args));
    } else if (type == Kind.OBJECT && (producers.isEmpty() || draws.oneIn(2))) {
      return declare(type, new Expr.New(AT, Type.OBJECT.name(), List.of()));
    }
    return producers.isEmpty() ? null : perform(draws.among(producers), true);
  }

  List<Expr> arguments(Outline.Member member) {
    return values(member.params().stream().map(Variable::type).toList());
  }

  private List<Expr> values(List<Integer> types) {
    depth++;
    List<Expr> values = new ArrayList<>();
    for (int type : types) {
      values.add(value(type));
    }
    depth--;
    return List.copyOf(values);
  }

  /** Writes a call of an operation if a receiver can be had, and gives its result if it is kept. */
  @Nullable Expr perform(Operation operation, boolean keep) {
    depth++;
    Expr receiver = operation.receiver() == Kind.NONE ? null : object(operation.receiver());
    depth--;
    if (receiver == null && operation.receiver() != Kind.NONE) {
      return null;
    }
    List<Expr> args = values(operation.params());
    String result = keep && operation.result() != Kind.NONE ? fresh(operation.result()) : null;
    add(operation.notation().write(result, receiver, args));
    return result == null ? null : new Expr.Var(AT, result);
  }
}
