package org.necessity.bytecode.java.replay;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Set;
import org.apache.commons.lang3.ClassUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.java.api.Values;
import org.necessity.bytecode.java.spec.Numbers;
import org.necessity.bytecode.java.spec.Term;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Printer;

/** Names the objects of a run: after the first variable that holds one, or else after its class. */
final class Nicknames {
  private static final int LONGEST_TEXT = 80;

  private final IdentityHashMap<Object, String> names = new IdentityHashMap<>();
  private final Set<String> taken = new HashSet<>();

  /** Names what the innermost frame holds. */
  void meet(Stage stage) {
    if (names.isEmpty()) {
      give(stage.frame().self, "main");
    }
    stage
        .frame()
        .variables
        .forEach(
            (variable, value) -> {
              if (value != null && !isPlain(value) && !names.containsKey(value)) {
                give(value, variable);
              }
            });
  }

  private String give(Object object, String stem) {
    String name = stem;
    for (int number = 2; !taken.add(name); number++) {
      name = stem + "#" + number;
    }
    names.put(object, name);
    return name;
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
    String name = names.get(value);
    return name != null ? name : give(value, "the " + className(value, stage));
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
