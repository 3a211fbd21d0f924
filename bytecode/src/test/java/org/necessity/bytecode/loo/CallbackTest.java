package org.necessity.bytecode.loo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.necessity.bytecode.subject.Outcome;
import org.necessity.bytecode.subject.Ref;
import org.necessity.runtime.interpret.StepLimits;

class CallbackTest {
  private final Driver driver =
      new Driver(
          """
          external method offer(price: int, shop: Shop): Shop
          class Shop {
            method sell(buyer: Object, price: int): Shop { return buyer.offer(price, this) }
          }
          """);
  private final Ref shop = driver.make("Shop");
  private final Ref attacker = driver.machine.newExternal(0);

  @Test
  void theAdversaryMayReenterAndItsOuterCallStaysAsItWas() {
    List<Long> prices = new ArrayList<>();
    driver.adversary =
        callback -> {
          if (callback.ints[0] > 1) {
            driver.done("Shop.sell", shop, attacker, callback.ints[0] - 1);
          }
          prices.add(callback.ints[0]);
          callback.refResult = callback.refs[1];
          return true;
        };

    assertThat(driver.done("Shop.sell", shop, attacker, 3).refResult).isSameAs(shop);
    assertThat(prices).containsExactly(1L, 2L, 3L);
  }

  @Test
  void onlyAnAttackerAnswers() {
    assertThat(driver.perform("Shop.sell", shop, driver.main, 1)).isEqualTo(Outcome.TYPE);
    assertThat(driver.perform("Shop.sell", shop, shop, 1)).isEqualTo(Outcome.TYPE);
    assertThat(driver.perform("Shop.sell", shop, null, 1)).isEqualTo(Outcome.NULL);
  }

  @Test
  void anAnswerOfTheWrongClassIsStuck() {
    driver.adversary =
        callback -> {
          callback.refResult = attacker;
          return true;
        };
    assertThat(driver.perform("Shop.sell", shop, attacker, 1)).isEqualTo(Outcome.TYPE);
  }

  @Test
  void endlessReentryMeetsTheBoundOnFramesOfBothSides() {
    List<Outcome> outcomes = new ArrayList<>();
    driver.adversary =
        callback -> {
          outcomes.add(driver.perform("Shop.sell", shop, attacker, 1));
          return false;
        };

    assertThat(driver.perform("Shop.sell", shop, attacker, 1)).isEqualTo(Outcome.ABANDONED);
    assertThat(outcomes).hasSize(StepLimits.DEPTH / 2).startsWith(Outcome.FUEL, Outcome.ABANDONED);
  }
}
