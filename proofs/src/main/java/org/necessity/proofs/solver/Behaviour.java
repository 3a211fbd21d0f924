package org.necessity.proofs.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.necessity.runtime.syntax.LooModule;

/** The states and steps of one module. The code of each entry is translated once, on demand. */
final class Behaviour implements AutoCloseable {
  final Vocabulary words;
  final State anyState;
  final Transition externalStep;
  private final Map<String, List<Transition>> steps = new HashMap<>();
  private final Map<String, BeyondReach> failures = new HashMap<>();

  Behaviour(LooModule module) {
    words = new Vocabulary(new Smt(), module);
    anyState = new State(Heap.arbitrary(words));
    externalStep = Transition.external(anyState);
  }

  /** The state in which {@code main} starts. */
  State firstState() {
    words.smt.begin();
    return new State(Heap.only(words, words.smt.fresh(Sort.REF)));
  }

  List<Transition> stepsOf(Member entry) {
    BeyondReach known = failures.get(entry.toString());
    if (known != null) {
      throw known;
    }
    words.smt.begin();
    try {
      return steps.computeIfAbsent(entry.toString(), unused -> Execution.steps(entry, anyState));
    } catch (BeyondReach failure) {
      failures.put(entry.toString(), failure);
      throw failure;
    }
  }

  /** Every step that any client can take. */
  List<Transition> allSteps() {
    List<Transition> all = new ArrayList<>();
    Member.entries(words.module).forEach(entry -> all.addAll(stepsOf(entry)));
    all.add(externalStep);
    return all;
  }

  @Override
  public void close() {
    words.smt.close();
  }
}
