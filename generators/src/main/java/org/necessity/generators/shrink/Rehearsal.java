package org.necessity.generators.shrink;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Call;
import org.necessity.bytecode.subject.Catalog;
import org.necessity.bytecode.subject.Kind;
import org.necessity.bytecode.subject.Machine;
import org.necessity.bytecode.subject.Operation;
import org.necessity.bytecode.subject.Outcome;
import org.necessity.bytecode.subject.Probes;
import org.necessity.bytecode.subject.Ref;
import org.necessity.bytecode.subject.Shape;
import org.necessity.bytecode.subject.Subject;
import org.necessity.bytecode.subject.World;
import org.necessity.runtime.syntax.Expr;

/**
 * A straight-line client on the compiled subject, to which statements can be added and from which
 * the last can be taken back. It tells which calls are worth showing to the referee.
 */
final class Rehearsal {
  /** What a call costs, in the oracle's units, when it burns all its fuel or its memory. */
  private static final int RUNAWAY = 500;

  /** What it costs to start a subject again that can't undo. */
  private static final int RESTART = 10;

  /** Calls that cost one unit together. */
  private static final int CALLS_PER_UNIT = 2;

  /** An operand: how a client writes it, and its value as a number or as an object. */
  record Value(Expr written, long number, @Nullable Object object) {}

  /** What became of a call. */
  enum Effect {
    STUCK,
    /** It wrote nothing, made nothing and returned no object. */
    NONE,
    SOME
  }

  private record Entry(int operation, List<Value> operands, int mark, int objects, int held) {}

  private final Catalog catalog;
  private final Oracle oracle;
  private final World world;
  private final Machine machine;
  private final Call call;
  private final List<Entry> entries = new ArrayList<>();

  /** What {@code this} and then each variable holds, in the order of their declaration. */
  private final List<Ref> held = new ArrayList<>();

  private boolean stale;
  private long calls;

  Rehearsal(Subject subject, Oracle oracle) {
    this.catalog = subject.catalog();
    this.oracle = oracle;
    this.world = new World(catalog);
    this.machine = subject.start(world, new Probes(), callback -> false);
    int arity = 0;
    for (Operation operation : catalog.operations()) {
      arity = Math.max(arity, operation.params().size());
    }
    this.call = new Call(arity);
    restart();
  }

  private void restart() {
    world.clear();
    machine.reset();
    held.clear();
    held.add(machine.newExternal(-1));
    world.appoint(held.get(0), Ref.MAIN);
    stale = false;
    for (Entry entry : entries) {
      perform(entry.operation(), entry.operands());
    }
  }

  /** The name of the variable with an index, of which 0 is {@code this}. */
  static String name(int variable) {
    return variable == 0 ? Statements.SELF : Draft.VARIABLE + variable;
  }

  /** The number of variables, with {@code this}. */
  int variables() {
    refresh();
    return held.size();
  }

  Shape shape(int variable) {
    refresh();
    return held.get(variable).shape;
  }

  /** Which objects the variables hold, and as which kinds. */
  Set<String> holdings() {
    Set<String> holdings = new TreeSet<>();
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      if (entry.held() < (i + 1 < entries.size() ? entries.get(i + 1).held() : held.size())) {
        int operation = entry.operation();
        int kind = operation < 0 ? Kind.OBJECT : catalog.operations().get(operation).result();
        holdings.add(held.get(entry.held()).id() + ":" + kind);
      }
    }
    return holdings;
  }

  /** A variable as an operand. Its object is looked up when it is used. */
  static Value variable(int index) {
    return new Value(Statements.variable(name(index)), index, null);
  }

  /** A literal as an operand of a kind that is not a number; null if it is none of that kind. */
  @Nullable Value literal(int kind, Expr written) {
    int index = machine.readLiteral(kind, written);
    return index < 0 ? null : new Value(written, 0, machine.literal(kind, index));
  }

  private void refresh() {
    if (stale) {
      oracle.charge(RESTART);
      restart();
    }
  }

  /**
   * Adds a call, whose first operand is the receiver if it has one. An object that it returns is
   * the next variable.
   *
   * @param operation its index in the catalog, or -1 for {@code new Object()}
   */
  Effect push(int operation, List<Value> operands) {
    refresh();
    Entry entry = new Entry(operation, operands, machine.mark(), world.all().size(), held.size());
    entries.add(entry);
    Outcome outcome = perform(operation, operands);
    if (outcome.stuck()) {
      return Effect.STUCK;
    }
    return changedSince(entry) ? Effect.SOME : Effect.NONE;
  }

  private boolean changedSince(Entry entry) {
    return machine.mark() != entry.mark()
        || world.all().size() != entry.objects()
        || held.size() != entry.held();
  }

  /** Takes back the last call. */
  void pop(Effect effect) {
    Entry entry = entries.remove(entries.size() - 1);
    if (!machine.reversible()) {
      stale |= effect != Effect.NONE;
      return;
    }
    machine.undo(entry.mark());
    world.truncate(entry.objects());
    held.subList(entry.held(), held.size()).clear();
  }

  private Outcome perform(int operation, List<Value> operands) {
    oracle.charge(++calls % CALLS_PER_UNIT == 0 ? 1 : 0);
    if (operation < 0) {
      held.add(machine.newExternal(-1));
      return Outcome.DONE;
    }
    int first = catalog.operations().get(operation).receiver() == Kind.NONE ? 0 : 1;
    call.operation = operation;
    call.caller = held.get(0);
    call.receiver = first == 0 ? null : (Ref) object(operands.get(0));
    call.refResult = null;
    Arrays.fill(call.refs, null);
    for (int i = first; i < operands.size(); i++) {
      call.ints[i - first] = operands.get(i).number();
      call.refs[i - first] = object(operands.get(i));
    }
    Outcome outcome = machine.perform(call);
    if (outcome == Outcome.FUEL || outcome == Outcome.MEMORY) {
      oracle.charge(RUNAWAY);
    } else if (!outcome.stuck() && call.refResult instanceof Ref result) {
      held.add(result);
    }
    return outcome;
  }

  private @Nullable Object object(Value value) {
    if (Statements.nameOf(value.written()) == null) {
      return value.object();
    }
    // A Java subject that is run again need not return what it did before.
    return value.number() < held.size() ? held.get((int) value.number()) : null;
  }
}
