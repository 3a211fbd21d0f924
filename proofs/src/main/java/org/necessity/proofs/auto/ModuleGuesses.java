package org.necessity.proofs.auto;

import static org.necessity.proofs.kernel.Forms.NULL;
import static org.necessity.proofs.kernel.Forms.binary;
import static org.necessity.runtime.syntax.Operator.EQ;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.necessity.proofs.auto.Reach.Typed;
import org.necessity.proofs.kernel.Forms;
import org.necessity.proofs.solver.Guess;
import org.necessity.proofs.solver.Scope;
import org.necessity.runtime.syntax.Claim;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Spec;

/** What may be true in every state of a module. */
final class ModuleGuesses {
  /** The most guesses of one depth about one class. The earlier ones are the simpler. */
  static final int MOST = 1500;

  private final LooModule module;
  private final Quantities quantities;

  ModuleGuesses(LooModule module) {
    this.module = module;
    this.quantities = new Quantities(module);
  }

  /** The guesses up to a depth, less those that the known invariants settle. */
  List<Guess> at(Depth depth, List<Guess> known) {
    Set<Guess> guesses = new LinkedHashSet<>();
    module.specs().forEach(spec -> fromSpec(spec, guesses));
    if (depth != Depth.SPEC) {
      for (ClassDecl type : module.classes()) {
        fromClass(type, depth, Set.copyOf(known)).limit(MOST).forEach(guesses::add);
      }
      separations(guesses);
    }
    known.forEach(guesses::remove);
    return List.copyOf(guesses);
  }

  private static void fromSpec(Spec spec, Set<Guess> guesses) {
    Claim claim = spec.claim();
    if (claim.from().equals(Forms.TRUE) && claim.necessary().equals(Forms.FALSE)) {
      Expr invariant = Assertions.negate(claim.to());
      guesses.add(new Guess(spec.params(), invariant));
    }
  }

  private Stream<Guess> fromClass(ClassDecl type, Depth depth, Set<Guess> known) {
    List<Param> any = List.of(Reach.variable(type, Scope.EMPTY, ""));
    ObjectGuesses object = new ObjectGuesses(reach(any.get(0), type), quantities);
    List<Expr> bodies = new ArrayList<>(List.of(Forms.FALSE));
    bodies.addAll(object.simple());
    if (depth == Depth.IMPLICATIONS) {
      Predicate<Expr> open =
          body ->
              !known.contains(new Guess(any, body))
                  && !known.contains(new Guess(any, Assertions.negate(body)));
      bodies.addAll(
          Assertions.implications(
              object.conditions().stream().filter(open).toList(),
              object.basics().stream().filter(open).toList()));
    }
    return Stream.concat(
        object.aboutEntries(any, Scope.EMPTY).stream(),
        bodies.stream().map(body -> new Guess(any, body)));
  }

  /** That an object has one owner: no two fields hold it. */
  private void separations(Set<Guess> guesses) {
    List<ClassDecl> classes = module.classes();
    for (int i = 0; i < classes.size(); i++) {
      for (ClassDecl other : classes.subList(i, classes.size())) {
        Param x = Reach.variable(classes.get(i), Scope.EMPTY, "1");
        Param y = Reach.variable(other, Scope.EMPTY, "2");
        List<Typed> mine = reach(x, classes.get(i)).references();
        List<Typed> theirs = reach(y, other).references();
        boolean sameClass = x.type().equals(y.type());
        for (int f = 0; f < mine.size(); f++) {
          for (int g = sameClass ? f : 0; g < theirs.size(); g++) {
            Expr held = mine.get(f).expr();
            if (Reach.mayAlias(mine.get(f).type(), theirs.get(g).type())) {
              Expr shared = binary(held, EQ, theirs.get(g).expr());
              Expr excuse = binary(held, EQ, NULL);
              if (sameClass && f == g) {
                excuse =
                    Forms.or(
                        binary(Forms.variable(x.name()), EQ, Forms.variable(y.name())), excuse);
              }
              guesses.add(new Guess(List.of(x, y), Forms.implies(shared, excuse)));
            }
          }
        }
      }
    }
  }

  private Reach reach(Param variable, ClassDecl type) {
    return new Reach(module, Forms.variable(variable.name()), type);
  }
}
