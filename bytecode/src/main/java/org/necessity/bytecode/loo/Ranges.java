package org.necessity.bytecode.loo;

import java.util.List;
import java.util.function.Consumer;
import org.necessity.bytecode.loo.support.Logic;
import org.necessity.bytecode.loo.support.Table;
import org.necessity.bytecode.subject.Changes;
import org.necessity.bytecode.subject.LongList;
import org.necessity.bytecode.subject.RefList;
import org.necessity.bytecode.subject.World;
import org.necessity.runtime.integers.Choice;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Type;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Writes the loops that bind an assertion's variables. A body falls through to the next turn. */
final class Ranges {
  private final Assertions assertions;
  private final Code code;

  Ranges(Assertions assertions) {
    this.assertions = assertions;
    this.code = assertions.code;
  }

  /** Compiles {@code body} with a variable in scope. */
  void bind(String name, Operand value, Runnable body) {
    Operand outer = assertions.variables.put(name, value);
    body.run();
    if (outer == null) {
      assertions.variables.remove(name);
    } else {
      assertions.variables.put(name, outer);
    }
  }

  /** Loops over both booleans, or over a class's objects. */
  void each(Param variable, boolean onlyExternal, Runnable body) {
    if (variable.type() == Type.BOOL) {
      count(0, Operand.small(2), index -> bind(variable.name(), index, body));
      return;
    }
    Operand list = objects(variable.type(), onlyExternal);
    count(
        variable.orNull() ? -1 : 0,
        size(list, RefList.class),
        index -> {
          code.call(RefList.class, "getOrNull", list, index);
          code.narrow(variable.type(), assertions.unit.layout().className(variable.type()));
          bind(variable.name(), code.pop(variable.type()), body);
        });
  }

  void jumpIfEmpty(Param variable, Label target) {
    if (variable.type() != Type.BOOL && !variable.orNull()) {
      code.push(size(objects(variable.type(), false), RefList.class));
      code.jump(Opcodes.IFEQ, target);
    }
  }

  private Operand objects(Type type, boolean onlyExternal) {
    assertions.dependOn(Changes.POPULATION);
    code.get(assertions.logic, Logic.class, "world");
    if (onlyExternal && type.equals(Type.OBJECT)) {
      code.call(World.class, "externals");
    } else {
      code.call(World.class, "ofKind", Operand.small(assertions.unit.border().kind(type)));
    }
    return code.pop(Code.HELPER);
  }

  private Operand size(Operand list, Class<?> type) {
    code.call(type, "size", list);
    return code.pop(Type.BOOL);
  }

  /** Loops over the values of a choice. */
  void each(Choice choice, Runnable body) {
    code.create(LongList.class);
    Operand list = code.pop(Code.HELPER);
    for (Choice.Candidate candidate : choice.candidates()) {
      collect(candidate, list);
    }
    count(
        0,
        size(list, LongList.class),
        index -> {
          code.call(LongList.class, "get", list, index);
          bind(choice.variable(), code.pop(Type.INT), body);
        });
  }

  /** Adds a candidate's values to a {@link LongList}. */
  void collect(Choice.Candidate candidate, Operand list) {
    int slots = code.slots();
    collect(candidate.over(), candidate.origin(), list);
    code.release(slots);
  }

  private void collect(List<Param> over, Choice.Origin origin, Operand list) {
    Label done = new Label();
    if (!over.isEmpty()) {
      each(over.get(0), false, () -> collect(over.subList(1, over.size()), origin, list));
    } else if (origin instanceof Choice.Term term) {
      code.call(LongList.class, "add", list, assertions.valueOr(term.value(), done));
    } else if (origin instanceof Choice.Argument argument) {
      code.call(
          Logic.class, "addArgument", assertions.logic, Operand.small(argument.index()), list);
    } else {
      code.push(assertions.valueOr(((Choice.Keys) origin).map(), done));
      assertions.pushExact();
      code.call(Table.class, "addKeys", list);
    }
    code.mark(done);
  }

  private void count(int from, Operand limit, Consumer<Operand> body) {
    Operand index = code.local(Type.BOOL);
    Label start = new Label();
    Label done = new Label();
    code.move(Operand.small(from), index);
    code.mark(start);
    code.push(index, limit);
    code.jump(Opcodes.IF_ICMPGE, done);
    body.accept(index);
    code.out.visitIincInsn(index.slot(), 1);
    code.jump(start);
    code.mark(done);
  }
}
