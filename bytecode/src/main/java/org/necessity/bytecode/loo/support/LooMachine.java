package org.necessity.bytecode.loo.support;

import org.necessity.bytecode.subject.Call;
import org.necessity.bytecode.subject.Machine;
import org.necessity.bytecode.subject.Outcome;
import org.necessity.bytecode.subject.Ref;
import org.necessity.bytecode.subject.SpecCode;

/** A compiled module at work. Its generated subclass has the switches over operations and specs. */
public abstract class LooMachine implements Machine {
  private final Run run;
  private final Logic logic;

  protected LooMachine(Run run, Logic logic) {
    this.run = run;
    this.logic = logic;
  }

  /** Runs an operation, whose frame makes {@code frames} in all. */
  protected abstract void dispatch(Run shared, Call call, int frames);

  protected abstract SpecCode compiledSpec(Logic shared, int index);

  @Override
  public final void reset() {
    run.reset();
    logic.exact.clear();
  }

  @Override
  public final Ref newExternal(int attacker) {
    Ref made = new Ref(attacker < 0 ? Run.PLAIN : Run.ATTACKER);
    run.world.add(made);
    return made;
  }

  @Override
  public final Outcome perform(Call call) {
    run.startStep();
    call.refResult = null;
    dispatch(run, call, run.depth + 1);
    Outcome stuck = run.stuck;
    if (stuck == null) {
      return Outcome.DONE;
    }
    run.stuck = null;
    return stuck;
  }

  @Override
  public final SpecCode spec(int index) {
    return compiledSpec(logic, index);
  }

  @Override
  public final int mark() {
    return run.journal.size();
  }

  @Override
  public final boolean reversible() {
    return true;
  }

  @Override
  public final void undo(int mark) {
    run.journal.undo(mark);
  }

  @Override
  public final void travel(int mark) {
    run.journal.travel(mark);
  }
}
