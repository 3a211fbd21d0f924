package org.necessity.bytecode.java.replay;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.java.api.Values;
import org.necessity.bytecode.java.load.Parts;
import org.necessity.bytecode.subject.Outcome;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Operator;
import org.necessity.runtime.syntax.Type;

/** Evaluates a client's expressions that run no code. */
final class Evaluator {
  private final Stage stage;
  private final Client client;

  Evaluator(Stage stage, Client client) {
    this.stage = stage;
    this.client = client;
  }

  /** The Java class that an expression names, as the target of a static member. */
  Optional<Class<?>> staticTarget(Expr expr) {
    return stage.api.names().namedBy(expr, stage.frame().variables::containsKey);
  }

  Optional<ClassDecl> clientClass(String name) {
    return client.classes().stream().filter(type -> type.name().equals(name)).findFirst();
  }

  Class<?> javaClass(String name, Position at) {
    return stage.api.names().find(name, at).orElseThrow(Halt::mistyped);
  }

  @Nullable Object value(Expr expr) {
    if (expr instanceof Expr.Var variable) {
      return stage.frame().variables.get(variable.name());
    } else if (expr instanceof Expr.This) {
      return stage.frame().self;
    } else if (expr instanceof Expr.Field field) {
      Optional<Class<?>> enumeration = staticTarget(field.target());
      return enumeration.isPresent()
          ? constant(enumeration.get(), field)
          : fieldsOf(field).get(field.name());
    } else if (expr instanceof Expr.Cast cast) {
      return cast(value(cast.operand()), cast.className(), cast.at());
    } else if (expr instanceof Expr.ClassTest test) {
      return isInstance(value(test.operand()), test.className(), test.at());
    } else if (expr instanceof Expr.Binary binary) {
      return binary(binary.operator(), binary.left(), binary.right());
    } else if (expr instanceof Expr.Not not) {
      return !truth(not.operand());
    } else if (expr instanceof Expr.Negate minus) {
      return arithmetic(Operator.SUB, 0, number(minus.operand()));
    }
    return Values.ofLiteral(expr).orElse(null);
  }

  private Object constant(Class<?> type, Expr.Field field) {
    if (!type.isEnum()) {
      throw Halt.mistyped();
    }
    stage.api.sandbox().initialise(type, field.at());
    return Parts.constants(type).stream()
        .filter(constant -> ((Enum<?>) constant).name().equals(field.name()))
        .findFirst()
        .orElseThrow(Halt::mistyped);
  }

  /** The fields of the client's object of which this is one. They are private to its class. */
  Map<String, @Nullable Object> fieldsOf(Expr.Field field) {
    ClassDecl running = stage.actor(stage.frame().self).orElseThrow().type();
    return stage
        .actor(receiver(field.target()))
        .filter(
            actor ->
                Objects.equals(actor.type(), running) && actor.fields().containsKey(field.name()))
        .orElseThrow(Halt::mistyped)
        .fields();
  }

  Object receiver(Expr expr) {
    Object receiver = value(expr);
    if (receiver == null) {
      throw new Halt(Outcome.NULL.description());
    }
    return receiver;
  }

  boolean truth(Expr expr) {
    if (value(expr) instanceof Boolean truth) {
      return truth;
    }
    throw Halt.mistyped();
  }

  long number(Expr expr) {
    if (Values.convert(value(expr), long.class) instanceof Long number) {
      return number;
    }
    throw Halt.mistyped();
  }

  private Object binary(Operator operator, Expr left, Expr right) {
    if (operator.isConnective()) {
      return truth(left) == (operator == Operator.OR) ? operator != Operator.AND : truth(right);
    } else if (operator == Operator.EQ || operator == Operator.NE) {
      return Values.same(value(left), value(right)) == (operator == Operator.EQ);
    }
    return operator.isComparison()
        ? operator.accepts(Long.compare(number(left), number(right)))
        : arithmetic(operator, number(left), number(right));
  }

  static Values.Whole arithmetic(Operator operator, long left, long right) {
    try {
      return new Values.Whole(
          switch (operator) {
            case ADD -> Math.addExact(left, right);
            case SUB -> Math.subtractExact(left, right);
            case MUL -> Math.multiplyExact(left, right);
            case DIV -> right == -1 ? Math.negateExact(left) : left / right;
            default -> left % right;
          });
    } catch (ArithmeticException e) {
      throw new Halt(Outcome.ARITHMETIC.description());
    }
  }

  private boolean isInstance(@Nullable Object value, String name, Position at) {
    return clientClass(name).isPresent()
        ? stage
            .actor(value)
            .map(Stage.Actor::type)
            .filter(type -> type.name().equals(name))
            .isPresent()
        : !(value instanceof Values.Whole) && javaClass(name, at).isInstance(value);
  }

  private @Nullable Object cast(@Nullable Object value, String name, Position at) {
    if (clientClass(name).isPresent()) {
      return fitting(value == null || isInstance(value, name, at) ? value : Values.MISFIT);
    }
    Class<?> type = javaClass(name, at);
    return Values.held(fitting(Values.cast(value, type)), type);
  }

  /** A value as a parameter, a field or a result of that type takes it. */
  @Nullable Object flow(@Nullable Object value, Type type) {
    return cast(value, type == Type.INT ? "long" : type.toString(), Position.NONE);
  }

  /** What a field of a type starts as, and a method that does not say otherwise returns. */
  @Nullable Object zero(Type type) {
    Class<?> held = stage.api.names().javaType(type, Position.NONE).orElse(Object.class);
    return Values.held(Values.zero(held), held);
  }

  static @Nullable Object fitting(@Nullable Object converted) {
    if (converted == Values.MISFIT) {
      throw Halt.mistyped();
    }
    return converted;
  }
}
