package org.necessity.proofs.solver;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Model;
import com.microsoft.z3.Params;
import com.microsoft.z3.Status;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Formulas put to Z3, whose effort is bounded by its own count of work and never by time. */
final class Query implements AutoCloseable {
  enum Answer {
    IMPOSSIBLE,
    POSSIBLE,
    UNDECIDED
  }

  private final Smt smt;
  private final com.microsoft.z3.Solver solver;
  private @Nullable Model model;
  private boolean rough;

  Query(Smt smt, int effort, List<Term> formulas) {
    this.smt = smt;
    this.solver = smt.keep(smt.z3.mkSimpleSolver());
    limit(effort);
    solver.add(Term.formulas(formulas));
  }

  /** Sets the units of work that each check may take. */
  void limit(int effort) {
    Params params = smt.keep(smt.z3.mkParams());
    params.add("rlimit", effort);
    // Otherwise Z3 installs a signal handler of its own for the length of each check.
    params.add("ctrl_c", false);
    solver.setParameters(params);
  }

  /**
   * Makes Z3 try quantifiers only on the terms at hand. That is quicker and always ends, but then
   * {@code POSSIBLE} means only that it found no contradiction.
   */
  void roughly() {
    Params params = smt.keep(smt.z3.mkParams());
    params.add("mbqi", false);
    solver.setParameters(params);
    rough = true;
  }

  Answer check(List<Term> assumptions) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the prover's thread was interrupted");
    }
    Status status = solver.check(Term.formulas(assumptions));
    if (rough
        && status == Status.UNKNOWN
        && solver.getReasonUnknown().contains("incomplete quantifiers")) {
      status = Status.SATISFIABLE;
    }
    model = status == Status.SATISFIABLE ? smt.keep(solver.getModel()) : null;
    return switch (status) {
      case UNSATISFIABLE -> Answer.IMPOSSIBLE;
      case SATISFIABLE -> Answer.POSSIBLE;
      case UNKNOWN -> Answer.UNDECIDED;
    };
  }

  /** After {@code IMPOSSIBLE}: some of the assumptions that are enough for that answer. */
  List<Term> core(List<Term> assumptions) {
    Set<BoolExpr> core = new HashSet<>(Arrays.asList(smt.keep(solver.getUnsatCore())));
    return assumptions.stream().filter(term -> core.contains(term.formula())).toList();
  }

  /** After {@code POSSIBLE}: whether the model makes a formula true. */
  boolean holds(Term formula) {
    return evaluate(formula).isTrue();
  }

  /** After {@code POSSIBLE}: the value of a term, as text that is equal for equal values. */
  String value(Term term) {
    return evaluate(term).toString().replaceFirst("^\\(- (\\d+)\\)$", "-$1");
  }

  private com.microsoft.z3.Expr<?> evaluate(Term term) {
    return smt.keep(Objects.requireNonNull(model).eval(term.raw(), true));
  }

  /** All the work that Z3 has done in this context so far. */
  long workSoFar() {
    com.microsoft.z3.Statistics.Entry count = solver.getStatistics().get("rlimit count");
    return count == null ? 0 : (long) Double.parseDouble(count.getValueString());
  }

  @Override
  public void close() {
    solver.reset();
  }
}
