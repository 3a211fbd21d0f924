package org.necessity.proofs.solver;

import com.microsoft.z3.Context;
import com.microsoft.z3.FuncDecl;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.necessity.runtime.source.BadInputException;
import org.necessity.runtime.source.Position;

/**
 * One Z3 context, and the making of terms in it.
 *
 * <p>Z3's heuristics depend on the numbers of its terms, and it reuses the number of a term that
 * the garbage collector has freed. So nothing is freed before {@link #close}: that is what makes
 * the same questions cost the same, and get the same answers, in every run.
 */
final class Smt implements AutoCloseable {
  /** The terms of one body or one question. Each read of a heap costs as much as it has writes. */
  private static final int MOST_TERMS = 400_000;

  final Context z3 = start();
  private int terms;
  private final List<Object> kept = new ArrayList<>();
  private final Map<Sort, com.microsoft.z3.Sort> sorts =
      Map.of(
          Sort.REF, z3.mkUninterpretedSort("Ref"),
          Sort.INT, z3.getIntSort(),
          Sort.BOOL, z3.getBoolSort());
  private final Map<Long, Term> numbers = new HashMap<>();

  final Term yes = term(z3.mkTrue(), false);
  final Term no = term(z3.mkFalse(), false);
  final Term nil = fresh(Sort.REF);

  /** A function that the solver may interpret as it likes. */
  final class Unknown {
    private final FuncDecl<?> symbol;

    private Unknown(FuncDecl<?> symbol) {
      this.symbol = keep(symbol);
    }

    Term of(Term... args) {
      return of(List.of(args));
    }

    Term of(List<Term> args) {
      return term(z3.mkApp(symbol, Term.raw(args)), Term.anyQuantified(args));
    }
  }

  private static Context start() {
    try {
      return new Context();
    } catch (LinkageError e) {
      throw new BadInputException(
          Position.of("Z3"),
          "the solver's native library can't be loaded: " + ExceptionUtils.getRootCauseMessage(e),
          "it is unpacked into Java's temporary folder, which must be writable and allow programs to run: choose one with -Djava.io.tmpdir=DIR, in JAVA_OPTS");
    }
  }

  <T> T keep(T object) {
    kept.add(object);
    return object;
  }

  /** Starts the translation of a body or a question. */
  void begin() {
    terms = 0;
  }

  Term term(com.microsoft.z3.Expr<?> raw, boolean quantified) {
    if (++terms > MOST_TERMS) {
      throw new BeyondReach("the code and assertions make a formula too large for the solver");
    }
    return new Term(this, keep(raw), quantified);
  }

  Term fresh(Sort sort) {
    return term(z3.mkFreshConst("c", sorts.get(sort)), false);
  }

  Unknown unknown(List<Sort> from, Sort to) {
    com.microsoft.z3.Sort[] domain =
        from.stream().map(sorts::get).toArray(com.microsoft.z3.Sort[]::new);
    return new Unknown(z3.mkFreshFuncDecl("f", domain, sorts.get(to)));
  }

  Term number(long value) {
    return numbers.computeIfAbsent(value, n -> term(z3.mkInt(n), false));
  }

  Term truth(boolean value) {
    return value ? yes : no;
  }

  /** What a field holds before anything is written to it. */
  Term initial(Sort sort) {
    return switch (sort) {
      case REF -> nil;
      case INT -> number(0);
      case BOOL -> no;
    };
  }

  Term all(List<Term> parts) {
    List<Term> open = parts.stream().filter(part -> part != yes).toList();
    if (open.size() <= 1 || open.contains(no)) {
      return open.isEmpty() ? yes : open.size() == 1 ? open.get(0) : no;
    }
    return term(z3.mkAnd(Term.formulas(open)), Term.anyQuantified(open));
  }

  Term any(List<Term> parts) {
    List<Term> open = parts.stream().filter(part -> part != no).toList();
    if (open.size() <= 1 || open.contains(yes)) {
      return open.isEmpty() ? no : open.size() == 1 ? open.get(0) : yes;
    }
    return term(z3.mkOr(Term.formulas(open)), Term.anyQuantified(open));
  }

  /** Binds constants made by {@link #fresh}. */
  Term forall(List<Term> variables, Term body) {
    if (variables.isEmpty() || body == yes || body == no) {
      return body;
    }
    return term(z3.mkForall(Term.raw(variables), body.formula(), 1, null, null, null, null), true);
  }

  Term exists(List<Term> variables, Term body) {
    return forall(variables, body.not()).not();
  }

  @Override
  public void close() {
    z3.close();
  }
}
