package org.necessity.properties.jqwik;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.PerProperty;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import org.necessity.bytecode.Subjects;
import org.necessity.bytecode.subject.Subject;
import org.necessity.runtime.Loo;
import org.necessity.runtime.interpret.Instance;
import org.necessity.runtime.interpret.State;
import org.necessity.runtime.source.BadInputException;
import org.necessity.runtime.source.Source;

/** Real properties, run by jqwik's engine. Those that must fail say what they must shrink to. */
class ClientArbitrariesTest {
  private static final ClientArbitraries BAD_BANK = example("paper/bank-b");
  private static final ClientArbitraries GOOD_BANK = example("paper/bank-c");
  private static final ClientArbitraries DAO = example("paper/dao");
  private static final ClientArbitraries CROWDSALE = example("paper/crowdsale");

  private static final Subject PURSE =
      Subjects.of(
          Loo.load(
              new Source(
                  "purse.loo",
                  """
                  module Purses
                  import org.necessity.properties.jqwik.Purse
                  spec NoDebt(p: Purse) always p.coins >= 0
                  """)),
          ClientArbitrariesTest.class.getClassLoader());

  private static ClientArbitraries example(String name) {
    return ClientArbitraries.of("../examples/" + name + ".loo");
  }

  @Provide
  Arbitrary<HostileClient> badBank() {
    return BAD_BANK.clients();
  }

  @Provide
  Arbitrary<HostileClient> goodBank() {
    return GOOD_BANK.clients();
  }

  @Provide
  Arbitrary<HostileClient> dao() {
    return DAO.externalModules();
  }

  @Provide
  Arbitrary<HostileClient> crowdsale() {
    return CROWDSALE.externalModules();
  }

  @Property(seed = "1")
  @PerProperty(ShrinksToTheTheft.class)
  void findsTheTheftWithDefaultTries(@ForAll("badBank") HostileClient client) {
    client.assertRespects("RobustInside");
  }

  static final class ShrinksToTheTheft extends MustFail {
    @Override
    void check(HostileClient shrunk, Throwable failure) {
      assertThat(shrunk.size()).isEqualTo(6);
      assertThat(failure).hasMessageContainingAll("RobustInside", "account", ".transfer(");
    }
  }

  @Property(seed = "2", tries = 100)
  void theGoodBankPasses(@ForAll("goodBank") HostileClient client) {
    client.assertRespectsAll();
  }

  @Property(seed = "3")
  @PerProperty(ShrinksToOneClass.class)
  void externalModulesShrinkAcrossClasses(@ForAll("dao") HostileClient client) {
    client.assertRespects("BalanceChange");
  }

  static final class ShrinksToOneClass extends MustFail {
    @Override
    void check(HostileClient shrunk, Throwable failure) {
      assertThat(shrunk.size()).isEqualTo(4);
      assertThat(shrunk.syntax().classes()).hasSize(1);
    }
  }

  @Property(seed = "4")
  @PerProperty(ShrinksToTheBoundary.class)
  void aPropertyOfOnesOwnShrinksToo(@ForAll("crowdsale") HostileClient client) {
    for (State state : client.states()) {
      for (Instance object : state.objects()) {
        if (object.className().equals("Crowdsale")) {
          assertThat((Long) state.field(object, "raised")).isLessThan(777);
        }
      }
    }
  }

  static final class ShrinksToTheBoundary extends MustFail {
    @Override
    void check(HostileClient shrunk, Throwable failure) {
      assertThat(shrunk.toString())
          .isEqualToIgnoringWhitespace(
              "client main { crowdsale := new Crowdsale() crowdsale.invest(777) }");
    }
  }

  @Provide
  Arbitrary<HostileClient> purse() {
    return ClientArbitraries.of(PURSE).externalModules();
  }

  @Property(seed = "5")
  @PerProperty(ShrinksToAHostileRunnable.class)
  void javaClassesCanBeTheModule(@ForAll("purse") HostileClient client) {
    client.assertRespectsAll();
  }

  static final class ShrinksToAHostileRunnable extends MustFail {
    @Override
    void check(HostileClient shrunk, Throwable failure) {
      assertThat(shrunk.size()).isEqualTo(6);
      assertThat(shrunk.toString()).contains("class HostileRunnable implements Runnable");
    }
  }

  @Property(seed = "6", tries = 100)
  void everyClientOfJavaClassesMayRun(@ForAll("purse") HostileClient client) {
    assertThat(PURSE.referee().check(client.syntax())).isEmpty();
  }

  @Example
  void theStatesOfJavaClassesAreRefused() {
    HostileClient client = purse().generator(1000).next(new Random(8)).value();

    assertThatThrownBy(client::states)
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("purse.loo:2", "assertRespects");
  }

  @Example
  void theSameNumbersGiveTheSameClient() {
    for (Arbitrary<HostileClient> arbitrary : List.of(DAO.clients(), DAO.externalModules())) {
      var generator = arbitrary.generator(1000);
      HostileClient first = generator.next(new Random(5)).value();

      assertThat(generator.next(new Random(6)).value()).isNotEqualTo(first);
      assertThat(generator.next(new Random(5)).value()).isEqualTo(first);
    }
  }

  @Example
  void aMisspeltSpecIsAnErrorAndNoFinding() {
    HostileClient client = BAD_BANK.clients().generator(1000).next(new Random(7)).value();

    assertThatThrownBy(() -> client.assertRespects("RobustInsid"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("bank-b.loo", "`RobustInsid`", "RobustInside");
  }

  @Example
  void aMissingModuleIsNamed() {
    assertThatThrownBy(() -> ClientArbitraries.of("nowhere.loo"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("nowhere.loo");
  }

  abstract static class MustFail implements PerProperty.Lifecycle {
    abstract void check(HostileClient shrunk, Throwable failure);

    @Override
    public void onSuccess() {
      throw new AssertionError("the property should have been falsified");
    }

    @Override
    public PropertyExecutionResult onFailure(PropertyExecutionResult result) {
      HostileClient shrunk = (HostileClient) result.falsifiedParameters().orElseThrow().get(0);
      check(shrunk, result.throwable().orElseThrow());
      return result.mapToSuccessful();
    }
  }
}
