package org.necessity.runtime.referee;

import java.util.List;
import java.util.Optional;
import org.necessity.runtime.check.Checker;
import org.necessity.runtime.interpret.Evaluator;
import org.necessity.runtime.interpret.Interpreter;
import org.necessity.runtime.interpret.Run;
import org.necessity.runtime.interpret.State;
import org.necessity.runtime.source.Diagnostic;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Spec;

/** The referee of a Loo module: it runs a client on the interpreter, and tries every binding. */
public final class LooReferee implements Referee {
  private final LooModule module;
  private final Evaluator evaluator;

  /** Takes a module that has passed the checker. */
  public LooReferee(LooModule module) {
    this.module = module;
    this.evaluator = new Evaluator(module);
  }

  @Override
  public LooModule module() {
    return module;
  }

  @Override
  public List<Diagnostic> check(Client client) {
    return Checker.check(module, client);
  }

  @Override
  public Optional<Violation> judge(Client client, Spec spec) {
    List<State> states = Interpreter.run(module, client).states();
    return new Judge(evaluator, spec, states)
        .earliest()
        .map(breach -> new Narrator(evaluator, spec, states, breach).violation());
  }

  @Override
  public Hearing hear(Client client, Spec spec) {
    Run run = Interpreter.run(module, client);
    Judge judge = new Judge(evaluator, spec, run.states());
    boolean violated = judge.earliest().isPresent();
    return new Hearing(violated, run.states().size() + (run.fuel() + judge.tries()) / 4);
  }

  @Override
  public List<Scene> narrate(Client client, Spec spec) {
    List<State> states = Interpreter.run(module, client).states();
    return new Judge(evaluator, spec, states)
        .earliest()
        .map(breach -> new Narrator(evaluator, spec, states, breach).scenes())
        .orElse(List.of());
  }

  @Override
  public Ending ending(Client client) {
    Run run = Interpreter.run(module, client);
    return new Ending(run.states().size() - 1, run.stuckAt(), run.reason());
  }
}
