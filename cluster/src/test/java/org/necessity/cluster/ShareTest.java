package org.necessity.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ShareTest {
  @Test
  void everyTaskIsFullAndEveryStandingSpecGetsTheSameTime() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 300; trial++) {
      List<Integer> standing =
          new ArrayList<>(random.ints(random.nextInt(20), 0, 6).boxed().toList());
      standing.add(1);
      int specs = standing.stream().mapToInt(Integer::intValue).sum();
      int tasks = random.nextInt(1, 50);

      List<List<Share>> plan = Share.divide(standing, tasks);

      double[] received = new double[standing.size()];
      for (List<Share> task : plan) {
        assertThat(task.stream().mapToDouble(Share::fraction).sum()).isCloseTo(1, within(1e-9));
        task.forEach(share -> received[share.module()] += share.fraction());
      }
      for (int module = 0; module < received.length; module++) {
        assertThat(received[module])
            .isCloseTo((double) standing.get(module) * tasks / specs, within(1e-9));
      }
      assertThat(plan.stream().mapToInt(List::size).sum()).isLessThan(tasks + standing.size());
    }
  }
}
