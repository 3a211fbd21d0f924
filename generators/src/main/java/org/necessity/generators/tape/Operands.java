package org.necessity.generators.tape;

import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Call;
import org.necessity.bytecode.subject.Kind;
import org.necessity.bytecode.subject.Machine;
import org.necessity.bytecode.subject.Ref;

/** Turns the cells of a move into a call, and leaves in them exactly what was chosen. */
final class Operands {
  private final Repertoire repertoire;
  private final Hand hand;
  private final Machine machine;

  Operands(Repertoire repertoire, Hand hand, Machine machine) {
    this.repertoire = repertoire;
    this.hand = hand;
    this.machine = machine;
  }

  /** Fills in all but the caller; false if the client has nothing to call it on or with. */
  boolean resolve(long[] cells, int at, Call call) {
    int operation = (int) cells[at + Move.WHAT];
    int receiverKind = repertoire.receivers[operation];
    Ref receiver =
        receiverKind == Kind.NONE ? null : hand.pick(receiverKind, cells[at + Move.RECEIVER]);
    if (receiver == null && receiverKind != Kind.NONE) {
      return false;
    }
    int[] params = begin(cells, at, call, operation, receiver);
    for (int i = 0; i < params.length; i++) {
      if (!argument(params[i], cells, at + Move.ARGS + i, call, i)) {
        return false;
      }
    }
    return true;
  }

  /** Makes both the move and the call that operation on that receiver, and gives its parameters. */
  int[] begin(long[] cells, int at, Call call, int operation, @Nullable Ref receiver) {
    cells[at + Move.WHAT] = operation;
    cells[at + Move.RECEIVER] = Move.operand(receiver);
    int[] params = repertoire.params[operation];
    for (int i = repertoire.params[call.operation].length - 1; i >= params.length; i--) {
      call.refs[i] = null;
    }
    call.operation = operation;
    call.receiver = receiver;
    return params;
  }

  /** Fills in one argument from its cell; false if the client can write no such value. */
  boolean argument(int kind, long[] cells, int cell, Call call, int index) {
    if (repertoire.numeric[kind]) {
      cells[cell] = repertoire.clamp(kind, cells[cell]);
      call.ints[index] = cells[cell];
      call.refs[index] = null;
      return true;
    }
    call.refs[index] = reference(kind, cells, cell);
    return repertoire.nullable[kind] || cells[cell] != Move.NULL;
  }

  /** Writes into a move the objects that its call now has. Its other operands are there already. */
  void record(long[] cells, int at, Call call) {
    cells[at + Move.RECEIVER] = Move.operand(call.receiver);
    int[] params = repertoire.params[call.operation];
    for (int i = 0; i < params.length; i++) {
      if (call.refs[i] instanceof Ref argument) {
        cells[at + Move.ARGS + i] = argument.id();
      } else if (call.refs[i] == null && repertoire.nullable[params[i]]) {
        cells[at + Move.ARGS + i] = Move.NULL;
      }
    }
  }

  /** Sets the result of a callback from a return's cell. */
  void result(long[] cells, int cell, Call callback) {
    int kind = repertoire.catalog.callbacks().get(callback.operation).result();
    if (kind == Kind.NONE) {
      return;
    }
    if (repertoire.numeric[kind]) {
      cells[cell] = repertoire.clamp(kind, cells[cell]);
      callback.intResult = cells[cell];
    } else {
      callback.refResult = reference(kind, cells, cell);
    }
  }

  private @Nullable Object reference(int kind, long[] cells, int cell) {
    long code = cells[cell];
    if (repertoire.nullable[kind] && code >= Move.NULL) {
      Ref held = code == Move.NULL ? null : hand.pick(kind, code);
      cells[cell] = Move.operand(held);
      return held;
    }
    int literals = machine.literals(kind);
    if (literals == 0) {
      cells[cell] = Move.NULL;
      return null;
    }
    int index = Math.floorMod(Move.literal(code), literals);
    cells[cell] = Move.literal(index);
    return machine.literal(kind, index);
  }
}
