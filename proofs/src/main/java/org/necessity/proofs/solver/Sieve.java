package org.necessity.proofs.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.LooModule;

/**
 * Sorts many guesses at a time, for the search for proofs. Nothing rests on its answers: the kernel
 * checks whatever is built from them.
 */
public final class Sieve implements AutoCloseable {
  /** Z3's units of work for one question. */
  private static final int EFFORT = 1_000_000;

  /** The same, for a question that can only make a proof shorter. */
  private static final int GLANCE = 100_000;

  /** What a question is charged, beyond Z3's own count, for itself and for each guess in it. */
  private static final int QUESTION_COST = 10_000;

  private static final int GUESS_COST = 50;

  /** With more guesses than this, and none that must survive, speed matters more than any one. */
  private static final int FEW = 20;

  private final Behaviour behaviour;
  private final Smt smt;
  private long spent;
  private long overhead;
  private long limit;
  private List<String> obstacle = List.of();

  /**
   * A kind of state or step to ask about.
   *
   * @param to what holds after the step; null to ask about a single state
   * @param facts invariants that hold in every state
   */
  public record Topic(Scope scope, Expr from, @Nullable Expr to, List<Guess> facts) {}

  public Sieve(LooModule module) {
    behaviour = new Behaviour(module);
    smt = behaviour.words.smt;
  }

  /** Allows that much more work, in Z3's units. After it, every answer is the cautious one. */
  public void allow(long work) {
    limit = spent + work;
    obstacle = List.of();
  }

  /** The counter-model that ended the latest attempt, if one did. */
  public List<String> obstacle() {
    return obstacle;
  }

  public boolean isExhausted() {
    return spent >= limit;
  }

  /** The parts of the module's code that are only bounded. */
  public Set<String> approximations() {
    Set<String> all = new LinkedHashSet<>();
    behaviour.allSteps().forEach(step -> all.addAll(step.approximations()));
    return all;
  }

  /** The guesses that hold when {@code main} starts. */
  public List<Guess> initially(List<Guess> guesses) {
    State first = behaviour.firstState();
    return sift(List.of(living -> new Situation(Scope.EMPTY, first)), guesses, List.of());
  }

  /**
   * The most guesses that hold in the topic's state, or that its steps keep if they all hold before
   * (Houdini's algorithm). It gives none as soon as one of those needed falls.
   */
  public List<Guess> survivors(Topic topic, List<Guess> guesses, List<Guess> needed) {
    List<Function<List<Guess>, Situation>> cases = new ArrayList<>();
    for (Supplier<Situation> each : situations(topic)) {
      cases.add(
          living -> {
            Situation situation = each.get();
            situation.assume(
                situation.throughout(state -> all(state, topic.facts(), fact -> smt.yes)));
            if (topic.to() != null) {
              situation.assume(all(situation.before, living, guess -> smt.yes));
            }
            return situation;
          });
    }
    return sift(cases, guesses, needed);
  }

  private List<Guess> sift(
      List<Function<List<Guess>, Situation>> cases, List<Guess> guesses, List<Guess> needed) {
    List<Guess> living = guesses;
    for (int i = 0, clean = 0; clean < cases.size() && !living.isEmpty(); ) {
      Trial trial = new Trial(cases.get(i), living, needed);
      Set<Guess> broken = broken(trial, living, needed.isEmpty() && living.size() > FEW);
      if (isExhausted() || needed.stream().anyMatch(broken::contains)) {
        return List.of();
      } else if (broken.isEmpty()) {
        clean++;
        i = (i + 1) % cases.size();
      } else {
        clean = 0;
        living = living.stream().filter(guess -> !broken.contains(guess)).toList();
      }
    }
    return living;
  }

  private record Trial(
      Function<List<Guess>, Situation> situation, List<Guess> living, List<Guess> needed) {}

  /** Some of the guesses that may fail in the trial's last state; none only if all hold. */
  private Set<Guess> broken(Trial trial, List<Guess> guesses, boolean rough) {
    Situation situation = trial.situation().apply(trial.living());
    Map<Guess, Term> failures = failures(situation, guesses);
    try (Query query = situation.query(EFFORT, smt.any(List.copyOf(failures.values())))) {
      if (rough) {
        query.roughly();
      }
      Query.Answer answer = ask(query, List.of(), trial.living().size());
      if (answer == Query.Answer.IMPOSSIBLE) {
        return Set.of();
      } else if (answer == Query.Answer.POSSIBLE) {
        failures.values().removeIf(fails -> !query.holds(fails));
        List<Expr> lost =
            trial.needed().stream().filter(failures::containsKey).map(Guess::closed).toList();
        if (!lost.isEmpty()) {
          obstacle = new CounterModel(situation, query).lines(lost, lost);
        }
        return failures.isEmpty() ? Set.copyOf(guesses) : failures.keySet();
      }
    }
    if (!rough) {
      return broken(trial, guesses, true);
    } else if (guesses.size() == 1 || isExhausted()) {
      return Set.copyOf(guesses);
    }
    int half = guesses.size() / 2;
    Set<Guess> later = broken(trial, guesses.subList(half, guesses.size()), true);
    return later.isEmpty() ? broken(trial, guesses.subList(0, half), true) : later;
  }

  /** For each guess, that it fails afterwards, as a term that a model can evaluate. */
  private Map<Guess, Term> failures(Situation situation, List<Guess> guesses) {
    Map<Guess, Term> failures = new LinkedHashMap<>();
    for (var group : Guess.grouped(guesses).entrySet()) {
      Map<String, Value> witness = situation.after.fresh(group.getKey());
      Term inRange = situation.after.inRange(group.getKey(), witness);
      Reading reading = situation.after.with(witness);
      for (Guess guess : group.getValue()) {
        Term fails = inRange.and(reading.truth(guess.body()).not());
        failures.put(guess, fails.isQuantified() ? selector(situation, fails) : fails);
      }
    }
    return failures;
  }

  /**
   * Adds to {@code used} a few of the topic's facts, and of the hypotheses about the state before,
   * that make the topic impossible. Earlier guesses are preferred. False if it can't be done.
   */
  public boolean ruleOut(Topic topic, List<Guess> hypotheses, Set<Guess> used) {
    List<Guess> offered = Stream.concat(hypotheses.stream(), topic.facts().stream()).toList();
    for (Supplier<Situation> each : situations(topic)) {
      List<Guess> spare = offered.stream().filter(guess -> !used.contains(guess)).toList();
      if (!(ruleOut(
              each.get(), topic, hypotheses, List.of(), used, spare.isEmpty() ? EFFORT : GLANCE)
          || (!spare.isEmpty() && ruleOut(each.get(), topic, hypotheses, spare, used, EFFORT)))) {
        return false;
      }
    }
    return true;
  }

  private boolean ruleOut(
      Situation situation,
      Topic topic,
      List<Guess> hypotheses,
      List<Guess> spare,
      Set<Guess> used,
      int effort) {
    Map<Guess, Term> switches = new LinkedHashMap<>();
    spare.forEach(guess -> switches.put(guess, smt.fresh(Sort.BOOL)));
    Function<Guess, Term> isOn = g -> switches.getOrDefault(g, smt.truth(used.contains(g)));
    situation.assume(all(situation.before, hypotheses, isOn));
    situation.assume(situation.throughout(state -> all(state, topic.facts(), isOn)));
    try (Query query = situation.query(effort)) {
      List<Term> core = List.copyOf(switches.values());
      Query.Answer answer = isExhausted() ? Query.Answer.UNDECIDED : ask(query, core, core.size());
      if (answer == Query.Answer.POSSIBLE && effort == EFFORT) {
        List<Expr> after = Stream.ofNullable(topic.to()).toList();
        obstacle = new CounterModel(situation, query).lines(List.of(topic.from()), after);
      }
      if (answer != Query.Answer.IMPOSSIBLE) {
        return false;
      }
      core = query.core(core);
      query.limit(GLANCE);
      for (Term dropped : reversed(core)) {
        List<Term> fewer = core.stream().filter(other -> other != dropped).toList();
        if (!fewer.isEmpty() && ask(query, fewer, 0) == Query.Answer.IMPOSSIBLE) {
          core = fewer;
        }
      }
      switches.values().retainAll(core);
      used.addAll(switches.keySet());
      return true;
    }
  }

  private static List<Term> reversed(List<Term> terms) {
    List<Term> reversed = new ArrayList<>(terms);
    Collections.reverse(reversed);
    return reversed;
  }

  private List<Supplier<Situation>> situations(Topic topic) {
    Expr to = topic.to();
    if (to == null) {
      return List.of(() -> from(new Situation(topic.scope(), behaviour.anyState), topic));
    }
    List<Supplier<Situation>> all = new ArrayList<>();
    for (Transition step : behaviour.allSteps()) {
      all.add(
          () -> {
            Situation situation = from(new Situation(topic.scope(), step), topic);
            situation.assume(situation.after.truth(to));
            return situation;
          });
    }
    return all;
  }

  private static Situation from(Situation situation, Topic topic) {
    situation.assume(situation.before.truth(topic.from()));
    return situation;
  }

  /** A constant that can be true only if the formula is. */
  private Term selector(Situation situation, Term formula) {
    Term selector = smt.fresh(Sort.BOOL);
    situation.assume(selector.implies(formula));
    return selector;
  }

  /** The guesses that are switched on, under one quantifier for each list of variables. */
  private Term all(Reading state, List<Guess> guesses, Function<Guess, Term> isOn) {
    List<Term> groups = new ArrayList<>();
    for (var group :
        Guess.grouped(guesses.stream().filter(g -> isOn.apply(g) != smt.no).toList()).entrySet()) {
      Function<Reading, Term> body =
          inner ->
              smt.all(
                  group.getValue().stream()
                      .map(guess -> isOn.apply(guess).implies(inner.truth(guess.body())))
                      .toList());
      groups.add(state.quantified(true, group.getKey(), body));
    }
    return smt.all(groups);
  }

  private Query.Answer ask(Query query, List<Term> assumptions, int guesses) {
    Query.Answer answer = query.check(assumptions);
    overhead += QUESTION_COST + (long) GUESS_COST * guesses;
    spent = query.workSoFar() + overhead;
    return answer;
  }

  @Override
  public void close() {
    behaviour.close();
  }
}
