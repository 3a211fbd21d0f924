package org.necessity.proofs.solver;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.syntax.Operator;
import org.necessity.runtime.syntax.Type;

/**
 * Which objects exist and what their fields hold, as a stack of changes over an arbitrary heap.
 * Each change has a guard, the condition under which the code made it, so the branches of an {@code
 * if} never have to be merged.
 *
 * <p>What is true of every heap is built into the terms, not stated by axioms: a field holds {@code
 * null} or an existing object of its type, and nothing is stored in, or under, an object yet to be
 * made. That keeps most questions free of quantifiers.
 */
abstract class Heap {
  final Vocabulary words;
  final Smt smt;
  private final Map<Term, Term> existing = new HashMap<>();

  private Heap(Vocabulary words) {
    this.words = words;
    this.smt = words.smt;
  }

  /** Whether a reference is an object made so far. Null is not. */
  final Term exists(Term object) {
    return existing.computeIfAbsent(object, this::has);
  }

  /** The same, worked out. Nearly every read asks, so {@link #exists} remembers. */
  abstract Term has(Term object);

  abstract Term read(Slot slot, List<Term> path);

  /** The sum of the map at a path, which lacks only the last key. */
  abstract Term sum(Slot slot, List<Term> path);

  /** Whether one of the slots may have changed, in an object that an earlier heap had. */
  abstract Term changedSince(Heap earlier, Set<Slot> slots);

  static Heap arbitrary(Vocabulary words) {
    Smt.Unknown made = words.smt.unknown(List.of(Sort.REF), Sort.BOOL);
    return new Arbitrary(words, object -> object.isNull().not().and(made.of(object)));
  }

  /** A heap with one object, which must be external. */
  static Heap only(Vocabulary words, Term object) {
    return new Arbitrary(words, other -> other.is(object).and(object.isNull().not()));
  }

  /** The term itself, if it can be a value of that type in this heap; otherwise null. */
  final Term asValueOf(Type type, Term term) {
    return type instanceof Type.Named named
        ? exists(term).and(words.mayBeHeldAs(term, named)).choose(term, smt.nil)
        : term;
  }

  final Heap allocate(Term guard, Term made) {
    return new Layer(this) {
      @Override
      Term has(Term object) {
        return below.exists(object).or(guard.and(object.is(made)));
      }
    };
  }

  final Heap write(Term guard, Slot written, List<Term> place, Term value) {
    return new Layer(this) {
      private @Nullable Term growth;

      @Override
      Term read(Slot slot, List<Term> path) {
        Term older = below.read(slot, path);
        return slot.equals(written) ? hits(path).choose(value, older) : older;
      }

      @Override
      Term sum(Slot slot, List<Term> path) {
        Term older = below.sum(slot, path);
        if (!slot.equals(written)) {
          return older;
        }
        if (growth == null) {
          growth = value.apply(Operator.SUB, below.read(slot, place));
        }
        return older.apply(Operator.ADD, hits(path).choose(growth, smt.number(0)));
      }

      @Override
      Term changes(Heap earlier, Set<Slot> slots) {
        return slots.contains(written) ? guard.and(earlier.exists(place.get(0))) : smt.no;
      }

      private Term hits(List<Term> path) {
        Term hit = guard;
        for (int i = 0; i < path.size(); i++) {
          hit = hit.and(path.get(i).is(place.get(i)));
        }
        return hit;
      }
    };
  }

  /**
   * The heap after anything at all within the bounds of a change, by code that runs on {@code
   * self}.
   */
  final Heap forget(Term guard, Effects.Change change, Term self) {
    Smt.Unknown made = smt.unknown(List.of(Sort.REF), Sort.BOOL);
    return new Layer(this) {
      private final Heap anything = new Arbitrary(words, this::exists);

      @Override
      Term has(Term object) {
        Term fits = words.isAny(object, type -> change.makes().contains(type.name()));
        if (change.makes().contains(Type.OBJECT.name())) {
          fits = fits.or(words.isExternal(object));
        }
        return below
            .exists(object)
            .or(smt.all(List.of(guard, fits, object.isNull().not(), made.of(object))));
      }

      @Override
      Term read(Slot slot, List<Term> path) {
        return forgets(slot, path).choose(anything.read(slot, path), below.read(slot, path));
      }

      @Override
      Term sum(Slot slot, List<Term> path) {
        return forgets(slot, path).choose(anything.sum(slot, path), below.sum(slot, path));
      }

      @Override
      Term changes(Heap earlier, Set<Slot> slots) {
        boolean spared =
            Collections.disjoint(slots, change.writes())
                && Collections.disjoint(slots, change.ownWrites());
        return spared ? smt.no : guard;
      }

      private Term forgets(Slot slot, List<Term> path) {
        if (change.writes().contains(slot)) {
          return guard;
        }
        Term object = path.get(0);
        Term isNew = change.makes().contains(slot.owner()) ? below.exists(object).not() : smt.no;
        return guard.and(isNew.or(change.ownWrites().contains(slot) ? object.is(self) : smt.no));
      }
    };
  }

  private static final class Arbitrary extends Heap {
    private final UnaryOperator<Term> objects;
    private final Map<Slot, Smt.Unknown> values = new HashMap<>();
    private final Map<Slot, Smt.Unknown> sums = new HashMap<>();

    Arbitrary(Vocabulary words, UnaryOperator<Term> objects) {
      super(words);
      this.objects = objects;
    }

    @Override
    Term has(Term object) {
      return objects.apply(object);
    }

    @Override
    Term read(Slot slot, List<Term> path) {
      return stored(values, slot, path);
    }

    @Override
    Term sum(Slot slot, List<Term> path) {
      return stored(sums, slot, path);
    }

    private Term stored(Map<Slot, Smt.Unknown> functions, Slot slot, List<Term> path) {
      List<Sort> sorts = slot.sorts(path.size());
      Sort sort = Sort.of(slot.value());
      Term value = functions.computeIfAbsent(slot, unused -> smt.unknown(sorts, sort)).of(path);
      Term written = exists(path.get(0));
      for (int i = 1; i < path.size(); i++) {
        if (sorts.get(i) == Sort.REF) {
          written = written.and(path.get(i).isNull().or(exists(path.get(i))));
        }
      }
      return written.choose(asValueOf(slot.value(), value), smt.initial(sort));
    }

    @Override
    Term changedSince(Heap earlier, Set<Slot> slots) {
      return smt.truth(earlier != this);
    }
  }

  /** A change that, unless it says otherwise, changes nothing. */
  abstract static class Layer extends Heap {
    final Heap below;

    Layer(Heap below) {
      super(below.words);
      this.below = below;
    }

    @Override
    Term has(Term object) {
      return below.exists(object);
    }

    @Override
    Term read(Slot slot, List<Term> path) {
      return below.read(slot, path);
    }

    @Override
    Term sum(Slot slot, List<Term> path) {
      return below.sum(slot, path);
    }

    Term changes(Heap earlier, Set<Slot> slots) {
      return smt.no;
    }

    @Override
    final Term changedSince(Heap earlier, Set<Slot> slots) {
      return earlier == this
          ? smt.no
          : changes(earlier, slots).or(below.changedSince(earlier, slots));
    }
  }
}
