package org.necessity.benchmarks;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.check.Checker;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.ClassDecl.FieldDecl;
import org.necessity.runtime.syntax.ClassDecl.MethodDecl;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Operator;
import org.necessity.runtime.syntax.Printer;
import org.necessity.runtime.syntax.Signature;
import org.necessity.runtime.syntax.Spec;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Trees;
import org.necessity.runtime.syntax.Type;

/** The well-typed modules that differ from one by a single slip of the kind that people make. */
final class Mutants {
  /** A part of a module with one slip in it, and the slip in words. */
  record Mutant<T>(String slip, T tree) {
    <U> Mutant<U> within(Function<T, U> whole) {
      return new Mutant<>(slip, whole.apply(tree));
    }
  }

  private static final Map<Operator, Operator> FLIPPED =
      Map.of(
          Operator.EQ, Operator.NE,
          Operator.NE, Operator.EQ,
          Operator.LT, Operator.GE,
          Operator.GE, Operator.LT,
          Operator.GT, Operator.LE,
          Operator.LE, Operator.GT);

  private Mutants() {}

  /** The mutants have only those specs, and no proofs. */
  static List<Mutant<LooModule>> of(LooModule module, List<Spec> specs) {
    return inOne(module.classes(), Mutants::ofClass)
        .map(mutant -> mutant.within(classes -> with(module, classes, specs)))
        .filter(mutant -> Checker.check(mutant.tree()).isEmpty())
        .toList();
  }

  static LooModule with(LooModule module, List<ClassDecl> classes, List<Spec> specs) {
    return new LooModule(
        module.at(),
        module.name(),
        module.imports(),
        classes,
        module.externalMethods(),
        specs,
        module.sources());
  }

  /** The lists with a slip in one of their elements. */
  private static <T> Stream<Mutant<List<T>>> inOne(
      List<T> list, Function<T, Stream<Mutant<T>>> slips) {
    return IntStream.range(0, list.size())
        .boxed()
        .flatMap(
            i ->
                slips
                    .apply(list.get(i))
                    .map(mutant -> mutant.within(tree -> replace(list, i, tree))));
  }

  private static <T> List<T> replace(List<T> list, int index, T element) {
    List<T> changed = new ArrayList<>(list);
    changed.set(index, element);
    return changed;
  }

  private static Stream<Mutant<ClassDecl>> ofClass(ClassDecl type) {
    Stream<Mutant<List<MethodDecl>>> leaks =
        type.fields().stream()
            .filter(field -> Type.isReference(field.type()))
            .map(field -> leak(type, field));
    Stream<Mutant<ClassDecl>> inConstructor =
        Stream.ofNullable(type.constructor())
            .flatMap(Mutants::ofMethod)
            .map(mutant -> mutant.within(made -> with(type, made, type.methods())));
    return Stream.concat(
        inConstructor,
        Stream.concat(inOne(type.methods(), Mutants::ofMethod), leaks)
            .map(mutant -> mutant.within(methods -> with(type, type.constructor(), methods))));
  }

  private static ClassDecl with(
      ClassDecl type, @Nullable MethodDecl constructor, List<MethodDecl> methods) {
    return new ClassDecl(
        type.at(),
        type.name(),
        type.confined(),
        null,
        type.fields(),
        type.ghosts(),
        constructor,
        methods);
  }

  private static Mutant<List<MethodDecl>> leak(ClassDecl type, FieldDecl field) {
    Position at = field.at();
    Stmt body = new Stmt.Return(at, new Expr.Field(at, new Expr.This(at), field.name()));
    List<MethodDecl> methods = new ArrayList<>(type.methods());
    methods.add(
        new MethodDecl(new Signature(at, "leaked", List.of(), field.type()), false, List.of(body)));
    return slip(at, "return the field `" + field.name() + "`", methods);
  }

  private static Stream<Mutant<MethodDecl>> ofMethod(MethodDecl method) {
    return inOne(method.body(), Mutants::ofStatement)
        .map(
            mutant ->
                mutant.within(body -> new MethodDecl(method.signature(), method.internal(), body)));
  }

  private static Stream<Mutant<Stmt>> ofStatement(Stmt statement) {
    Position at = statement.at();
    if (statement instanceof Stmt.Require s) {
      return ofGuard(s.condition(), true).map(m -> m.within(c -> new Stmt.Require(at, c)));
    } else if (statement instanceof Stmt.If s) {
      // A branch that only leaves is a guard against what follows it.
      boolean passes =
          !(s.then().size() == 1
              && s.then().get(0) instanceof Stmt.Return
              && s.otherwise().isEmpty());
      return Stream.of(
              ofGuard(s.condition(), passes)
                  .map(m -> m.<Stmt>within(c -> new Stmt.If(at, c, s.then(), s.otherwise()))),
              inOne(s.then(), Mutants::ofStatement)
                  .map(m -> m.<Stmt>within(b -> new Stmt.If(at, s.condition(), b, s.otherwise()))),
              inOne(s.otherwise(), Mutants::ofStatement)
                  .map(m -> m.<Stmt>within(b -> new Stmt.If(at, s.condition(), s.then(), b))))
          .flatMap(Function.identity());
    } else if (statement instanceof Stmt.While s) {
      return Stream.concat(
          ofExpr(s.condition()).map(m -> m.within(c -> new Stmt.While(at, c, s.body()))),
          inOne(s.body(), Mutants::ofStatement)
              .map(m -> m.within(b -> new Stmt.While(at, s.condition(), b))));
    } else if (statement instanceof Stmt.Assign s) {
      return ofExpr(s.value())
          .map(m -> m.within(v -> new Stmt.Assign(at, s.place(), s.update(), v)));
    } else if (statement instanceof Stmt.Eval s) {
      return ofExpr(s.expr()).map(m -> m.within(e -> new Stmt.Eval(at, e)));
    }
    return Trees.expressions(statement).stream()
        .flatMap(Mutants::ofExpr)
        .map(m -> m.within(value -> new Stmt.Return(at, value)));
  }

  private static Stream<Mutant<Expr>> ofGuard(Expr guard, boolean passes) {
    return Stream.concat(dropped(guard, passes), ofExpr(guard));
  }

  /** A guard with one of its tests made to pass. */
  private static Stream<Mutant<Expr>> dropped(Expr guard, boolean passes) {
    return guard instanceof Expr.Binary e && e.operator() == (passes ? Operator.AND : Operator.OR)
        ? inChild(guard, part -> dropped(part, passes))
        : Stream.of(
            slip(
                guard.at(),
                "drop `" + Printer.print(guard) + "`",
                new Expr.BoolLit(guard.at(), passes)));
  }

  private static Stream<Mutant<Expr>> ofExpr(Expr expr) {
    List<Mutant<Expr>> here = new ArrayList<>();
    List<Expr> parts = Trees.children(expr);
    Operator flipped = expr instanceof Expr.Binary e ? FLIPPED.get(e.operator()) : null;
    if (flipped != null) {
      Expr wrong = new Expr.Binary(expr.at(), flipped, parts.get(0), parts.get(1));
      here.add(slip(expr.at(), "flip to `" + Printer.print(wrong) + "`", wrong));
    }
    int first = expr instanceof Expr.Call ? 1 : expr instanceof Expr.New ? 0 : parts.size();
    for (int i = first; i + 1 < parts.size(); i++) {
      Expr swapped =
          withChildren(expr, replace(replace(parts, i, parts.get(i + 1)), i + 1, parts.get(i)));
      if (!swapped.equals(expr)) {
        here.add(slip(expr.at(), "swap to `" + Printer.print(swapped) + "`", swapped));
      }
    }
    return Stream.concat(here.stream(), inChild(expr, Mutants::ofExpr));
  }

  private static Stream<Mutant<Expr>> inChild(
      Expr expr, Function<Expr, Stream<Mutant<Expr>>> slips) {
    return inOne(Trees.children(expr), slips)
        .map(mutant -> mutant.within(parts -> withChildren(expr, parts)));
  }

  private static Expr withChildren(Expr expr, List<Expr> children) {
    Iterator<Expr> next = children.iterator();
    return Trees.mapChildren(expr, old -> next.next());
  }

  private static <T> Mutant<T> slip(Position at, String what, T tree) {
    return new Mutant<>("line " + at.line() + ", " + what, tree);
  }
}
