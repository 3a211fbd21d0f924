package org.necessity.bytecode.java.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.VarHandle;
import java.util.Set;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.necessity.bytecode.subject.Outcome;
import org.necessity.runtime.source.Position;

/** A step may end by itself just as the watchdog ends it. Nothing must then reach the search. */
class WatchdogTest {
  private final Guard guard =
      new Sandbox(
              new InstrumentedClasses(
                  new ClassPath(getClass().getClassLoader()), name -> false, Set.of()),
              Position.NONE)
          .guard();

  @Test
  void aStepThatEndsAsItIsStoppedIsStuckAndLeavesItsThreadAlone() throws Exception {
    MethodHandle step =
        MethodHandles.publicLookup()
            .findVirtual(Callable.class, "call", MethodType.methodType(Object.class));
    Callable<Boolean> body = this::spinUntilTimedOut;

    assertThat(guard.call(Sandbox.spread(step), new Object[] {body}, 0)).isEqualTo(Outcome.FUEL);
    assertUndisturbed();
  }

  @Test
  void soDoesAnObservation() {
    assertThatThrownBy(() -> guard.observe(this::spinUntilTimedOut, false))
        .isInstanceOf(Unobservable.class);
    assertUndisturbed();
  }

  @Test
  void anInterruptThatIsNotTheWatchdogsIsLeftForTheCaller() {
    Thread.currentThread().interrupt();

    assertThat(guard.observe(() -> true, false)).isTrue();
    assertThat(Thread.interrupted()).isTrue();
  }

  private boolean spinUntilTimedOut() {
    while (guard.timeouts() == 0) {
      VarHandle.fullFence();
    }
    return true;
  }

  private static void assertUndisturbed() {
    assertThatCode(() -> Thread.sleep(100)).doesNotThrowAnyException();
  }
}
