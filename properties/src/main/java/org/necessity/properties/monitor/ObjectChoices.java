package org.necessity.properties.monitor;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Changes;
import org.necessity.bytecode.subject.Ref;
import org.necessity.bytecode.subject.RefList;
import org.necessity.bytecode.subject.World;
import org.necessity.generators.tape.Dice;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Type;

/** Goes through the bindings of a spec's object parameters, or a sample if they are too many. */
final class ObjectChoices {
  static final int MOST = 2048;
  private static final int FEW = 8;

  private final RefList[] ranges;

  /** For each parameter, the objects that it has been narrowed to. */
  private final RefList[] narrowed;

  private RefList[] current;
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
    narrowed = new RefList[kinds.length];
    Arrays.setAll(narrowed, parameter -> new RefList());
    current = ranges;
    digits = new int[kinds.length];
    this.dice = dice;
  }

  int parameters() {
    return ranges.length;
  }

  /** How many values a parameter can have now. */
  int count(int parameter) {
    return ranges[parameter].size() + nulls[parameter];
  }

  /** One of those values. An index keeps its meaning as objects are made. */
  @Nullable Ref value(int parameter, int index) {
    return ranges[parameter].getOrNull(index - nulls[parameter]);
  }

  /** Starts again, and says how many times to call {@link #next}. */
  int start() {
    return start(ranges);
  }

  /**
   * Like {@link #start()}, but if the bindings are many, a parameter ranges only over the objects
   * in a mask of {@link Changes}, where it has some.
   */
  int startAmong(long mask) {
    int all = start();
    if (all <= FEW) {
      return all;
    }
    for (int i = 0; i < ranges.length; i++) {
      if (!narrow(i, mask)) {
        narrow(i, Changes.EVERYTHING);
      }
    }
    return start(narrowed);
  }

  private boolean narrow(int parameter, long mask) {
    RefList range = ranges[parameter];
    narrowed[parameter].resize(0);
    for (int i = 0; i < range.size(); i++) {
      Ref object = range.get(i);
      if (((object.changeBit() | object.scalarBit()) & mask) != 0) {
        narrowed[parameter].add(object);
      }
    }
    return narrowed[parameter].size() > 0;
  }

  private int start(RefList[] chosen) {
    current = chosen;
    long count = 1;
    for (int i = 0; i < ranges.length; i++) {
      count = Math.min(MOST + 1, count * (current[i].size() + nulls[i]));
      digits[i] = 0;
    }
    sampled = count > MOST;
    return (int) count;
  }

  void next(@Nullable Ref[] refs) {
    boolean carry = true;
    for (int i = 0; i < ranges.length; i++) {
      RefList range = current[i];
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
