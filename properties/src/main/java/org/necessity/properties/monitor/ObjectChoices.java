package org.necessity.properties.monitor;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Ref;
import org.necessity.bytecode.subject.RefList;
import org.necessity.bytecode.subject.World;
import org.necessity.generators.tape.Dice;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Type;

/** Goes through the bindings of a spec's object parameters, or a sample if they are too many. */
final class ObjectChoices {
  private static final int MOST = 2048;

  private final RefList[] ranges;
  private final int[] nulls;
  private final int[] digits;
  private final Dice dice;
  private boolean sampled;

  ObjectChoices(World world, int[] kinds, List<Param> params, Dice dice) {
    ranges = Arrays.stream(kinds).mapToObj(world::ofKind).toArray(RefList[]::new);
    nulls =
        params.stream()
            .filter(param -> Type.isReference(param.type()))
            .mapToInt(param -> param.orNull() ? 1 : 0)
            .toArray();
    digits = new int[kinds.length];
    this.dice = dice;
  }

  /** Starts again, and says how many times to call {@link #next}. */
  int start() {
    long count = 1;
    for (int i = 0; i < ranges.length; i++) {
      count = Math.min(MOST + 1, count * (ranges[i].size() + nulls[i]));
      digits[i] = 0;
    }
    sampled = count > MOST;
    return (int) count;
  }

  void next(@Nullable Ref[] refs) {
    boolean carry = true;
    for (int i = 0; i < ranges.length; i++) {
      RefList range = ranges[i];
      int choices = range.size() + nulls[i];
      int digit = sampled ? dice.below(choices) : digits[i];
      refs[i] = digit < range.size() ? range.get(digit) : null;
      if (carry) {
        carry = digit + 1 == choices;
        digits[i] = carry ? 0 : digit + 1;
      }
    }
  }
}
