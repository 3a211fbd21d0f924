package org.necessity.runtime.interpret;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.Stmt;

/** A run in the making: its objects and states so far, and what it may still spend. */
final class Recording {
  /** A client may loop for ever. Its run is cut off here, and the states so far count. */
  static final int MOST_STEPS = 100_000;

  /** The fuel of all the steps of a run together. */
  static final long MOST_FUEL = 50L * StepLimits.FUEL;

  final List<Instance> objects = new ArrayList<>();
  final List<State> states = new ArrayList<>();
  final Remainder.Reads reads = new Remainder.Reads();

  /** The client's statement that the present step belongs to. */
  @Nullable Position statement;

  private final List<Exchange> exchanges = new ArrayList<>();
  private int burntInStep;
  long burntInRun;

  /** The index of the next visible state. */
  int now() {
    return states.size();
  }

  Instance create(@Nullable ClassDecl type, boolean external) {
    Instance made = new Instance(objects.size(), type, external);
    objects.add(made);
    return made;
  }

  void exchange(Frame caller, Instance callee, String method, List<Object> values, boolean back) {
    if (caller.self.external() || callee.external()) {
      exchanges.add(new Exchange(caller.self, callee, method, values, back));
    }
  }

  /** Ends a step, in an external frame, and starts the step of {@code next}. */
  void visit(Frame frame, @Nullable Stmt next) {
    if (now() > MOST_STEPS) {
      throw new Stuck("the limit of " + MOST_STEPS + " steps in a run");
    }
    states.add(new State(this, frame.standing(), statement, next, List.copyOf(exchanges)));
    exchanges.clear();
    burntInStep = 0;
    if (next != null) {
      statement = next.at();
    }
  }

  void burnFuel(Position at) {
    if (++burntInStep > StepLimits.FUEL) {
      throw new Stuck("running out of fuel", at);
    } else if (++burntInRun > MOST_FUEL) {
      throw new Stuck("the limit of " + MOST_FUEL + " units of fuel in a run");
    }
  }
}
