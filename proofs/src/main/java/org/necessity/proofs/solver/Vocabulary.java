package org.necessity.proofs.solver;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.check.Typing;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Type;

/** What all the states of a module share: its classes, and the class of each object. */
final class Vocabulary {
  final Smt smt;
  final LooModule module;
  final Typing typing;
  final Ghosts ghosts;
  final Effects effects;
  private final Smt.Unknown classOf;
  private final Map<String, Term> numbers = new HashMap<>();
  private final Map<Map.Entry<Term, String>, Term> tests = new HashMap<>();

  Vocabulary(Smt smt, LooModule module) {
    this.smt = smt;
    this.module = module;
    this.typing = new Typing(module);
    this.ghosts = new Ghosts(module);
    this.effects = new Effects(module);
    this.classOf = smt.unknown(List.of(Sort.REF), Sort.INT);
  }

  /** A number of its own for each name. None gets 0. */
  Term numberOf(String name) {
    return numbers.computeIfAbsent(name, unused -> smt.number(numbers.size() + 1L));
  }

  /** Whether an object, which is not null, is of a class of the module or is an {@code Object}. */
  Term isA(Term object, String className) {
    return className.equals(Type.OBJECT.name())
        ? smt.yes
        : tests.computeIfAbsent(
            Map.entry(object, className), unused -> classOf.of(object).is(numberOf(className)));
  }

  Term isAny(Term object, Predicate<ClassDecl> wanted) {
    return smt.any(
        module.classes().stream().filter(wanted).map(c -> isA(object, c.name())).toList());
  }

  Term isExternal(Term object) {
    return isAny(object, type -> true).not();
  }

  Term isConfined(Term object) {
    return isAny(object, ClassDecl::confined);
  }

  /** Whether code can keep an object in a place of that type: never a confined one as an Object. */
  Term mayBeHeldAs(Term object, Type.Named type) {
    return type.equals(Type.OBJECT) ? isConfined(object).not() : isA(object, type.name());
  }

  ClassDecl classOf(Type type) {
    return module.classNamed(((Type.Named) type).name()).orElseThrow();
  }

  Slot slot(Type owner, String field) {
    ClassDecl type = classOf(owner);
    return Slot.of(type, type.field(field).orElseThrow());
  }

  /** A value that is always defined. */
  Value value(Type type, Term term) {
    return new Value(type, term, smt.yes);
  }

  /** The value of a literal; null for any other expression. */
  @Nullable Value literal(Expr expr) {
    if (expr instanceof Expr.IntLit e) {
      return value(Type.INT, smt.number(e.value()));
    } else if (expr instanceof Expr.BoolLit e) {
      return value(Type.BOOL, smt.truth(e.value()));
    }
    return expr instanceof Expr.NullLit ? value(Type.Basic.NULL, smt.nil) : null;
  }

  /** The value of {@code if condition then a else b}. */
  static Value choose(Term condition, Value a, Value b) {
    Type type =
        a.type() == Type.Basic.NULL
            ? b.type()
            : b.type() == Type.Basic.NULL || a.type().equals(b.type()) ? a.type() : Type.OBJECT;
    return new Value(
        type, condition.choose(a.term(), b.term()), condition.choose(a.defined(), b.defined()));
  }
}
