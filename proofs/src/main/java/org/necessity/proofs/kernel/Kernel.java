package org.necessity.proofs.kernel;

import java.util.List;
import org.necessity.proofs.solver.Ghosts;
import org.necessity.proofs.solver.Solver;
import org.necessity.runtime.check.Checker;
import org.necessity.runtime.check.Typing;
import org.necessity.runtime.source.BadInputException;
import org.necessity.runtime.source.Diagnostic;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.LooModule;

/** The logic of one module. It holds native memory until it is closed, and is for one thread. */
public final class Kernel implements AutoCloseable {
  final LooModule module;
  final Solver solver;
  final Ghosts ghosts;
  final Typing typing;

  /** Checks the module again, since the rules rest on its types, privacy and confinement. */
  public Kernel(LooModule module) {
    if (!module.imports().isEmpty()) {
      throw new IllegalArgumentException("the logic is about Loo code, not Java classes");
    }
    List<Diagnostic> errors = Checker.check(module);
    if (!errors.isEmpty()) {
      throw new BadInputException(errors);
    }
    this.module = module;
    this.solver = new Solver(module);
    this.ghosts = new Ghosts(module);
    this.typing = new Typing(module);
  }

  public LooModule module() {
    return module;
  }

  /** The per-method rules see only steps that start with a call, and end with its return. */
  public void refuseCallbacks() {
    if (solver.callsBack()) {
      throw new Refusal(
          true,
          Position.NONE,
          "the module calls an external method, and the per-method rules don't cover that",
          List.of(
              "a return from a callback runs the module's code, though nothing `calls` it",
              "help: `Step` covers every step, the ones around a callback included"));
    }
  }

  @Override
  public void close() {
    solver.close();
  }
}
