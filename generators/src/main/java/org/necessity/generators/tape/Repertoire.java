package org.necessity.generators.tape;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.necessity.bytecode.subject.Catalog;
import org.necessity.bytecode.subject.Kind;
import org.necessity.bytecode.subject.Operation;

/** A catalog in flat arrays, for the hot loop. */
final class Repertoire {
  final Catalog catalog;
  final int[][] params;
  final int[] receivers;
  final int[] results;
  final Kind[] kinds;

  /** By kind, whether its values travel as integers. */
  final boolean[] numeric;

  /** By kind, whether its values are references, and so may be null. */
  final boolean[] nullable;

  /** The operations that need no receiver. */
  final int[] starters;

  /** The most arguments of any operation or callback, and at least the one that a return has. */
  final int arity;

  private final int[] references;

  Repertoire(Catalog catalog) {
    this.catalog = catalog;
    List<Operation> operations = catalog.operations();
    params = new int[operations.size()][];
    receivers = new int[operations.size()];
    results = operations.stream().mapToInt(Operation::result).toArray();
    int most = 1;
    for (int i = 0; i < params.length; i++) {
      params[i] = ArrayUtils.toPrimitive(operations.get(i).params().toArray(new Integer[0]));
      receivers[i] = operations.get(i).receiver();
      most = Math.max(most, params[i].length);
    }
    for (Operation callback : catalog.callbacks()) {
      most = Math.max(most, callback.params().size());
    }
    arity = most;
    kinds = catalog.kinds().toArray(new Kind[0]);
    numeric = new boolean[kinds.length];
    nullable = new boolean[kinds.length];
    for (int i = 0; i < kinds.length; i++) {
      nullable[i] = kinds[i].sort() == Kind.Sort.REFERENCE;
      numeric[i] = kinds[i].sort() == Kind.Sort.INTEGER || kinds[i].sort() == Kind.Sort.BOOLEAN;
    }
    references = new int[params.length];
    for (int i = 0; i < params.length; i++) {
      references[i] = receivers[i] == Kind.NONE ? 0 : 1;
      for (int j = 0; j < Math.min(params[i].length, Integer.SIZE - 1); j++) {
        references[i] |= numeric[params[i][j]] ? 0 : 2 << j;
      }
    }
    starters = IntStream.range(0, params.length).filter(i -> receivers[i] == Kind.NONE).toArray();
  }

  /** A bit for each of a move's operands that may name an object, from bit 0 for the receiver. */
  int references(long what) {
    return what >= 0 ? references[(int) what] : what == Move.DROP || what == Move.PASS ? 1 : 0;
  }

  Tape blankTape() {
    return new Tape(Move.ARGS + arity, 64);
  }

  /** The nearest value of an integer or boolean kind. */
  long clamp(int kind, long value) {
    return Math.max(kinds[kind].min(), Math.min(kinds[kind].max(), value));
  }
}
