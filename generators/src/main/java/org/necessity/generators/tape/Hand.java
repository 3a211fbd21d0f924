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

  /** The object with an id, if there is one. */
  @Nullable Ref find(long id) {
    return id >= 0 && id < world.all().size() ? world.all().get((int) id) : null;
  }

  /** The attacker with an id, if that is one. */
  @Nullable Ref attacker(long id) {
    Ref ref = id == 0 ? null : find(id);
    return ref != null && ref.actorBit() != 0 ? ref : null;
  }

  /** The object with an id if it is held and of this kind, or else another that is, if any. */
  @Nullable Ref pick(int kind, long id) {
    Ref named = find(id);
    if (named != null && has(named) && named.hasKind(kind)) {
      return named;
    }
    RefList pool = pools[kind];
    return pool.size() == 0 ? null : pool.get(((int) id & Integer.MAX_VALUE) % pool.size());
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

  /** Shows the state after {@code main}'s last statement. No move may follow. */
  void endMain() {
    RefList all = pools[Kind.OBJECT];
    for (int i = 1; i < all.size(); i++) {
      world.setHolders(all.get(i), all.get(i).holders() & ~Ref.MAIN);
    }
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
