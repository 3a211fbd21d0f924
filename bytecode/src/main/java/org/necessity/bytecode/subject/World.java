package org.necessity.bytecode.subject;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The part of a state that is the same for every subject: its objects and who holds them. */
public final class World {
  private final RefList all = new RefList();
  private final RefList externals = new RefList();
  private final RefList[] byKind;
  private int[] holderLog = new int[64];
  private int holderMark;
  private int made;
  private Changes[] followers = new Changes[4];
  private int followerCount;
  private long changed;

  /** The operation that the next statement performs, or null if it is not one. */
  public @Nullable Call pending;

  public World(Catalog catalog) {
    byKind = new RefList[catalog.kinds().size()];
    Arrays.setAll(byKind, kind -> kind == Kind.OBJECT ? all : new RefList());
  }

  /** Every object made so far, oldest first. */
  public RefList all() {
    return all;
  }

  public RefList externals() {
    return externals;
  }

  public RefList ofKind(int kind) {
    return byKind[kind];
  }

  /** Records a new object, which nobody holds yet. */
  public void add(Ref ref) {
    ref.id = all.size();
    ref.changeBit = Changes.bit(ref.id);
    ref.scalarBit = Changes.scalarBit(ref.id);
    changed |= ref.changeBit | Changes.POPULATION;
    enlist(ref);
    made = all.size();
  }

  private void enlist(Ref ref) {
    for (int kind : ref.shape.kinds) {
      byKind[kind].add(ref);
    }
    if (ref.shape.external) {
      externals.add(ref);
    }
  }

  /** Makes an external object one that can hold others. */
  public void appoint(Ref actor, int bit) {
    actor.actorBit = bit;
  }

  public void setHolders(Ref ref, int holders) {
    if (ref.holders != holders) {
      if (holderMark == holderLog.length) {
        holderLog = Arrays.copyOf(holderLog, holderMark * 2);
      }
      holderLog[holderMark++] = ref.id;
      holderLog[holderMark++] = ref.holders ^ holders;
      ref.holders = holders;
      changed |= ref.changeBit;
    }
  }

  /** Notes a change, by its bits in the masks of {@link Changes}. */
  public void touch(long bits) {
    changed |= bits;
  }

  /** Keeps a record up to date until the world is cleared. */
  void follow(Changes follower) {
    for (int i = 0; i < followerCount; i++) {
      if (followers[i] == follower) {
        return;
      }
    }
    if (followerCount == followers.length) {
      followers = Arrays.copyOf(followers, followerCount * 2);
    }
    followers[followerCount++] = follower;
  }

  /** Tells the followers what they don't know yet. */
  void publish() {
    if (changed != 0) {
      for (int i = 0; i < followerCount; i++) {
        followers[i].mask |= changed;
      }
      changed = 0;
    }
  }

  /** A mark that grows with every change of holders. */
  public int holderMark() {
    return holderMark;
  }

  /** Undoes the changes of holders between two marks; a second call redoes them. */
  public void toggleHolders(int fromMark, int toMark) {
    for (int i = fromMark; i < toMark; i += 2) {
      all.get(holderLog[i]).holders ^= holderLog[i + 1];
    }
  }

  /** Shows only the oldest {@code count} objects, or shows hidden ones again. */
  public void show(int count) {
    while (all.size() > count) {
      Shape shape = all.get(all.size() - 1).shape;
      for (int kind : shape.kinds) {
        byKind[kind].resize(byKind[kind].size() - 1);
      }
      if (shape.external) {
        externals.resize(externals.size() - 1);
      }
    }
    while (all.size() < Math.min(count, made)) {
      enlist(all.get(all.size()));
    }
  }

  /** Forgets all but the oldest {@code count} objects. */
  public void truncate(int count) {
    show(count);
    made = all.size();
  }

  public void clear() {
    // With few kinds, emptying every list is quicker than taking out each object.
    if (byKind.length <= all.size() * 2) {
      for (RefList list : byKind) {
        list.resize(0);
      }
      externals.resize(0);
    }
    truncate(0);
    holderMark = 0;
    followerCount = 0;
    pending = null;
  }

  /** Whether an external object has access to an object, as far as the search keeps track. */
  public boolean access(Ref external, Ref held) {
    if ((held.holders & external.actorBit) != 0) {
      return true;
    }
    Call next = pending;
    if (next == null || next.caller != external) {
      return false;
    }
    for (Object argument : next.refs) {
      if (argument == held) {
        return true;
      }
    }
    return held == external || held == next.receiver;
  }
}
