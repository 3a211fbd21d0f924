package org.necessity.properties.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.necessity.bytecode.loo.CompiledClient;
import org.necessity.bytecode.loo.LooSubject;
import org.necessity.bytecode.programs.RandomModule;
import org.necessity.bytecode.subject.Machine;
import org.necessity.bytecode.subject.Outcome;
import org.necessity.bytecode.subject.Probes;
import org.necessity.bytecode.subject.Subject;
import org.necessity.bytecode.subject.World;
import org.necessity.generators.tape.Dice;
import org.necessity.runtime.Loo;
import org.necessity.runtime.integers.Choice;
import org.necessity.runtime.referee.LooReferee;
import org.necessity.runtime.source.Source;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Mentions;
import org.necessity.runtime.syntax.Printer;
import org.necessity.runtime.syntax.Spec;

/** The monitor that looks only at what changed, against the judge, on whole compiled clients. */
class ForwardMonitorTest {
  private static final int MODULES = Integer.getInteger("monitor.modules", 60);
  private static final int NEVER = -1;

  private int violations;

  @Test
  void itRaisesItsAlarmInTheVeryStateWhereTheJudgeDoes() {
    for (int seed = 0; seed < MODULES; seed++) {
      RandomModule random = new RandomModule(seed);
      LooSubject subject = new LooSubject(new LooReferee(random.module()));
      compare(subject, random.client(seed));
      compare(subject, random.client(~seed));
    }
    assertThat(violations).isGreaterThan(MODULES / 2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "to c.n < m onlyIf false",
        "to c.n > m + 3 onlyIf false",
        "to !(m - 4 <= c.n) onlyIf c.n == 5",
        "to c.n == m - 7 && m != 3 onlyIf false",
        "to c.n < m - 2 onlyThrough c.n == 4",
        "to c.n < m onlyThrough c.n == m + 2",
        "next c.n < m - 1 onlyIf inside(c)"
      })
  void itKeepsTheObligationsThatNoOtherCovers(String claim) {
    String module =
        "module M class C { field n: int method set(n: int) { this.n := n } } "
            + "spec S(c: C, m: int) from c.n == m ";
    LooSubject subject =
        new LooSubject(new LooReferee(Loo.load(new Source("m.loo", module + claim))));
    Random random = new Random(1);
    for (int run = 0; run < 20; run++) {
      String calls =
          random
              .ints(12, -4, 8)
              .mapToObj(n -> (random.nextBoolean() ? "a" : "b") + ".set(" + n + ")")
              .collect(Collectors.joining(" "));
      compare(
          subject,
          Loo.parseClient(
              new Source("c.loo", "client main { a := new C() b := new C() " + calls + " }")));
    }
    assertThat(violations).isPositive();
  }

  private void compare(LooSubject subject, Client client) {
    LooModule module = subject.referee().module();
    CompiledClient compiled = new CompiledClient(subject, client);
    for (int index = 0; index < module.specs().size(); index++) {
      Spec spec = module.specs().get(index);
      if (subject.integerPlan(index).stream().noneMatch(c -> Monitor.reads(c, Choice.When.LATER))) {
        int expected = subject.referee().judge(client, spec).map(v -> v.to().index()).orElse(NEVER);
        violations += expected == NEVER ? 0 : 1;
        assertThat(new Alarm(subject, index).state(compiled))
            .as(() -> Printer.print(module) + Printer.print(client) + spec.name())
            .isEqualTo(expected);
      }
    }
  }

  /** Shows one monitor every state of a run. */
  private static final class Alarm implements CompiledClient.Observer {
    private final Subject subject;
    private final int index;
    private final World world;
    private @Nullable Monitor monitor;
    private int states;

    Alarm(Subject subject, int index) {
      this.subject = subject;
      this.index = index;
      world = new World(subject.catalog());
    }

    /** The index of the state in which it sees a violation. */
    int state(CompiledClient client) {
      return client.run(world, new Probes(), this) == Outcome.ABANDONED ? states : NEVER;
    }

    @Override
    public boolean state(Machine machine) {
      if (monitor == null) {
        LooModule module = subject.referee().module();
        Spec spec = module.specs().get(index);
        boolean seesCalls = Mentions.any(module, spec, Expr.Calls.class);
        monitor =
            new ForwardMonitor(
                spec,
                machine.spec(index),
                subject.integerPlan(index),
                world,
                new Dice(0),
                seesCalls);
        monitor.reset();
      }
      if (monitor.look()) {
        return false;
      }
      monitor.commit();
      states++;
      return true;
    }
  }
}
