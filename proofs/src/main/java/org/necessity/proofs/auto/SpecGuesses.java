package org.necessity.proofs.auto;

import static org.necessity.proofs.kernel.Forms.binary;
import static org.necessity.proofs.kernel.Forms.implies;
import static org.necessity.proofs.kernel.Forms.inside;
import static org.necessity.proofs.kernel.Forms.not;
import static org.necessity.runtime.syntax.Operator.EQ;
import static org.necessity.runtime.syntax.Operator.GE;
import static org.necessity.runtime.syntax.Operator.LE;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.necessity.proofs.auto.Reach.Typed;
import org.necessity.proofs.kernel.Forms;
import org.necessity.proofs.solver.Guess;
import org.necessity.proofs.solver.Scope;
import org.necessity.runtime.check.Typing;
import org.necessity.runtime.syntax.Claim;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Spec;
import org.necessity.runtime.syntax.Trees;
import org.necessity.runtime.syntax.Type;

/** What may stay true, from a start that lacks a spec's necessary condition, of what it names. */
final class SpecGuesses {
  private final LooModule module;
  private final Quantities quantities;
  private final Claim claim;
  private final Scope scope;
  private final Typing typing;

  /** The spec's parameters, and the other values in it that no quantifier is part of. */
  private final Set<Typed> terms = new LinkedHashSet<>();

  SpecGuesses(LooModule module, Spec spec) {
    this.module = module;
    this.quantities = new Quantities(module);
    this.claim = spec.claim();
    this.scope = Scope.of(spec.params(), Set.of());
    this.typing = new Typing(module);
    spec.params()
        .forEach(param -> terms.add(new Typed(Forms.variable(param.name()), param.type())));
    claim.assertions().forEach(assertion -> collect(assertion, Set.of()));
  }

  private void collect(Expr expr, Set<String> bound) {
    boolean reads =
        expr instanceof Expr.Field
            || expr instanceof Expr.Index
            || expr instanceof Expr.Call
            || expr instanceof Expr.Sum;
    if (reads && Collections.disjoint(bound, Trees.freeVariables(expr))) {
      terms.add(new Typed(expr, typing.typeOf(expr, scope.types())));
    }
    Set<String> inner = new HashSet<>(bound);
    if (expr instanceof Expr.Quantified quantified) {
      quantified.variables().forEach(variable -> inner.add(variable.name()));
    }
    Trees.children(expr).forEach(child -> collect(child, inner));
  }

  List<Guess> at(Depth depth, List<Guess> first) {
    List<Expr> literals =
        Assertions.literals(claim.assertions().stream().flatMap(Assertions::atoms));
    Set<Expr> basics = new LinkedHashSet<>();
    for (Typed term : terms) {
      if (Type.isReference(term.type())) {
        basics.add(inside(term.expr()));
      }
    }
    Stream.of(claim.from(), Assertions.negate(claim.necessary()), Assertions.negate(claim.to()))
        .flatMap(Assertions::conjuncts)
        .forEach(basics::add);
    basics.addAll(literals);
    literals.forEach(literal -> basics.addAll(weaker(literal)));

    Set<Guess> guesses = new LinkedHashSet<>(first);
    basics.forEach(body -> guesses.add(new Guess(body)));
    if (depth != Depth.SPEC) {
      Set<Expr> conditions = new LinkedHashSet<>(literals);
      Set<Typed> secrets = new LinkedHashSet<>(terms);
      for (Typed term : terms) {
        ClassDecl type = typing.classNamed(term.type().toString());
        if (type != null) {
          ObjectGuesses object =
              new ObjectGuesses(new Reach(module, term.expr(), type), quantities);
          object.simple().forEach(body -> guesses.add(new Guess(body)));
          guesses.addAll(object.aboutEntries(List.of(), scope));
          object.numbers().forEach(number -> bounds(number, guesses));
          conditions.addAll(object.conditions());
          basics.addAll(object.basics());
          secrets.addAll(object.references());
        }
      }
      secrets.removeIf(secret -> !Type.isReference(secret.type()));
      secrets.forEach(secret -> holders(secret, secrets, guesses));
      if (depth == Depth.IMPLICATIONS) {
        Assertions.implications(List.copyOf(conditions), List.copyOf(basics))
            .forEach(body -> guesses.add(new Guess(body)));
      }
    }
    return guesses.stream().limit(ModuleGuesses.MOST).toList();
  }

  /** A value that starts at a bound may move away from it. */
  private List<Expr> weaker(Expr atom) {
    return atom instanceof Expr.Binary e
            && e.operator() == EQ
            && typing.typeOf(e.left(), scope.types()) == Type.INT
        ? List.of(binary(e.left(), GE, e.right()), binary(e.left(), LE, e.right()))
        : List.of();
  }

  private void bounds(Expr number, Set<Guess> guesses) {
    for (Typed term : terms) {
      if (term.type() == Type.INT
          && !term.expr().equals(number)
          && quantities.related(term.expr(), number)) {
        Stream.of(GE, LE)
            .forEach(order -> guesses.add(new Guess(binary(number, order, term.expr()))));
      }
    }
  }

  /** Who else may hold an object: no one, or only those that are inside, or that the spec names. */
  private void holders(Typed secret, Set<Typed> named, Set<Guess> guesses) {
    for (Typed other : named) {
      if (!other.equals(secret) && Reach.mayAlias(secret.type(), other.type())) {
        guesses.add(new Guess(not(binary(secret.expr(), EQ, other.expr()))));
      }
    }
    for (ClassDecl type : module.classes()) {
      Param any = Reach.variable(type, scope, "");
      Expr holder = Forms.variable(any.name());
      Reach reach = new Reach(module, holder, type);
      Map<List<Param>, List<Typed>> places =
          new LinkedHashMap<>(Map.of(List.of(), reach.references()));
      places.putAll(reach.entries(scope));
      places.forEach(
          (keys, values) -> {
            List<Param> variables = Stream.concat(Stream.of(any), keys.stream()).toList();
            for (Typed value : values) {
              if (Reach.mayAlias(value.type(), secret.type())) {
                Expr holds = binary(value.expr(), EQ, secret.expr());
                guesses.add(new Guess(variables, not(holds)));
                guesses.add(new Guess(variables, implies(holds, inside(holder))));
                named.stream()
                    .filter(owner -> owner.type().equals(any.type()))
                    .map(owner -> implies(holds, binary(holder, EQ, owner.expr())))
                    .forEach(body -> guesses.add(new Guess(variables, body)));
                reach.conditions().stream()
                    .flatMap(condition -> Stream.of(condition, not(condition)))
                    .forEach(mode -> guesses.add(new Guess(variables, implies(holds, mode))));
              }
            }
          });
    }
  }
}
