package org.necessity.proofs.auto;

import static org.necessity.proofs.kernel.Forms.NULL;
import static org.necessity.proofs.kernel.Forms.binary;
import static org.necessity.proofs.kernel.Forms.implies;
import static org.necessity.proofs.kernel.Forms.inside;
import static org.necessity.proofs.kernel.Forms.not;
import static org.necessity.proofs.kernel.Forms.or;
import static org.necessity.runtime.syntax.Operator.ADD;
import static org.necessity.runtime.syntax.Operator.EQ;
import static org.necessity.runtime.syntax.Operator.GE;
import static org.necessity.runtime.syntax.Operator.GT;
import static org.necessity.runtime.syntax.Operator.LE;
import static org.necessity.runtime.syntax.Operator.LT;
import static org.necessity.runtime.syntax.Operator.NE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.necessity.proofs.auto.Reach.Typed;
import org.necessity.proofs.kernel.Forms;
import org.necessity.proofs.solver.Guess;
import org.necessity.proofs.solver.Scope;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Type;

/** What may be true of one object, be it any of its class or one that a spec names. */
final class ObjectGuesses {
  /** Sums of two are tried among at most this many numbers, since there are so many of them. */
  private static final int MOST_SUMMANDS = 6;

  private static final Expr ZERO = new Expr.IntLit(Position.NONE, 0);

  private final Reach reach;
  private final Quantities quantities;
  private final List<Expr> numbers = new ArrayList<>();
  private final List<Typed> references = new ArrayList<>();

  ObjectGuesses(Reach reach, Quantities quantities) {
    this.reach = reach;
    this.quantities = quantities;
    for (Reach each : reach.withNeighbours()) {
      numbers.addAll(each.numbers());
      references.addAll(each.references());
    }
  }

  List<Expr> numbers() {
    return numbers;
  }

  List<Typed> references() {
    return references;
  }

  List<Expr> conditions() {
    return Assertions.literals(
        reach.withNeighbours().stream().flatMap(each -> each.conditions().stream()));
  }

  /** Statements about access, order, emptiness and totals: those worth making conditional. */
  List<Expr> basics() {
    List<Expr> basics = new ArrayList<>(conditions());
    basics.add(inside(reach.object));
    for (Typed field : references) {
      Expr isNull = binary(field.expr(), EQ, NULL);
      basics.addAll(List.of(inside(field.expr()), binary(field.expr(), NE, NULL), isNull));
      basics.add(or(isNull, inside(field.expr())));
    }
    for (Expr number : numbers) {
      Stream.of(GE, GT, EQ).forEach(order -> basics.add(binary(number, order, ZERO)));
    }
    relatedPairs(numbers, (a, b) -> basics.addAll(List.of(binary(a, LE, b), binary(a, GE, b))));
    basics.addAll(totals(numbers.size() <= MOST_SUMMANDS ? numbers : reach.numbers()));
    return basics;
  }

  List<Expr> simple() {
    List<Expr> all = basics();
    for (Expr constant : reach.constants()) {
      for (Expr number : reach.numbers()) {
        Stream.of(GE, LE, LT).forEach(order -> all.add(binary(number, order, constant)));
      }
      if (numbers.size() <= MOST_SUMMANDS) {
        relatedPairs(numbers, (a, b) -> all.add(binary(binary(a, ADD, b), EQ, constant)));
      }
    }
    pairs(
        references,
        (a, b) -> {
          if (Reach.mayAlias(a.type(), b.type())) {
            all.add(not(binary(a.expr(), EQ, b.expr())));
            all.add(binary(a.expr(), EQ, b.expr()));
          }
        });
    for (Typed field : references) {
      all.add(binary(field.expr(), EQ, reach.object));
      all.add(not(binary(field.expr(), EQ, reach.object)));
    }
    return all;
  }

  /** Statements about every entry of the object's maps. */
  List<Guess> aboutEntries(List<Param> outer, Scope taken) {
    List<Guess> guesses = new ArrayList<>();
    reach
        .entries(taken)
        .forEach(
            (keys, entries) -> {
              List<Param> variables = Stream.concat(outer.stream(), keys.stream()).toList();
              aboutEntries(keys, entries).forEach(body -> guesses.add(new Guess(variables, body)));
            });
    return guesses;
  }

  private List<Expr> aboutEntries(List<Param> keys, List<Typed> entries) {
    List<Expr> all = new ArrayList<>();
    List<Expr> amounts = new ArrayList<>();
    List<Expr> present = new ArrayList<>();
    for (Typed entry : entries) {
      Expr value = entry.expr();
      if (entry.type() == Type.INT) {
        amounts.add(value);
        present.add(binary(value, NE, ZERO));
        all.add(binary(value, GE, ZERO));
        Stream.concat(reach.constants().stream(), reach.fields(Type.INT).stream())
            .forEach(bound -> all.add(binary(value, LE, bound)));
      } else if (entry.type() == Type.BOOL) {
        present.add(value);
      } else {
        present.add(binary(value, NE, NULL));
        all.add(or(binary(value, EQ, NULL), inside(value)));
      }
    }
    relatedPairs(amounts, (a, b) -> all.addAll(List.of(binary(a, LE, b), binary(a, GE, b))));
    all.addAll(totals(amounts));
    all.addAll(Assertions.implications(present, Assertions.literals(present.stream())));
    Param last = keys.get(keys.size() - 1);
    for (Expr isThere : present) {
      all.add(not(isThere));
      Expr key = Forms.variable(last.name());
      if (Type.isReference(last.type())) {
        all.add(implies(isThere, inside(key)));
        all.add(implies(isThere, binary(key, NE, NULL)));
      } else if (last.type() == Type.INT) {
        all.add(implies(isThere, binary(key, GE, ZERO)));
        for (Expr bound : reach.fields(Type.INT)) {
          Stream.of(LT, LE).forEach(order -> all.add(implies(isThere, binary(key, order, bound))));
        }
      }
    }
    return all;
  }

  private List<Expr> totals(List<Expr> amounts) {
    List<Expr> totals = new ArrayList<>();
    List<Expr> few = amounts.subList(0, Math.min(amounts.size(), MOST_SUMMANDS));
    relatedPairs(
        few,
        (a, b) ->
            few.stream()
                .filter(
                    total -> !total.equals(a) && !total.equals(b) && quantities.related(a, total))
                .forEach(
                    total ->
                        Stream.of(EQ, LE)
                            .forEach(
                                order -> totals.add(binary(binary(a, ADD, b), order, total)))));
    return totals;
  }

  private void relatedPairs(List<Expr> amounts, BiConsumer<Expr, Expr> action) {
    pairs(
        amounts,
        (a, b) -> {
          if (quantities.related(a, b)) {
            action.accept(a, b);
          }
        });
  }

  private static <T> void pairs(List<T> items, BiConsumer<T, T> action) {
    for (int i = 0; i < items.size(); i++) {
      for (int j = i + 1; j < items.size(); j++) {
        action.accept(items.get(i), items.get(j));
      }
    }
  }
}
