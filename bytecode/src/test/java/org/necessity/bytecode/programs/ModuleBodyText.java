package org.necessity.bytecode.programs;

import static org.necessity.bytecode.programs.Outline.OBJECT;
import static org.necessity.bytecode.programs.Outline.VOID;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.necessity.bytecode.programs.Outline.Method;

/** Writes a body of a module, where a call can stand in any expression. */
final class ModuleBodyText extends BodyText {
  private final Outline outline;
  private final Outline.Blueprint owner;
  private final Method method;

  ModuleBodyText(Dice dice, Outline outline, Outline.Blueprint owner, Method method) {
    super(dice, outline.classes(), List.of(owner));
    this.outline = outline;
    this.owner = owner;
    this.method = method;
  }

  @Override
  String call() {
    List<Supplier<String>> forms = new ArrayList<>(List.of(() -> "new Object()"));
    addCalls(result -> true, 1, forms);
    return dice.pick(forms).get() + ";";
  }

  @Override
  void addForms(String type, int depth, List<Supplier<String>> forms) {
    addCalls(result -> !result.equals(VOID) && fits(result, type), depth, forms);
    if (type.equals(OBJECT) && !owner.confined()) {
      forms.add(() -> "caller");
    }
  }

  private void addCalls(Predicate<String> wanted, int depth, List<Supplier<String>> forms) {
    boolean constructing = !owner.methods().contains(method);
    // A confined class keeps to itself, since the others may mention `caller`.
    for (Outline.Blueprint type : owner.confined() ? List.of(owner) : classes) {
      boolean later = classes.indexOf(type) > classes.indexOf(owner);
      if (wanted.test(type.name()) && (later || !constructing || dice.percent(2))) {
        forms.add(() -> "new " + type.name() + arguments(type.constructorParams(), depth));
      }
      for (Method callee : type.methods()) {
        boolean forward = later || (type.equals(owner) && isAfterThis(callee));
        if (wanted.test(callee.result()) && hasReceiver(type) && (forward || dice.percent(3))) {
          forms.add(() -> invoke(receiver(type.name(), depth), callee, depth));
        }
      }
    }
    for (Method callback : outline.externals()) {
      if (wanted.test(callback.result()) && !constructing && !owner.confined()) {
        boolean hasParty = scope.stream().anyMatch(variable -> variable.name().equals("party"));
        Supplier<String> form =
            () -> invoke(hasParty ? "party" : receiver(OBJECT, depth), callback, depth);
        forms.addAll(Collections.nCopies(hasParty ? 5 : dice.percent(20) ? 1 : 0, form));
      }
    }
  }

  /** Calls mostly go forward, so that most end. */
  private boolean isAfterThis(Method callee) {
    int position = owner.methods().indexOf(method);
    return position >= 0 && owner.methods().indexOf(callee) > position;
  }

  private String invoke(String receiver, Method callee, int depth) {
    return receiver + "." + callee.name() + arguments(callee.params(), depth);
  }
}
