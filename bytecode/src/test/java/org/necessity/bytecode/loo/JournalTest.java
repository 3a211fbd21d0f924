package org.necessity.bytecode.loo;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.necessity.bytecode.subject.Machine;
import org.necessity.bytecode.subject.Outcome;
import org.necessity.bytecode.subject.Ref;

class JournalTest {
  private final Driver driver =
      new Driver(
          """
          class Store {
            field n: int
            field set: bool
            field last: Object
            field counts: map<int, int>
            field owners: map<int, map<Object, Object>>
            method put(key: int, value: int, owner: Object) {
              this.n := value
              this.set := value != 0
              this.last := owner
              this.counts[key] := value
              this.owners[key][this] := owner
              require value >= 0
            }
            method count(key: int): int { return this.counts[key] }
          }
          spec Blank(s: Store)
            always s.n == 0 && !s.set && s.last == null && sum(s.counts) == 0 && s.owners[1][s] == null
          spec Seven(s: Store, o: Object)
            always s.n == 7 && s.set && s.last == o && sum(s.counts) == 7 && s.owners[1][s] == o
          """);
  private final Machine machine = driver.machine;
  private final Ref store = driver.make("Store");

  @Test
  void aWriteThatChangesNothingLeavesTheMark() {
    driver.done("Store.put", store, 1, 0, null);
    assertThat(machine.mark()).isZero();

    driver.done("Store.put", store, 1, 7, driver.main);
    int mark = machine.mark();
    driver.done("Store.put", store, 1, 7, driver.main);
    assertThat(machine.mark()).isPositive().isEqualTo(mark);
  }

  @Test
  void undoTakesBackTheWritesOfAStuckStep() {
    driver.done("Store.put", store, 1, 7, driver.main);
    int mark = machine.mark();
    assertThat(driver.perform("Store.put", store, 1, -1, store)).isEqualTo(Outcome.REQUIRE);
    assertThat(driver.holds(1, store, driver.main)).isFalse();

    machine.undo(mark);

    assertThat(driver.holds(1, store, driver.main)).isTrue();
    assertThat(machine.mark()).isEqualTo(mark);
  }

  @Test
  void travelShowsEachPastHeapAndComesBack() {
    driver.done("Store.put", store, 1, 7, driver.main);
    int seven = machine.mark();
    for (int key = 0; key < 100; key++) {
      driver.done("Store.put", store, key * 64, key, store);
    }

    machine.travel(0);
    assertThat(driver.holds(0, store)).isTrue();
    machine.travel(seven);
    assertThat(driver.holds(1, store, driver.main)).isTrue();
    machine.travel(machine.mark());

    for (int key = 0; key < 100; key++) {
      assertThat(driver.done("Store.count", store, key * 64).intResult).isEqualTo(key);
    }
  }
}
