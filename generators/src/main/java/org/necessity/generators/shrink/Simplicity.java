package org.necessity.generators.shrink;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.ClassDecl.MethodDecl;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Stmt;

/**
 * The one meaning of "smaller": fewer statements, then fewer classes, then literals nearer zero.
 * Ties go to the client that is easier to read: the one with fewer statements outside {@code main},
 * fewer calls, fewer members and parameters, and fewer uses of variables, in that order.
 */
public final class Simplicity implements Comparable<Simplicity> {
  private static final int HALF = Integer.SIZE;
  private static final long LOW_HALF = 0xFFFF_FFFFL;

  private final long[] measures;

  private Simplicity(long[] measures) {
    this.measures = measures;
  }

  public static Simplicity of(Client client) {
    List<Stmt> statements = Classes.statements(client);
    List<Long> literals = new ArrayList<>();
    long calls = 0;
    long uses = 0;
    long negatives = 0;
    for (Stmt statement : statements) {
      calls += Statements.isCall(Statements.value(statement)) ? 1 : 0;
      for (Expr operand : Statements.operands(statement)) {
        if (Statements.nameOf(operand) != null) {
          uses++;
        } else {
          literals.add(magnitude(operand));
          negatives += operand instanceof Expr.IntLit number && number.value() < 0 ? 1 : 0;
        }
      }
    }
    // The sum of the magnitudes may not fit in a long, so it is kept in two halves.
    long high = 0;
    long low = 0;
    for (long magnitude : literals) {
      high += magnitude >>> HALF;
      low += magnitude & LOW_HALF;
    }
    long[] counts = {
      statements.size(),
      client.classes().size(),
      high + (low >>> HALF),
      low & LOW_HALF,
      negatives,
      statements.size() - Statements.within(client.main()).size(),
      calls,
      declarations(client),
      uses,
      literals.size()
    };
    // Of two clients with the same sum, the one whose earlier literals are smaller comes first.
    long[] measures = Arrays.copyOf(counts, counts.length + literals.size());
    for (int i = 0; i < literals.size(); i++) {
      measures[counts.length + i] = literals.get(i);
    }
    return new Simplicity(measures);
  }

  /** The distance from zero, as an unsigned number. */
  private static long magnitude(Expr literal) {
    if (literal instanceof Expr.IntLit number) {
      return number.value() < 0 ? -number.value() : number.value();
    } else if (literal instanceof Expr.BoolLit truth) {
      return truth.value() ? 1 : 0;
    } else if (literal instanceof Expr.TextLit text) {
      return text.value().length();
    }
    return literal instanceof Expr.DecimalLit decimal
        ? (long) Math.ceil(Math.abs(decimal.value()))
        : 0;
  }

  private static long declarations(Client client) {
    long count = 0;
    for (ClassDecl type : client.classes()) {
      count += type.fields().size();
      for (MethodDecl routine : Classes.routines(type)) {
        count += 1 + routine.signature().params().size();
      }
    }
    return count;
  }

  /** The measures, the weightiest first, each held within the range from 0 to the greatest long. */
  public long[] measures() {
    long[] bounded = measures.clone();
    for (int i = 0; i < bounded.length; i++) {
      bounded[i] = bounded[i] < 0 ? Long.MAX_VALUE : bounded[i];
    }
    return bounded;
  }

  @Override
  public int compareTo(Simplicity other) {
    return Arrays.compareUnsigned(measures, other.measures);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Simplicity that && Arrays.equals(measures, that.measures);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(measures);
  }
}
