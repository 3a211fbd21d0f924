package org.necessity.cluster;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * The part of one task's round that goes to one module.
 *
 * @param module its index in the campaign
 * @param fraction of the task's time and steps
 */
record Share(int module, double fraction) implements Serializable {
  /**
   * Divides a round among tasks so that every standing spec gets the same time. The specs are laid
   * end to end and cut into equal lengths, so a task compiles as few modules as it can.
   *
   * @param standing the number of standing specs in each module
   */
  static List<List<Share>> divide(List<Integer> standing, int tasks) {
    long total = standing.stream().mapToLong(Integer::longValue).sum();
    List<List<Share>> plan = new ArrayList<>();
    for (int task = 0; task < tasks; task++) {
      List<Share> shares = new ArrayList<>();
      long start = 0;
      for (int module = 0; module < standing.size(); module++) {
        long end = start + (long) standing.get(module) * tasks;
        long overlap = Math.min(end, (task + 1) * total) - Math.max(start, task * total);
        if (overlap > 0) {
          shares.add(new Share(module, (double) overlap / total));
        }
        start = end;
      }
      plan.add(List.copyOf(shares));
    }
    return plan;
  }
}
