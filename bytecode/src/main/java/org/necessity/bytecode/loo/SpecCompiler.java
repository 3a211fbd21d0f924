package org.necessity.bytecode.loo;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.LALOAD;
import static org.objectweb.asm.Opcodes.NEWARRAY;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.T_INT;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.necessity.bytecode.loo.support.Logic;
import org.necessity.bytecode.loo.support.LooSpec;
import org.necessity.bytecode.subject.SpecCode;
import org.necessity.runtime.integers.Choice;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Spec;
import org.necessity.runtime.syntax.Trees;
import org.necessity.runtime.syntax.Type;
import org.objectweb.asm.Label;

/** Writes the class of one spec, in the module's package so that it can read fields. */
final class SpecCompiler {
  private final Unit unit;
  private final Spec spec;
  private final List<Choice> plan;
  private final ClassFile file;

  SpecCompiler(Unit unit, int index, List<Choice> plan) {
    this.unit = unit;
    this.spec = unit.typing().module().specs().get(index);
    this.plan = plan;
    file = new ClassFile(spec.at(), ACC_FINAL, Layout.spec(index), Layout.name(LooSpec.class));
  }

  ClassFile compile() {
    return file.with(this::members);
  }

  private void members() {
    file.inheritConstructor(0, LooSpec.class, Logic.class);
    kinds();
    assertion("from", spec.claim().from(), false);
    assertion("to", spec.claim().to(), false);
    assertion("necessary", spec.claim().necessary(), true);
    candidates();
  }

  private void kinds() {
    List<Param> objects = new ArrayList<>(spec.params());
    objects.removeIf(param -> !Type.isReference(param.type()));
    Code code = file.override(ACC_PUBLIC, SpecCode.class, "kinds");
    code.pushInt(objects.size());
    code.out.visitIntInsn(NEWARRAY, T_INT);
    for (int i = 0; i < objects.size(); i++) {
      code.op(DUP);
      code.push(Operand.small(i), Operand.small(unit.border().kind(objects.get(i).type())));
      code.op(IASTORE);
    }
    code.op(ARETURN);
    code.end();
  }

  /** {@code harmless} is the answer that can be no part of a violation. */
  private void assertion(String name, Expr assertion, boolean harmless) {
    Code code = file.override(ACC_PUBLIC, SpecCode.class, name);
    Operand self = code.local(Code.HELPER);
    Operand refs = code.local(Code.HELPER);
    Operand ints = code.local(Code.HELPER);
    Assertions assertions = bind(code, self, refs, ints, Trees.freeVariables(assertion));
    code.call(Logic.class, "ask", assertions.logic);
    Operand found = assertions.truth(assertion);
    code.call(Logic.class, "answer", assertions.logic, found, Operand.small(harmless ? 1 : 0));
    code.returnValue(Type.BOOL);
    code.end();
  }

  private void candidates() {
    Code code = file.override(ACC_PUBLIC, SpecCode.class, "candidates");
    Operand self = code.local(Code.HELPER);
    Operand choice = code.local(Type.BOOL);
    Operand when = code.local(Code.HELPER);
    Operand refs = code.local(Code.HELPER);
    Operand ints = code.local(Code.HELPER);
    Operand out = code.local(Code.HELPER);
    int slots = code.slots();
    Label done = new Label();
    code.push(choice);
    Label[] cases = code.cases(plan.size(), done);
    for (int i = 0; i < cases.length; i++) {
      code.mark(cases[i]);
      for (Choice.Candidate candidate : plan.get(i).candidates()) {
        Label skip = new Label();
        code.push(when);
        code.field(GETSTATIC, Choice.When.class, candidate.when().name());
        code.jump(IF_ACMPNE, skip);
        new Ranges(bind(code, self, refs, ints, mentioned(candidate))).collect(candidate, out);
        code.mark(skip);
        code.release(slots);
      }
      code.jump(done);
    }
    code.mark(done);
    code.op(RETURN);
    code.end();
  }

  private static Set<String> mentioned(Choice.Candidate candidate) {
    if (candidate.origin() instanceof Choice.Term term) {
      return Trees.freeVariables(term.value());
    }
    return candidate.origin() instanceof Choice.Keys keys
        ? Trees.freeVariables(keys.map())
        : Set.of();
  }

  /** Starts on assertions, with those of the spec's variables in scope that are {@code wanted}. */
  private Assertions bind(Code code, Operand self, Operand refs, Operand ints, Set<String> wanted) {
    code.call(LooSpec.class, "logic", self);
    Assertions assertions =
        new Assertions(unit, code, code.pop(Code.HELPER), Operand.small(0), new Label());
    List<Param> variables = new ArrayList<>();
    for (Choice choice : plan) {
      variables.add(new Param(choice.variable(), Type.INT));
    }
    for (Param param : spec.params()) {
      if (param.type() != Type.INT) {
        variables.add(param);
      }
    }
    int nextRef = 0;
    int nextInt = 0;
    for (Param variable : variables) {
      boolean isReference = Type.isReference(variable.type());
      int index = isReference ? nextRef++ : nextInt++;
      if (wanted.contains(variable.name())) {
        code.push(isReference ? refs : ints, Operand.small(index));
        code.op(isReference ? AALOAD : LALOAD);
        code.narrow(variable.type(), unit.layout().className(variable.type()));
        assertions.variables.put(variable.name(), code.pop(variable.type()));
      }
    }
    return assertions;
  }
}
