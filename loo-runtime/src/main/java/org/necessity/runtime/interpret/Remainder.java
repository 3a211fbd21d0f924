package org.necessity.runtime.interpret;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Trees;

/**
 * What a frame has still to run: a block from the index {@code next} on, and then {@code outer}.
 */
record Remainder(List<Stmt> block, int next, @Nullable Remainder outer) {
  static final Remainder NOTHING = new Remainder(List.of(), 0, null);

  /** Answers which variables a remainder reads, and looks through each block only once. */
  static final class Reads {
    private final IdentityHashMap<List<Stmt>, Map<String, Integer>> lastReads =
        new IdentityHashMap<>();

    boolean contain(Remainder remainder, String variable) {
      for (Remainder part = remainder; part != null; part = part.outer) {
        if (lastReadsOf(part.block).getOrDefault(variable, -1) >= part.next) {
          return true;
        }
      }
      return false;
    }

    private Map<String, Integer> lastReadsOf(List<Stmt> block) {
      Map<String, Integer> last = lastReads.get(block);
      if (last == null) {
        last = new HashMap<>();
        for (int i = 0; i < block.size(); i++) {
          for (String variable : Trees.reads(block.get(i))) {
            last.put(variable, i);
          }
        }
        lastReads.put(block, last);
      }
      return last;
    }
  }
}
