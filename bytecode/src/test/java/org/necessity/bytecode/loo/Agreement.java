package org.necessity.bytecode.loo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.necessity.bytecode.subject.LongList;
import org.necessity.bytecode.subject.Outcome;
import org.necessity.bytecode.subject.Probes;
import org.necessity.bytecode.subject.Ref;
import org.necessity.bytecode.subject.SpecCode;
import org.necessity.bytecode.subject.World;
import org.necessity.runtime.check.Typing;
import org.necessity.runtime.integers.Choice;
import org.necessity.runtime.interpret.Bindings;
import org.necessity.runtime.interpret.Evaluator;
import org.necessity.runtime.interpret.Instance;
import org.necessity.runtime.interpret.Interpreter;
import org.necessity.runtime.interpret.Run;
import org.necessity.runtime.interpret.State;
import org.necessity.runtime.referee.LooReferee;
import org.necessity.runtime.syntax.Claim;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Printer;
import org.necessity.runtime.syntax.Spec;
import org.necessity.runtime.syntax.Type;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.util.CheckClassAdapter;

/** Runs clients of one module on the interpreter and as bytecode, and asserts that both agree. */
public final class Agreement {
  /**
   * Runs are followed to their end, but the judge is too slow to ask in every state of a long one.
   */
  private static final int STATES_COMPARED = 80;

  private static final int BINDINGS_COMPARED = 6;

  private final LooModule module;
  private final LooSubject subject;
  private final Evaluator evaluator;
  private final Map<String, Integer> seen;

  /**
   * Counts in {@code seen} what the comparisons met, so that a test can tell they were not idle.
   */
  public Agreement(LooModule module, Map<String, Integer> seen) {
    this.module = module;
    this.seen = seen;
    subject = new LooSubject(new LooReferee(module));
    evaluator = new Evaluator(module);
    verify(subject.classes());
  }

  /** ASM's verifier. The JVM's own sees every class that is loaded. */
  private static void verify(GeneratedClasses classes) {
    StringWriter errors = new StringWriter();
    for (byte[] file : classes.files().values()) {
      CheckClassAdapter.verify(new ClassReader(file), classes, false, new PrintWriter(errors));
    }
    assertThat(errors.toString()).isEmpty();
  }

  public void check(Client client) {
    try {
      compare(client);
    } catch (AssertionError | RuntimeException | LinkageError e) {
      throw new AssertionError(Printer.print(module) + Printer.print(client) + e.getMessage(), e);
    }
  }

  private void compare(Client client) {
    CompiledClient compiled = new CompiledClient(subject, client);
    verify(compiled.classes());
    Run run = Interpreter.run(module, client);
    Typing typing = new Typing(module, client);
    World world = new World(subject.catalog());
    Iterator<State> states = run.states().iterator();
    Outcome outcome =
        compiled.run(
            world,
            new Probes(),
            machine -> {
              assertThat(states.hasNext()).as("a state after: %s", run.reason()).isTrue();
              State state = states.next();
              if (state.index() < STATES_COMPARED || !states.hasNext()) {
                count(state.stack().stream().allMatch(Instance::external) ? "state" : "callback");
                assertThat(Heaps.of(world, typing))
                    .as("state %d", state.index())
                    .isEqualTo(Heaps.of(state));
                for (int spec = 0; spec < module.specs().size(); spec++) {
                  compare(spec, machine.spec(spec), state, world);
                }
              }
              return true;
            });
    count(outcome.name());
    assertThat(states.hasNext()).as("the interpreter goes on after: %s", outcome).isFalse();
    assertThat(outcome.stuck())
        .as("%s, %s", outcome, run.reason())
        .isEqualTo(run.stuckAt() != null);
  }

  /** It takes the bindings at a stride that differs from state to state. */
  private void compare(int index, SpecCode code, State state, World world) {
    Spec spec = module.specs().get(index);
    List<Bindings> all = new ArrayList<>();
    evaluator.bindings(spec.params(), state).forEach(all::add);
    int stride = all.size() / BINDINGS_COMPARED + 1;
    for (int i = state.index() % stride; i < all.size(); i += stride) {
      Bindings bindings = all.get(i);
      List<Ref> refs = new ArrayList<>();
      LongStream.Builder ints = LongStream.builder();
      subject.integerPlan(index).forEach(choice -> ints.add(0));
      for (Param param : spec.params()) {
        if (param.type() == Type.BOOL) {
          ints.add((boolean) bindings.get(param.name()) ? 1 : 0);
        } else if (param.type() != Type.INT) {
          refs.add(
              bindings.get(param.name()) instanceof Instance o ? world.all().get(o.id()) : null);
        }
      }
      Question question =
          new Question(spec, code, state, refs.toArray(Ref[]::new), ints.build().toArray());
      List<Bindings> expected =
          evaluator.integers(subject.integerPlan(index), state, state, bindings);
      Iterator<Bindings> each = expected.iterator();
      askForIntegers(question, subject.integerPlan(index), 0, each);
      assertThat(each.hasNext()).as("%s lacks a candidate", spec.name()).isFalse();
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // They are what SpecCode takes.
  private record Question(Spec spec, SpecCode code, State state, Ref[] refs, long[] ints) {}

  /** Both sides list the same integers in the same order, so codes need no decoding. */
  private void askForIntegers(Question q, List<Choice> plan, int choice, Iterator<Bindings> each) {
    if (choice == plan.size()) {
      assertThat(each.hasNext()).as("%s has a candidate too many", q.spec().name()).isTrue();
      Bindings bindings = each.next();
      Claim claim = q.spec().claim();
      same(q.code().from(q.refs(), q.ints()), claim.from(), q.state(), bindings);
      same(q.code().to(q.refs(), q.ints()), claim.to(), q.state(), bindings);
      same(q.code().necessary(q.refs(), q.ints()), claim.necessary(), q.state(), bindings);
      return;
    }
    LongList values = new LongList();
    plan.get(choice).candidates().stream()
        .map(Choice.Candidate::when)
        .distinct()
        .forEach(when -> q.code().candidates(choice, when, q.refs(), q.ints(), values));
    for (int i = 0; i < values.size(); i++) {
      q.ints()[choice] = values.get(i);
      askForIntegers(q, plan, choice + 1, each);
    }
  }

  private void same(boolean answer, Expr assertion, State state, Bindings bindings) {
    count(String.valueOf(answer));
    if (answer
        ? evaluator.fails(assertion, state, bindings)
        : evaluator.holds(assertion, state, bindings)) {
      throw new AssertionError(
          "in state %d, bytecode says %s for %s"
              .formatted(state.index(), answer, Printer.print(assertion)));
    }
  }

  private void count(String event) {
    seen.merge(event, 1, Integer::sum);
  }
}
