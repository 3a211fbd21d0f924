package org.necessity.bytecode.java.replay;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.lang3.ClassUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.java.api.Values;
import org.necessity.bytecode.java.heap.Census;
import org.necessity.bytecode.java.spec.Numbers;
import org.necessity.bytecode.java.spec.Term;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Printer;

/**
 * Names the objects of a run: after the first variable that ever holds one, or else after its
 * class. What will hold an object later is known from a rehearsal, which met them in the same
 * order.
 */
final class Nicknames {
  private static final int LONGEST_TEXT = 80;

  private final Census met = new Census();
  private final Map<Integer, String> names;
  private final Map<Integer, String> ofVariables = new HashMap<>();

  Nicknames() {
    names = new HashMap<>();
  }

  Nicknames(Nicknames rehearsal) {
    names = new HashMap<>(rehearsal.ofVariables);
  }

  /** Notes what the innermost frame holds. */
  void meet(Stage stage) {
    if (met.size() == 0) {
      ofVariables.put(number(stage.frame().self), "main");
    }
    stage
        .frame()
        .variables
        .forEach(
            (variable, value) -> {
              if (value != null && !isPlain(value) && !ofVariables.containsKey(number(value))) {
                ofVariables.put(
                    number(value),
                    ofVariables.containsValue(variable)
                        ? numbered(variable, 2, ofVariables)
                        : variable);
              }
            });
  }

  private int number(Object object) {
    if (met.indexOf(object) < 0) {
      met.add(object);
    }
    return met.indexOf(object);
  }

  private static String numbered(String stem, int first, Map<Integer, String> taken) {
    int number = first;
    while (taken.containsValue(stem + "#" + number)) {
      number++;
    }
    return stem + "#" + number;
  }

  /** Whether it is shown by its content rather than by a name. */
  static boolean isPlain(@Nullable Object value) {
    return Values.isValue(value) || value == Term.NONE || value instanceof Numbers.Big;
  }

  String show(@Nullable Object value, Stage stage) {
    if (value instanceof String text) {
      return Printer.print(
          new Expr.TextLit(Position.NONE, StringUtils.abbreviate(text, LONGEST_TEXT)));
    } else if (value instanceof Enum<?> constant) {
      return stage.api.names().nameOf(constant.getDeclaringClass()) + "." + constant.name();
    } else if (value instanceof Numbers.Big big) {
      return big.value().toString();
    } else if (value == null || isPlain(value)) {
      return value == Term.NONE
          ? "no value"
          : value != null && Values.isInteger(value)
              ? Long.toString(Values.toLong(value))
              : String.valueOf(value);
    }
    int number = number(value);
    if (!names.containsKey(number)) {
      names.put(number, numbered(className(value, stage), 1, names));
    }
    return Objects.requireNonNull(names.get(number));
  }

  static String className(Object object, Stage stage) {
    Class<?> type = object.getClass();
    String java =
        type.isHidden()
            ? "lambda"
            : type.isAnonymousClass() ? ClassUtils.getShortClassName(type) : type.getSimpleName();
    return stage.actor(object).map(Stage.Actor::type).map(ClassDecl::name).orElse(java);
  }
}
