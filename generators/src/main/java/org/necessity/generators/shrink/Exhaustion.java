package org.necessity.generators.shrink;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Catalog;
import org.necessity.bytecode.subject.Kind;
import org.necessity.bytecode.subject.Operation;
import org.necessity.bytecode.subject.Subject;
import org.necessity.generators.shrink.Rehearsal.Effect;
import org.necessity.generators.shrink.Rehearsal.Value;
import org.necessity.runtime.syntax.Claim;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Mentions;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Spec;
import org.necessity.runtime.syntax.Stmt;

/**
 * Tries every straight-line client within a scope, the shortest first, until one breaks the spec or
 * the work is spent. Such a client has only {@code main}, assigns each variable once, and consists
 * of {@code new}, {@code keep}, and calls whose operands are of the right classes.
 *
 * <p>It leaves out only clients that break the spec no sooner than one that it tries. Unless the
 * spec can see the next statement, a call that changes nothing is no better than a {@code keep},
 * and after a stuck call nothing matters but what is kept. A {@code keep} itself matters only as
 * the last use of its variables, or as a step that changes nothing. A {@code new Object()} matters
 * only if it can be passed, or if the spec ranges over it.
 */
final class Exhaustion {
  /** The most variables whose subsets are kept; beyond it, a level is not finished. */
  private static final int MOST_KEPT = 12;

  /** The most calls of one operation in one state; likewise. */
  private static final int MOST_CALLS = 1 << 14;

  /** Less work than this says nothing about how the work grows. */
  private static final long SMALL_WORK = 100;

  private final Oracle oracle;
  private final Draft draft;
  private final Catalog catalog;
  private final Scope scope;
  private final Rehearsal rehearsal;
  private final boolean seesCalls;
  private final boolean seesSteps;
  private final boolean needsKeep;
  private final boolean needsPlainObjects;

  /** Null if the way to a state matters, and not only the state. */
  private final @Nullable VisitedStates visited;

  private final List<Stmt> main = new ArrayList<>();
  private final Map<String, Integer> created = new HashMap<>();
  private final Map<Integer, List<Value>> literals = new HashMap<>();
  private @Nullable Client found;
  private boolean cutShort;
  private int finished = -1;

  Exhaustion(Subject subject, Spec spec, Oracle oracle, Draft draft, Scope scope) {
    this.oracle = oracle;
    this.draft = draft;
    this.catalog = subject.catalog();
    this.scope = scope;
    this.rehearsal = new Rehearsal(subject, oracle);
    LooModule module = subject.referee().module();
    seesCalls = Mentions.any(module, spec, Expr.Calls.class);
    seesSteps = seesCalls || spec.claim().form() == Claim.Form.NEXT_ONLY_IF;
    needsKeep =
        seesSteps
            || Mentions.any(module, spec, Expr.Access.class)
            || Mentions.any(module, spec, Expr.Inside.class);
    boolean ranged = Mentions.any(module, spec, Expr.Quantified.class);
    for (Param param : spec.params()) {
      ranged |= param.type().toString().equals(Vocabulary.OBJECT);
    }
    Vocabulary vocabulary = draft.vocabulary();
    needsPlainObjects = seesSteps || ranged || vocabulary.isJava() || vocabulary.takes(Kind.OBJECT);
    boolean ofHeapAlone = spec.claim().form() == Claim.Form.ALWAYS && !needsKeep;
    visited = ofHeapAlone && !vocabulary.isJava() ? new VisitedStates(module, oracle) : null;
  }

  /** Looks for a client of fewer statements than the draft. */
  Optional<Client> search() {
    long previous = Long.MAX_VALUE;
    while (finished + 1 < draft.sites().size() && !isOver()) {
      long before = oracle.workLeft();
      extend(finished + 1, 0);
      finished += isOver() ? 0 : 1;
      long spent = before - oracle.workLeft();
      // Each length costs a multiple of the last, and half a search establishes nothing.
      cutShort |= spent * spent / previous > oracle.workLeft();
      previous = Math.max(SMALL_WORK, spent);
    }
    return Optional.ofNullable(found);
  }

  /** Whether it has ruled out all that is smaller than a client. */
  boolean covers(Client client) {
    return lengthsLeft(client) == 0;
  }

  /** How many of the lengths below a client's it has not ruled out. */
  int lengthsLeft(Client client) {
    return Math.max(0, client.size() - 1 - finished);
  }

  /** What it has established, for a report on a client; empty if that is nothing. */
  String claim(Client client) {
    if (client.size() == 1 && covers(client)) {
      return "the empty client does not break the spec";
    } else if (finished < 1) {
      return "";
    }
    String which =
        covers(client)
            ? "no smaller straight-line client"
            : "no straight-line client of "
                + (finished == 1 ? "1 statement" : "up to " + finished + " statements");
    return which + " breaks the spec " + scope.describe();
  }

  private boolean isOver() {
    cutShort |= found == null && oracle.workLeft() <= 0;
    return found != null || cutShort;
  }

  /**
   * Tries all ways to add a number of statements.
   *
   * @param dropped a bit for each variable that is not used again
   */
  private void extend(int statements, long dropped) {
    if (isOver()) {
      return;
    } else if (statements == 0) {
      Client client = Repair.of(new Client(List.of(), main), draft);
      oracle.charge(client);
      found = oracle.accepts(client) ? client : null;
      return;
    }
    cutShort |= rehearsal.variables() >= Long.SIZE;
    if (needsPlainObjects) {
      tryCall(-1, List.of(), statements, dropped);
    }
    for (int index = 0; index < catalog.operations().size() && !isOver(); index++) {
      if (catalog.operations().get(index).receiver() == Kind.NONE) {
        tryOperation(index, -1, statements, dropped);
      }
    }
    for (int variable = 0; variable < rehearsal.variables() && !isOver(); variable++) {
      if ((dropped >> variable & 1) == 0) {
        for (int index : rehearsal.shape(variable).operations) {
          tryOperation(index, variable, statements, dropped);
        }
      }
    }
    tryKeeps(statements, dropped, rehearsal.variables());
  }

  private void tryOperation(int index, int receiver, int statements, long dropped) {
    if (isOver()) {
      return;
    }
    List<List<Value>> choices = new ArrayList<>();
    if (receiver >= 0) {
      choices.add(List.of(Rehearsal.variable(receiver)));
    }
    for (int kind : catalog.operations().get(index).params()) {
      choices.add(values(kind, dropped));
    }
    List<List<Value>> calls = Choices.product(choices, MOST_CALLS);
    cutShort |= calls.size() == MOST_CALLS;
    oracle.charge(1);
    for (int i = 0; i < calls.size() && !isOver(); i++) {
      tryCall(index, calls.get(i), statements, dropped);
    }
  }

  private List<Value> values(int kind, long dropped) {
    List<Value> values =
        new ArrayList<>(
            literals.computeIfAbsent(
                kind, unused -> scope.literals(catalog.kinds().get(kind), kind, rehearsal)));
    for (int variable = 0; variable < rehearsal.variables(); variable++) {
      if ((dropped >> variable & 1) == 0
          && ArrayUtils.contains(rehearsal.shape(variable).kinds, kind)) {
        values.add(Rehearsal.variable(variable));
      }
    }
    return values;
  }

  private void tryCall(int index, List<Value> operands, int statements, long dropped) {
    Operation operation = index < 0 ? Vocabulary.NEW_OBJECT : catalog.operations().get(index);
    int variables = rehearsal.variables();
    Effect effect = rehearsal.push(index, operands);
    // With no variable to keep, only a call can be a step that changes nothing.
    if (effect == Effect.SOME || seesCalls || (seesSteps && variables == 1)) {
      List<Expr> written = new ArrayList<>();
      for (Value operand : operands) {
        written.add(operand.written());
      }
      boolean returns = effect == Effect.SOME && rehearsal.variables() > variables;
      Stmt statement =
          Choices.write(operation, returns ? Rehearsal.name(variables) : null, written);
      String made = Statements.value(statement) instanceof Expr.New type ? type.className() : null;
      if (made == null) {
        goOn(statement, effect, statements, dropped, variables);
      } else if (created.getOrDefault(made, 0) < scope.creations()) {
        created.merge(made, 1, Integer::sum);
        goOn(statement, effect, statements, dropped, variables);
        created.merge(made, -1, Integer::sum);
      }
    }
    rehearsal.pop(effect);
  }

  private void goOn(Stmt statement, Effect effect, int statements, long dropped, int variables) {
    main.add(statement);
    if (effect == Effect.STUCK && statements == 2) {
      tryKeeps(1, dropped, variables);
    } else if (statements == 1 || (effect != Effect.STUCK && isNews())) {
      extend(statements - 1, dropped);
    }
    main.remove(main.size() - 1);
  }

  private boolean isNews() {
    return visited == null || visited.isFirstWay(main, rehearsal.holdings(), created);
  }

  private void tryKeeps(int statements, long dropped, int variables) {
    if (!needsKeep) {
      return;
    }
    cutShort |= variables > MOST_KEPT;
    for (long kept = 2; kept < 1L << variables && !isOver(); kept += 2) {
      if ((kept & dropped) != 0) {
        continue;
      }
      List<String> names = new ArrayList<>();
      for (int variable = 1; variable < variables; variable++) {
        if ((kept >> variable & 1) != 0) {
          names.add(Rehearsal.name(variable));
        }
      }
      main.add(new Stmt.Keep(Statements.AT, names));
      extend(statements - 1, seesSteps ? dropped : dropped | kept);
      main.remove(main.size() - 1);
    }
  }
}
