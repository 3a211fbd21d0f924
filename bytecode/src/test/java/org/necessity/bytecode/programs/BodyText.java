package org.necessity.bytecode.programs;

import static org.necessity.bytecode.programs.Outline.BOOL;
import static org.necessity.bytecode.programs.Outline.INT;
import static org.necessity.bytecode.programs.Outline.OBJECT;
import static org.necessity.bytecode.programs.Outline.VOID;

import java.util.List;
import org.necessity.bytecode.programs.Outline.Field;
import org.necessity.bytecode.programs.Outline.Method;
import org.necessity.bytecode.programs.Outline.Variable;

/** Writes the random statements of one body. Subclasses add a module's calls, or a client's. */
abstract class BodyText extends Terms {
  private final List<Outline.Blueprint> own;
  private String result = VOID;

  /** {@code own} has the class of the method, or nothing for {@code main}. */
  BodyText(Dice dice, List<Outline.Blueprint> classes, List<Outline.Blueprint> own) {
    super(dice, classes);
    this.own = own;
    scope.add(new Variable("this", own.isEmpty() ? OBJECT : own.get(0).name()));
  }

  /** A statement that calls or makes something. */
  abstract String call();

  @Override
  final List<Outline.Blueprint> readable() {
    return own;
  }

  /** Wraps a body's statements. */
  String guarded(String statements) {
    return statements;
  }

  final String body(Method method) {
    scope.addAll(method.params());
    result = method.result();
    return "{\n" + guarded(statements(2)) + (result.equals(VOID) ? "" : exit()) + "\n}";
  }

  private String exit() {
    return "return" + (result.equals(VOID) ? "" : " " + of(result, 2)) + ";";
  }

  private String statements(int depth) {
    int outer = scope.size();
    List<String> statements = dice.several(1, depth + 2, i -> statement(depth));
    scope.subList(outer, scope.size()).clear();
    return String.join("\n", statements) + "\n";
  }

  final String declare(String type, String value) {
    String name = fresh("v");
    scope.add(new Variable(name, type));
    return name + " := " + value + ";";
  }

  final String statement(int depth) {
    int roll = dice.between(0, 99);
    if (roll < 40 && !own.isEmpty()) {
      Field field = dice.pick(own.get(0).fields());
      return assign(place(own.get(0), field, field.keys().size(), 1), field.type());
    } else if (roll < 60) {
      return call();
    } else if (roll < 68) {
      String type = anyType();
      return declare(type, Outline.isReference(type) ? receiver(type, 2) : of(type, 2));
    } else if (roll < 78 && scope.size() > 1) {
      Variable variable = dice.pick(scope.subList(1, scope.size()));
      return roll < 73 ? assign(variable.name(), variable.type()) : "keep " + variable.name() + ";";
    } else if (roll < 81) {
      return "require " + of(BOOL, 2) + " || " + simple(BOOL) + ";";
    } else if (depth == 0) {
      return dice.percent(30) ? exit() : call();
    } else if (roll < 94) {
      String branch = "if " + of(BOOL, 2) + " {\n" + statements(depth - 1) + "}";
      return branch + (dice.percent(50) ? " else {\n" + statements(depth - 1) + "}" : "") + ";";
    }
    String counter = fresh("i");
    return "%s := 0; while %s < %d && %s {\n%s += 1;\n%s};"
        .formatted(
            counter, counter, dice.between(1, 3), of(BOOL, 1), counter, statements(depth - 1));
  }

  private String assign(String place, String type) {
    String operator = type.equals(INT) ? dice.pick(List.of(":=", "+=", "-=")) : ":=";
    return place + " " + operator + " " + of(type, 2) + ";";
  }
}
