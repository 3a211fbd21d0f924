package org.necessity.generators.tape;

import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Kind;
import org.necessity.bytecode.subject.Ref;
import org.necessity.bytecode.subject.RefList;
import org.necessity.bytecode.subject.World;

/** The objects that the client can use now. Its external objects all share them. */
final class Hand {
  private final World world;
  private final RefList[] pools;

  /** The held objects that have operations. */
  final RefList receivers = new RefList();

  /** The receiver of {@code main}, then the attackers. The client never lets go of these. */
  final RefList actors = new RefList();

  Hand(World world, int kinds) {
    this.world = world;
    pools = new RefList[kinds];
    for (int kind = 0; kind < kinds; kind++) {
      pools[kind] = new RefList();
    }
  }

  RefList pool(int kind) {
    return pools[kind];
  }

  static boolean has(Ref ref) {
    return (ref.holders() & Ref.MAIN) != 0;
  }

  /** The object of a kind that an index stands for, or null if none is held. */
  @Nullable Ref pick(int kind, long index) {
    RefList pool = pools[kind];
    int size = pool.size();
    if (size == 0) {
      return null;
    }
    return pool.get(index >= 0 && index < size ? (int) index : Math.floorMod(index, size));
  }

  /** Takes up an object, which the attackers in {@code storers} also store. */
  void take(Ref ref, int storers) {
    if (!has(ref)) {
      for (int kind : ref.shape.kinds) {
        pools[kind].add(ref);
      }
      if (ref.shape.operations.length > 0) {
        receivers.add(ref);
      }
    }
    world.setHolders(ref, ref.holders() | Ref.MAIN | storers);
  }

  /** Lets go of a held object, which from now on only {@code storers} have. */
  void release(Ref ref, int storers) {
    for (int kind : ref.shape.kinds) {
      pools[kind].remove(ref);
    }
    if (ref.shape.operations.length > 0) {
      receivers.remove(ref);
    }
    world.setHolders(ref, storers);
  }

  /** Adds an external object that can make calls and hold others. */
  void enrol(Ref actor) {
    world.appoint(actor, 1 << actors.size());
    actors.add(actor);
    take(actor, 0);
  }

  void clear() {
    RefList all = pools[Kind.OBJECT];
    for (int i = all.size() - 1; i >= 0; i--) {
      for (int kind : all.get(i).shape.kinds) {
        pools[kind].resize(0);
      }
    }
    receivers.resize(0);
    actors.resize(0);
  }
}
