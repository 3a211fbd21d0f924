package org.necessity.bytecode.loo;

import static org.assertj.core.api.Assertions.assertThat;

import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Adversary;
import org.necessity.bytecode.subject.Call;
import org.necessity.bytecode.subject.Machine;
import org.necessity.bytecode.subject.Operation;
import org.necessity.bytecode.subject.Outcome;
import org.necessity.bytecode.subject.Probes;
import org.necessity.bytecode.subject.Ref;
import org.necessity.bytecode.subject.World;
import org.necessity.runtime.Loo;
import org.necessity.runtime.referee.LooReferee;
import org.necessity.runtime.source.Source;

/** Drives a compiled module as the search does, by the labels of its operations. */
final class Driver {
  final LooSubject subject;
  final World world;
  final Probes probes = new Probes();
  final Machine machine;
  final Ref main;
  Adversary adversary = callback -> true;

  Driver(String declarations) {
    subject = compile(declarations);
    world = new World(subject.catalog());
    machine = subject.start(world, probes, callback -> adversary.answer(callback));
    main = machine.newExternal(-1);
    world.appoint(main, Ref.MAIN);
    world.setHolders(main, Ref.MAIN);
  }

  static LooSubject compile(String declarations) {
    return new LooSubject(
        new LooReferee(Loo.load(new Source("test.loo", "module Test\n" + declarations))));
  }

  Call call(String label, @Nullable Ref receiver, Object... arguments) {
    Call call = new Call(arguments.length);
    call.operation =
        subject.catalog().operations().stream().map(Operation::label).toList().indexOf(label);
    call.caller = main;
    call.receiver = receiver;
    for (int i = 0; i < arguments.length; i++) {
      if (arguments[i] instanceof Number number) {
        call.ints[i] = number.longValue();
      } else {
        call.refs[i] = arguments[i];
      }
    }
    return call;
  }

  Outcome perform(String label, Ref receiver, Object... arguments) {
    return machine.perform(call(label, receiver, arguments));
  }

  Call done(String label, @Nullable Ref receiver, Object... arguments) {
    Call call = call(label, receiver, arguments);
    assertThat(machine.perform(call)).isEqualTo(Outcome.DONE);
    return call;
  }

  Ref make(String className, Object... arguments) {
    return (Ref) done("new " + className, null, arguments).refResult;
  }

  /** Whether the assertion of an {@code always} spec holds. */
  boolean holds(int spec, Ref... bindings) {
    return !machine.spec(spec).to(bindings, new long[0]);
  }
}
