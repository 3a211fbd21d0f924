package org.necessity.proofs.auto;

import static org.necessity.proofs.kernel.Forms.binary;
import static org.necessity.runtime.source.Position.NONE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.necessity.proofs.kernel.Forms;
import org.necessity.proofs.solver.Scope;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Operator;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Trees;
import org.necessity.runtime.syntax.Type;

/** The values that an assertion can reach from an object: its fields, and theirs. */
final class Reach {
  /** An expression with its type. */
  record Typed(Expr expr, Type type) {}

  private static final int MOST_CONSTANTS = 8;
  private static final Map<Operator, Operator> OPPOSITES =
      Map.of(Operator.NE, Operator.EQ, Operator.GT, Operator.LE, Operator.GE, Operator.LT);

  final Expr object;
  private final LooModule module;
  private final ClassDecl type;

  Reach(LooModule module, Expr object, ClassDecl type) {
    this.module = module;
    this.object = object;
    this.type = type;
  }

  List<Typed> fields() {
    return type.fields().stream()
        .map(field -> new Typed(new Expr.Field(NONE, object, field.name()), field.type()))
        .toList();
  }

  /** This object, and each of the module's that a field of it holds. */
  List<Reach> withNeighbours() {
    List<Reach> all = new ArrayList<>(List.of(this));
    for (Typed field : fields()) {
      module
          .classNamed(field.type().toString())
          .ifPresent(inner -> all.add(new Reach(module, field.expr(), inner)));
    }
    return all;
  }

  List<Expr> fields(Type wanted) {
    return fields().stream().filter(f -> f.type().equals(wanted)).map(Typed::expr).toList();
  }

  List<Typed> references() {
    return fields().stream().filter(field -> Type.isReference(field.type())).toList();
  }

  /** The integer fields, and the sums of the maps of integers. */
  List<Expr> numbers() {
    List<Expr> numbers = new ArrayList<>(fields(Type.INT));
    for (Typed field : fields()) {
      if (field.type() instanceof Type.MapOf map && map.value() == Type.INT) {
        numbers.add(new Expr.Sum(NONE, field.expr()));
      }
    }
    return numbers;
  }

  /** Each map's entry under variables for its keys, grouped by those variables. */
  Map<List<Param>, List<Typed>> entries(Scope taken) {
    Map<List<Param>, List<Typed>> entries = new LinkedHashMap<>();
    for (Typed field : fields()) {
      List<Param> keys = new ArrayList<>();
      Typed entry = field;
      while (entry.type() instanceof Type.MapOf map) {
        String name = taken.fresh(keys.isEmpty() ? "k" : "k" + (keys.size() + 1));
        keys.add(new Param(NONE, name, map.key(), Type.isReference(map.key())));
        entry = new Typed(new Expr.Index(NONE, entry.expr(), Forms.variable(name)), map.value());
      }
      if (!keys.isEmpty()) {
        entries.computeIfAbsent(List.copyOf(keys), unused -> new ArrayList<>()).add(entry);
      }
    }
    return entries;
  }

  private Stream<Stmt> code() {
    return Stream.concat(Stream.of(type.constructorOrDefault()), type.methods().stream())
        .flatMap(method -> Assertions.statements(method.body()));
  }

  /** Zero, and the integers in the class's code. */
  List<Expr> constants() {
    Stream<Expr> written =
        code()
            .flatMap(statement -> Trees.expressions(statement).stream())
            .flatMap(Assertions::parts)
            .filter(Expr.IntLit.class::isInstance);
    return Stream.concat(Stream.of(new Expr.IntLit(NONE, 0)), written)
        .distinct()
        .limit(MOST_CONSTANTS)
        .toList();
  }

  /**
   * What tells the object's modes apart: its flags, its code's tests and the constants it stores.
   */
  List<Expr> conditions() {
    List<Expr> conditions = new ArrayList<>();
    code()
        .forEach(
            statement -> {
              if (statement instanceof Stmt.Assign s) {
                if (s.update() == null
                    && (s.value() instanceof Expr.IntLit || s.value() instanceof Expr.NullLit)) {
                  conditions.add(binary(s.place(), Operator.EQ, s.value()));
                }
              } else if (statement instanceof Stmt.Require || !Trees.blocks(statement).isEmpty()) {
                Assertions.atoms(Trees.expressions(statement).get(0)).forEach(conditions::add);
              }
            });
    return Stream.concat(
            fields(Type.BOOL).stream(),
            conditions.stream()
                .filter(Reach::readsOnlyThis)
                .map(Reach::canonical)
                .map(condition -> Trees.substitute(condition, Map.of("this", object))))
        .distinct()
        .toList();
  }

  /** One of a comparison and its opposite, since both will be guessed with their negations. */
  private static Expr canonical(Expr condition) {
    if (condition instanceof Expr.Binary e && OPPOSITES.containsKey(e.operator())) {
      return binary(e.left(), OPPOSITES.get(e.operator()), e.right());
    }
    return condition;
  }

  private static boolean readsOnlyThis(Expr condition) {
    return Assertions.parts(condition)
        .noneMatch(
            part ->
                part instanceof Expr.Var
                    || part instanceof Expr.Caller
                    || part instanceof Expr.Call
                    || part instanceof Expr.New);
  }

  static boolean mayAlias(Type a, Type b) {
    return Type.isReference(a)
        && Type.isReference(b)
        && (a.equals(b) || a.equals(Type.OBJECT) || b.equals(Type.OBJECT));
  }

  /** A short variable for an object of a class, which no key's variable can be. */
  static Param variable(ClassDecl type, Scope taken, String suffix) {
    char initial = Character.toLowerCase(type.name().charAt(0));
    String name = (initial >= 'a' && initial <= 'z' && initial != 'k' ? initial : 'x') + suffix;
    return new Param(taken.fresh(name), new Type.Named(type.name()));
  }
}
