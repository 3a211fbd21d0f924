package org.necessity.bytecode.programs;

import static org.necessity.bytecode.programs.Outline.OBJECT;
import static org.necessity.bytecode.programs.Outline.VOID;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.necessity.bytecode.programs.Outline.Method;
import org.necessity.bytecode.programs.Outline.Variable;

/** Writes a body of a client, where a call is a statement and an {@code Object} may be anything. */
final class ClientBodyText extends BodyText {
  ClientBodyText(Dice dice, List<Outline.Blueprint> classes, List<Outline.Blueprint> own) {
    super(dice, classes, own);
  }

  /** Bounds re-entry by a counter, as a real attacker would. */
  @Override
  String guarded(String statements) {
    return "this.id += 1;\nif 0 < this.id && this.id < 4 {\n" + statements + "};\n";
  }

  @Override
  void addForms(String type, int depth, List<Supplier<String>> forms) {}

  @Override
  String call() {
    Outline.Blueprint type = dice.pick(classes);
    List<Variable> receivers = scope.stream().filter(v -> v.type().equals(type.name())).toList();
    List<Method> methods = type.methods().stream().filter(method -> !method.internal()).toList();
    if (receivers.isEmpty() || methods.isEmpty() || dice.percent(12)) {
      boolean endless = !readable().isEmpty() && type.name().startsWith("Attacker");
      return endless || dice.percent(8) ? declare(OBJECT, "new Object()") : make(type);
    }
    Method method = dice.pick(methods);
    String receiver = dice.pick(receivers).name();
    if (dice.percent(12)) {
      String untyped = fresh("o");
      String value = dice.percent(80) ? receiver : simple(OBJECT);
      return "%s := %s as Object; %s.%s%s;"
          .formatted(untyped, value, untyped, method.name(), operands(method.params()));
    }
    String call = receiver + "." + method.name() + operands(method.params());
    return method.result().equals(VOID) || dice.percent(20)
        ? call + ";"
        : declare(method.result(), call);
  }

  private String operands(List<Variable> params) {
    return params.stream().map(this::operand).collect(Collectors.joining(", ", "(", ")"));
  }

  /** Often an attacker, so that callbacks run; now and then an object of any class. */
  private String operand(Variable param) {
    boolean attacker = param.type().equals(OBJECT) && dice.percent(80);
    List<String> special =
        scope.stream()
            .filter(
                each -> attacker ? each.type().startsWith("Attacker") : each.type().equals(OBJECT))
            .map(Variable::name)
            .toList();
    return !special.isEmpty()
            && (attacker || (Outline.isReference(param.type()) && dice.percent(6)))
        ? dice.pick(special)
        : simple(param.type());
  }

  String make(Outline.Blueprint type) {
    return declare(type.name(), "new " + type.name() + operands(type.constructorParams()));
  }
}
