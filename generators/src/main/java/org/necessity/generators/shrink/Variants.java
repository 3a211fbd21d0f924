package org.necessity.generators.shrink;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Kind;
import org.necessity.bytecode.subject.Operation;
import org.necessity.generators.shrink.Draft.Site;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Printer;
import org.necessity.runtime.syntax.Stmt;

/** What could stand in the place of a statement. None of it need be simpler. */
final class Variants {
  private static final int CONSTANTS = 4;
  private static final int CALLS_PER_OPERATION = 8;
  private static final int CALLS = 96;

  private Variants() {}

  /** The statement with one operand changed. */
  static List<Stmt> rewired(Draft draft, Site site) {
    List<Stmt> variants = new ArrayList<>();
    List<Expr> operands = Statements.operands(site.statement());
    int first = Statements.firstArgument(site.statement());
    for (int i = 0; i < operands.size(); i++) {
      Expr operand = operands.get(i);
      String type = wanted(draft, site, operands, i);
      List<Expr> others = new ArrayList<>(draft.holders(site.block(), site.index(), type));
      if (type.equals(Vocabulary.INT)) {
        long value = operand instanceof Expr.IntLit number ? number.value() : 0;
        others.addAll(Choices.integers(greater(draft, value)));
      } else if (i >= first) {
        others.addAll(type.equals(Vocabulary.BOOL) ? Choices.booleans() : List.of(Statements.NULL));
      }
      String current = Printer.print(operand);
      for (Expr other : others) {
        if (!Printer.print(other).equals(current)) {
          variants.add(Statements.withOperand(site.statement(), i, other));
        }
      }
    }
    return variants;
  }

  /** The statement with one operand changed to a value, wherever that may fit. */
  static List<Stmt> using(Draft draft, Site site, Expr value) {
    String type = draft.typeOf(value, site.block());
    List<Stmt> variants = new ArrayList<>();
    List<Expr> operands = Statements.operands(site.statement());
    for (int i = 0; i < operands.size(); i++) {
      if (draft.vocabulary().mayBe(type, wanted(draft, site, operands, i))) {
        variants.add(Statements.withOperand(site.statement(), i, value));
      }
    }
    return variants;
  }

  /** The type that an operand must have. */
  private static String wanted(Draft draft, Site site, List<Expr> operands, int index) {
    Operation operation = draft.operationAt(site);
    int first = Statements.firstArgument(site.statement());
    if (operation != null
        && index >= first
        && operation.params().size() == operands.size() - first) {
      return draft.vocabulary().valueType(operation.params().get(index - first));
    }
    return site.statement() instanceof Stmt.Keep
        ? Vocabulary.OBJECT
        : draft.typeOf(operands.get(index), site.block());
  }

  /** Integers with which one call might do the work of two. */
  private static Set<Long> greater(Draft draft, long value) {
    long sum = 0;
    SortedSet<Long> written = new TreeSet<>(Comparator.reverseOrder());
    for (long literal : Integers.of(draft)) {
      written.add(literal);
      sum += Math.abs(literal);
    }
    Set<Long> values =
        new LinkedHashSet<>(List.of(value + 1, value - 1, value * 2, sum, -value, 0L, -1L));
    for (long other : new ArrayList<>(written).subList(0, Math.min(CONSTANTS, written.size()))) {
      values.addAll(List.of(other, value + other, value - other));
    }
    List<Long> constants = new ArrayList<>(new TreeSet<>(draft.vocabulary().constants()));
    for (long constant :
        constants.subList(Math.max(0, constants.size() - CONSTANTS), constants.size())) {
      values.addAll(List.of(constant, constant + 1));
    }
    return values;
  }

  /** Calls of other operations, which give a like result if the statement keeps one. */
  static List<Stmt> otherCalls(Draft draft, Site site) {
    Stmt statement = site.statement();
    if (Statements.assigned(statement) == null
        && !(statement instanceof Stmt.Eval || statement instanceof Stmt.Keep)) {
      return List.of();
    }
    Vocabulary vocabulary = draft.vocabulary();
    String name = Statements.assigned(statement);
    Operation current = draft.operationAt(site);
    List<Stmt> variants = new ArrayList<>();
    for (Operation operation : nearestFirst(vocabulary, current)) {
      String result = vocabulary.result(operation);
      if (variants.size() >= CALLS
          || (current != null
              && current.label().equals(operation.label())
              && current.params().equals(operation.params()))
          || (name != null && (result == null || !vocabulary.mayBe(result, draft.typeOf(name))))) {
        continue;
      }
      for (List<Expr> operands :
          Choices.product(operands(draft, site, operation), CALLS_PER_OPERATION)) {
        variants.add(Choices.write(operation, name, operands));
      }
    }
    return variants;
  }

  /** Overloads, then methods of related types, then the rest: a Java subject has hundreds. */
  private static List<Operation> nearestFirst(Vocabulary vocabulary, @Nullable Operation current) {
    List<Operation> near = new ArrayList<>();
    List<Operation> far = new ArrayList<>();
    for (Operation operation : vocabulary.operations()) {
      if (current != null && operation.name().equals(current.name())) {
        near.add(0, operation);
      } else if (current != null
          && current.receiver() != Kind.NONE
          && operation.receiver() != Kind.NONE
          && vocabulary.mayBe(
              vocabulary.type(current.receiver()), vocabulary.type(operation.receiver()))) {
        near.add(operation);
      } else {
        far.add(operation);
      }
    }
    near.addAll(far);
    return near;
  }

  private static List<List<Expr>> operands(Draft draft, Site site, Operation operation) {
    Vocabulary vocabulary = draft.vocabulary();
    List<List<Expr>> lists = new ArrayList<>();
    if (operation.receiver() != Kind.NONE) {
      String type = vocabulary.type(operation.receiver());
      List<Expr> receivers = draft.holders(site.block(), site.index(), type);
      if (vocabulary.isJava()) {
        receivers.removeIf(holder -> !vocabulary.isA(draft.typeOf(holder, site.block()), type));
      }
      lists.add(receivers);
    }
    for (int kind : operation.params()) {
      String type = vocabulary.valueType(kind);
      Map<String, Expr> values = new LinkedHashMap<>();
      for (Expr operand : Statements.operands(site.statement())) {
        if (vocabulary.mayBe(draft.typeOf(operand, site.block()), type)) {
          values.put(Printer.print(operand), operand);
        }
      }
      List<Expr> others = draft.holders(site.block(), site.index(), type);
      if (type.equals(Vocabulary.INT)) {
        others.addAll(
            Choices.integers(List.of(1L, Arrays.stream(Integers.of(draft)).max().orElse(1))));
      }
      others.addAll(
          type.equals(Vocabulary.BOOL) ? Choices.booleans() : List.of(Vocabulary.zero(type)));
      for (Expr other : others) {
        values.putIfAbsent(Printer.print(other), other);
      }
      lists.add(new ArrayList<>(values.values()));
    }
    return lists;
  }
}
