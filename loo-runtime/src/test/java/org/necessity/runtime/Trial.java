package org.necessity.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.necessity.runtime.check.Checker;
import org.necessity.runtime.interpret.Bindings;
import org.necessity.runtime.interpret.Evaluator;
import org.necessity.runtime.interpret.Interpreter;
import org.necessity.runtime.interpret.Run;
import org.necessity.runtime.interpret.State;
import org.necessity.runtime.referee.LooReferee;
import org.necessity.runtime.referee.Violation;
import org.necessity.runtime.source.Source;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Printer;
import org.necessity.runtime.syntax.Spec;

/** A module and a client, written inside a test. */
public record Trial(LooModule module, Client client) {
  /** Takes the declarations of each, without their headers. */
  public static Trial of(String module, String client) {
    Trial trial =
        new Trial(load(module), Loo.parseClient(new Source("client", "client " + client)));
    assertThat(Checker.check(trial.module, trial.client)).isEmpty();
    return trial;
  }

  public static LooModule load(String declarations) {
    return Loo.load(new Source("module", "module M " + declarations));
  }

  public Run run() {
    return Interpreter.run(module, client);
  }

  /** Parses and checks what follows a spec's name. */
  public Spec spec(String text) {
    List<Spec> specs =
        Loo.load(new Source("spec", Printer.print(module) + "\nspec Tried " + text)).specs();
    return specs.get(specs.size() - 1);
  }

  public Optional<Violation> judge(String spec) {
    return new LooReferee(module).judge(client, spec(spec));
  }

  /** One letter for each visible state: T where it holds, F where it fails, ? if undecided. */
  public String truths(String assertion) {
    Expr expr = spec("always " + assertion).claim().invariant();
    Evaluator evaluator = new Evaluator(module);
    StringBuilder letters = new StringBuilder();
    for (State state : run().states()) {
      boolean holds = evaluator.holds(expr, state, Bindings.NONE);
      letters.append(holds ? 'T' : evaluator.fails(expr, state, Bindings.NONE) ? 'F' : '?');
    }
    return letters.toString();
  }

  public char atEnd(String assertion) {
    String truths = truths(assertion);
    return truths.charAt(truths.length() - 1);
  }
}
