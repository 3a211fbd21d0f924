package org.necessity.bytecode.loo;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.necessity.bytecode.loo.support.CallPattern;
import org.necessity.bytecode.loo.support.ClientMain;
import org.necessity.bytecode.loo.support.Run;
import org.necessity.bytecode.loo.support.Stage;
import org.necessity.bytecode.subject.Machine;
import org.necessity.bytecode.subject.Outcome;
import org.necessity.bytecode.subject.Probes;
import org.necessity.bytecode.subject.World;
import org.necessity.runtime.source.BadInputException;
import org.necessity.runtime.source.Diagnostic;
import org.necessity.runtime.syntax.Client;

/**
 * A whole client, compiled to JVM classes in a package and a class loader of its own. It goes
 * through the same visible states as on the interpreter.
 */
public final class CompiledClient {
  /** Sees each visible state of a run. */
  @FunctionalInterface
  public interface Observer {
    /**
     * Reads the state through the world and the machine's specs. Holders and the pending call are
     * exact, but the pending operation's number is not the catalog's.
     *
     * @return whether the run goes on
     */
    boolean state(Machine machine);
  }

  private final LooSubject subject;
  private final GeneratedClasses classes;
  private final List<CallPattern> patterns;

  /**
   * Compiles a client of a subject.
   *
   * @throws BadInputException if it may not run against the module, or is too large for the JVM
   */
  public CompiledClient(LooSubject subject, Client client) {
    List<Diagnostic> errors = subject.referee().check(client);
    if (!errors.isEmpty()) {
      throw new BadInputException(errors);
    }
    this.subject = subject;
    ClientCompiler compiler =
        new ClientCompiler(subject.referee().module(), subject.border(), client);
    classes = new GeneratedClasses(subject.classes(), compiler.compile());
    patterns = compiler.patterns();
  }

  /** Runs it in an empty world: to its end, until it is stuck, or until the observer ends it. */
  public Outcome run(World world, Probes probes, Observer observer) {
    int arity = patterns.stream().mapToInt(pattern -> pattern.kinds().size()).max().orElse(0);
    AtomicReference<Machine> machine = new AtomicReference<>();
    Stage stage = new Stage(arity, () -> observer.state(Objects.requireNonNull(machine.get())));
    Run run = subject.newRun(world, probes, stage);
    stage.host(run);
    machine.set(subject.start(run, patterns));
    classes.instantiate(ClientCompiler.MAIN, ClientMain.class).run(run.newObject(), run);
    return run.stuck == null ? Outcome.DONE : run.stuck;
  }

  GeneratedClasses classes() {
    return classes;
  }
}
