package org.necessity.proofs.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.Signature;
import org.necessity.runtime.syntax.Type;

/**
 * A visible state: a heap, what external objects have access to, and the next statement.
 *
 * <p>Clients are not modelled, only bounded. An external object may lose access at any step, as a
 * variable dies, and it gains access only where the step that led here allows.
 */
final class State {
  final Heap heap;

  /** The {@code this} of the top frame. */
  final Term self;

  private final Vocabulary words;
  private final Smt smt;
  private final @Nullable State previous;
  private final BinaryOperator<Term> mayHold;
  private final Smt.Unknown holds;
  private final Smt.Unknown someHolder;
  private final Term method;
  private final Term receiver;
  private final Map<String, Smt.Unknown> unknowns = new HashMap<>();
  private final Map<Slot, Term> sumBounds = new HashMap<>();
  private final Map<Term, Term> known = new HashMap<>();

  /** Any state with that heap. */
  State(Heap heap) {
    this(heap, null, (holder, held) -> heap.smt.yes);
  }

  /**
   * A state one step after another.
   *
   * @param mayHold whether an external object can have access to an object after that step
   */
  State(Heap heap, @Nullable State previous, BinaryOperator<Term> mayHold) {
    this.heap = heap;
    this.words = heap.words;
    this.smt = heap.smt;
    this.previous = previous;
    this.mayHold = mayHold;
    this.holds = smt.unknown(List.of(Sort.REF, Sort.REF), Sort.BOOL);
    this.someHolder = smt.unknown(List.of(Sort.REF), Sort.REF);
    this.self = smt.fresh(Sort.REF);
    this.method = smt.fresh(Sort.INT);
    this.receiver = smt.fresh(Sort.REF);
  }

  /** True of every real state: its {@code this} is external, and holds itself and the receiver. */
  Term isSound() {
    return holds(self, self).and(canName(receiver));
  }

  Term isExternal(Term object) {
    return heap.exists(object).and(words.isExternal(object));
  }

  /** Whether some external object has access to an object. */
  Term isKnown(Term object) {
    return known.computeIfAbsent(object, unused -> couldHold(someHolder.of(object), object));
  }

  /** Whether an object is external and has access to another. */
  Term holds(Term holder, Term held) {
    return couldHold(holder, held).and(isKnown(held));
  }

  private Term couldHold(Term holder, Term held) {
    return smt.all(
        List.of(
            isExternal(holder),
            heap.exists(held),
            words.isConfined(held).not(),
            holds.of(holder, held),
            mayHold.apply(holder, held)));
  }

  /** Whether the top frame can write a reference as an operand. */
  Term canName(Term reference) {
    return reference.isNull().or(holds(self, reference));
  }

  Term access(Term holder, Value held) {
    Term external =
        Type.isReference(held.type())
            ? held.term().isNull().and(isExternal(holder)).or(holds(holder, held.term()))
            : isExternal(holder);
    List<Term> ways = new ArrayList<>(List.of(external));
    for (ClassDecl type : words.module.classes()) {
      List<Term> places = new ArrayList<>();
      type.fields().forEach(field -> places.add(stores(holder, Slot.of(type, field), held)));
      if (!words.module.externalMethods().isEmpty()) {
        // During a callback, the variables of the module's suspended frames count too.
        Sort sort = Sort.of(held.type());
        places.add(
            unknown("frames " + sort, List.of(Sort.REF, sort), Sort.BOOL).of(holder, held.term()));
      }
      ways.add(
          smt.all(List.of(heap.exists(holder), words.isA(holder, type.name()), smt.any(places))));
    }
    return smt.any(ways);
  }

  private Term stores(Term holder, Slot slot, Value held) {
    List<Term> keys = slot.keys().stream().map(key -> smt.fresh(Sort.of(key))).toList();
    Term value = heap.read(slot, Stream.concat(Stream.of(holder), keys.stream()).toList());
    Sort sort = Sort.of(held.type());
    Term found = Sort.of(slot.value()) == sort ? value.is(held.term()) : smt.no;
    for (int i = 0; i < keys.size(); i++) {
      if (Sort.of(slot.keys().get(i)) == sort) {
        found = found.or(keys.get(i).is(held.term()));
      }
    }
    Term isEntry = value.is(smt.initial(Sort.of(slot.value()))).not();
    return keys.isEmpty() ? found : smt.exists(keys, isEntry.and(found));
  }

  /**
   * That in each map of integers in a slot, either some entry is negative or none exceeds the sum.
   */
  Term boundsOfSums(Slot slot) {
    return sumBounds.computeIfAbsent(
        slot,
        unused -> {
          int last = slot.keys().size();
          List<Sort> sorts = slot.sorts(last + 1);
          List<Term> entry = sorts.stream().map(smt::fresh).toList();
          List<Term> map = entry.subList(0, last);
          List<Term> lowest = new ArrayList<>(map);
          lowest.add(smt.unknown(sorts.subList(0, last), sorts.get(last)).of(map));
          Term zero = smt.number(0);
          Term owner = heap.exists(map.get(0)).and(words.isA(map.get(0), slot.owner()));
          Term noneNegative = owner.and(zero.atMost(heap.read(slot, lowest)));
          Term sum = heap.sum(slot, map);
          return smt.forall(map, noneNegative.implies(zero.atMost(sum)))
              .and(smt.forall(entry, noneNegative.implies(heap.read(slot, entry).atMost(sum))));
        });
  }

  /** Whether the next statement calls a method of that name, with that many arguments. */
  Term callsMethod(String name, int arity) {
    return method.is(words.numberOf(name + "/" + arity));
  }

  Term callsNoMethod() {
    return method.is(smt.number(0));
  }

  Term receiver() {
    return receiver;
  }

  /** An argument of the next call or {@code new}, which is defined if it is of the type's sort. */
  Value argument(int index, Type type) {
    Sort sort = Sort.of(type);
    Term raw = unknown("argument " + index + " " + sort, List.of(), sort).of();
    Term tag = unknown("argument " + index, List.of(), Sort.INT).of();
    return new Value(
        type,
        sort == Sort.REF ? holds(self, raw).choose(raw, smt.nil) : raw,
        tag.is(words.numberOf("a value of sort " + sort)));
  }

  /**
   * The value of a ghost that can't be written out: a function of the receiver and the arguments.
   * It is the same as before the step if they were there, and so was all that it reads.
   */
  Value opaque(Signature ghost, String owner, List<Value> operands) {
    List<Sort> sorts = operands.stream().map(operand -> Sort.of(operand.type())).toList();
    List<Term> terms = operands.stream().map(Value::term).toList();
    String key = owner + "." + ghost.name();
    Term raw = unknown(key, sorts, Sort.of(ghost.result())).of(terms);
    Term term =
        ghost.result() instanceof Type.Named named
            ? heap.exists(raw).and(words.isA(raw, named.name())).choose(raw, smt.nil)
            : raw;
    Value value = new Value(ghost.result(), term, unknown(key + "?", sorts, Sort.BOOL).of(terms));
    if (previous == null || !words.ghosts.isClassical(owner, ghost.name())) {
      return value;
    }
    Term same = heap.changedSince(previous.heap, words.ghosts.reads(owner, ghost.name())).not();
    for (Value operand : operands) {
      if (Type.isReference(operand.type())) {
        same = same.and(operand.term().isNull().or(previous.heap.exists(operand.term())));
      }
    }
    return Vocabulary.choose(same, previous.opaque(ghost, owner, operands), value);
  }

  private Smt.Unknown unknown(String purpose, List<Sort> from, Sort to) {
    return unknowns.computeIfAbsent(purpose, unused -> smt.unknown(from, to));
  }
}
