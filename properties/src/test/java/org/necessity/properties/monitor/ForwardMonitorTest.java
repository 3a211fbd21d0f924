package org.necessity.properties.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.Supplier;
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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from c.n == m && m > 5 to c.n < m onlyIf c.peer == null",
        "from c.n == m && c.on to c.n < m onlyIf c.peer != d",
        "from c.peer == d && c.n == m next c.n != m onlyIf !c.on",
        "from c.n == m to c.n < m onlyIf !access(c, 7)"
      })
  void itCountsTheStatesWhereFromHeldThoughItSkipsLawfulBindings(String claim) {
    String module =
        """
        module M
        class C {
          field n: int
          field on: bool
          field peer: C
          method set(n: int) { this.n := n }
          method flip() { this.on := !this.on }
          method link(peer: C) { this.peer := peer }
        }
        spec S(c: C, d: C, m: int)\s""";
    LooSubject subject =
        new LooSubject(new LooReferee(Loo.load(new Source("m.loo", module + claim))));
    Random random = new Random(1);
    for (int run = 0; run < 60; run++) {
      compare(subject, callsAmong(run % 6 == 0 ? 9 : 3, random));
    }
    assertThat(violations).isBetween(1, 59);
  }

  private static Client callsAmong(int objects, Random random) {
    StringBuilder text = new StringBuilder("client main {");
    for (int i = 0; i < objects; i++) {
      text.append(" c%d := new C()".formatted(i));
    }
    for (int i = 0; i < 16; i++) {
      text.append(" c").append(random.nextInt(objects));
      text.append(
          switch (random.nextInt(6)) {
            case 0 -> ".flip()";
            case 1 -> ".link(c" + random.nextInt(objects) + ")";
            default -> ".set(" + random.nextInt(8) + ")";
          });
    }
    return Loo.parseClient(new Source("c.loo", text + " }"));
  }

  private void compare(LooSubject subject, Client client) {
    LooModule module = subject.referee().module();
    CompiledClient compiled = new CompiledClient(subject, client);
    for (int index = 0; index < module.specs().size(); index++) {
      Spec spec = module.specs().get(index);
      if (subject.integerPlan(index).stream().noneMatch(c -> Monitor.reads(c, Choice.When.LATER))) {
        int expected = subject.referee().judge(client, spec).map(v -> v.to().index()).orElse(NEVER);
        violations += expected == NEVER ? 0 : 1;
        Supplier<String> story = () -> Printer.print(module) + Printer.print(client) + spec.name();
        Alarm quick = new Alarm(subject, index, false);
        Alarm complete = new Alarm(subject, index, true);
        assertThat(quick.state(compiled)).as(story).isEqualTo(expected);
        assertThat(complete.state(compiled)).as(story).isEqualTo(expected);
        assertThat(quick.fromHeld).as(story).isEqualTo(complete.fromHeld);
      }
    }
  }

  /** Shows one monitor every state of a run. */
  private static final class Alarm implements CompiledClient.Observer {
    private final Subject subject;
    private final int index;
    private final boolean countsEffects;
    private final World world;
    private @Nullable Monitor monitor;
    private int states;

    /** Counted up to the state before the alarm. */
    long fromHeld;

    /** A monitor that counts effects tries every binding in every state. */
    Alarm(Subject subject, int index, boolean countsEffects) {
      this.countsEffects = countsEffects;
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
        monitor.countsEffects = countsEffects;
        monitor.reset();
      }
      if (monitor.look()) {
        return false;
      }
      monitor.commit();
      fromHeld = monitor.fromHeld;
      states++;
      return true;
    }
  }
}
