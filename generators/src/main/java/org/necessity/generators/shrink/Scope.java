package org.necessity.generators.shrink;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.necessity.bytecode.subject.Kind;
import org.necessity.generators.shrink.Rehearsal.Value;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Printer;

/**
 * The bounds of an exhaustive search.
 *
 * @param integers the integers that a client may write
 * @param others the strings and fractions that it may write, by their text
 * @param creations how often it may write {@code new} for any one class
 * @param exact whether those, null and the booleans are all the literals that there could be
 */
record Scope(SortedSet<Long> integers, Map<String, Expr> others, int creations, boolean exact) {

  private static final int CONSTANTS = 8;

  /** Wide enough for the calls and values of a draft, and for 0 and 1. */
  static Scope of(Draft draft) {
    Vocabulary vocabulary = draft.vocabulary();
    SortedSet<Long> integers = new TreeSet<>();
    if (vocabulary.takesIntegers()) {
      integers.addAll(List.of(0L, 1L));
    }
    Map<String, Expr> others = new TreeMap<>();
    Map<String, Integer> created = new HashMap<>();
    int creations = 1;
    for (Draft.Site site : draft.sites()) {
      if (Statements.value(site.statement()) instanceof Expr.New made) {
        creations = Math.max(creations, created.merge(made.className(), 1, Integer::sum));
      }
      for (Expr operand : Statements.operands(site.statement())) {
        if (operand instanceof Expr.IntLit number && vocabulary.takesIntegers()) {
          integers.add(number.value());
        } else if (operand instanceof Expr.TextLit || operand instanceof Expr.DecimalLit) {
          others.put(Printer.print(operand), operand);
        }
      }
    }
    return new Scope(integers, others, creations, !vocabulary.isJava());
  }

  /** With -1 and the first few of the subject's constants, and their successors, too. */
  Scope widened(Vocabulary vocabulary) {
    SortedSet<Long> more = new TreeSet<>(integers);
    more.add(-1L);
    List<Long> constants = vocabulary.constants();
    for (long constant : constants.subList(0, Math.min(CONSTANTS, constants.size()))) {
      more.addAll(List.of(constant, constant + 1));
    }
    return new Scope(more, others, creations, exact);
  }

  /** The literals of a kind, given with its index. */
  List<Value> literals(Kind kind, int index, Rehearsal rehearsal) {
    List<Value> values = new ArrayList<>();
    if (kind.sort() == Kind.Sort.BOOLEAN) {
      for (Expr truth : Choices.booleans()) {
        values.add(new Value(truth, values.size(), null));
      }
    } else if (kind.sort() == Kind.Sort.INTEGER) {
      for (long number : integers) {
        if (number >= kind.min() && number <= kind.max()) {
          values.add(new Value(new Expr.IntLit(Statements.AT, number), number, null));
        }
      }
    } else {
      if (kind.sort() == Kind.Sort.REFERENCE) {
        values.add(new Value(Statements.NULL, 0, null));
      }
      List<Expr> written = Choices.integers(integers);
      written.addAll(others.values());
      for (Expr literal : written) {
        Value value = rehearsal.literal(index, literal);
        if (value != null) {
          values.add(value);
        }
      }
    }
    return values;
  }

  /** Ends the sentence "no client breaks the spec". */
  String describe() {
    String news = "with at most " + creations + " `new` of each class";
    List<String> values = new ArrayList<>();
    for (long number : integers) {
      values.add(Long.toString(number));
    }
    values.addAll(others.keySet());
    if (values.isEmpty()) {
      return exact ? news : news + " and no literal but null";
    }
    return news + " and the values {" + String.join(", ", values) + "}";
  }
}
