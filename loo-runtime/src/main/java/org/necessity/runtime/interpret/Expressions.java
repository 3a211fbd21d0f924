package org.necessity.runtime.interpret;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Operator;
import org.necessity.runtime.syntax.Type;

/** Evaluates the expressions of code, from left to right. One with no value gets the step stuck. */
final class Expressions {
  private final Interpreter interpreter;
  private final Recording recording;
  private final Nesting nesting;

  Expressions(Interpreter interpreter, Recording recording, Nesting nesting) {
    this.interpreter = interpreter;
    this.recording = recording;
    this.nesting = nesting;
  }

  boolean test(Expr condition, Frame frame) {
    return (Boolean) value(condition, frame);
  }

  Object value(Expr expr, Frame frame) {
    nesting.enter();
    Object value = evaluate(expr, frame);
    nesting.leave();
    return value;
  }

  private Object evaluate(Expr expr, Frame frame) {
    if (expr instanceof Expr.Var e) {
      return frame.read(e.name(), recording.now());
    } else if (expr instanceof Expr.This) {
      return frame.self;
    } else if (expr instanceof Expr.Field || expr instanceof Expr.Index) {
      return place(expr, frame).read(recording.now());
    } else if (expr instanceof Expr.Binary e) {
      return binary(e, frame);
    } else if (expr instanceof Expr.Call e) {
      return interpreter.call(e, value(e.target(), frame), values(e.args(), frame), frame);
    } else if (expr instanceof Expr.New e) {
      return interpreter.create(e, values(e.args(), frame), frame);
    } else if (expr instanceof Expr.Caller) {
      return frame.caller();
    } else if (expr instanceof Expr.Not e) {
      return !test(e.operand(), frame);
    } else if (expr instanceof Expr.Negate e) {
      return arithmetic(Operator.SUB, 0L, value(e.operand(), frame), e.at());
    } else if (expr instanceof Expr.Conditional e) {
      return value(test(e.condition(), frame) ? e.then() : e.otherwise(), frame);
    } else if (expr instanceof Expr.Cast e) {
      return checked(value(e.operand(), frame), new Type.Named(e.className()), e.at());
    } else if (expr instanceof Expr.ClassTest e) {
      return Values.isInstance(value(e.operand(), frame), e.className());
    }
    return Objects.requireNonNull(Values.literal(expr), "not an expression of code");
  }

  private List<Object> values(List<Expr> exprs, Frame frame) {
    List<Object> values = new ArrayList<>(exprs.size());
    for (Expr expr : exprs) {
      values.add(value(expr, frame));
    }
    return values;
  }

  private Object binary(Expr.Binary expr, Frame frame) {
    Operator operator = expr.operator();
    return switch (operator) {
      case AND -> test(expr.left(), frame) && test(expr.right(), frame);
      case OR -> test(expr.left(), frame) || test(expr.right(), frame);
      case IMPLIES -> !test(expr.left(), frame) || test(expr.right(), frame);
      default -> {
        Object left = value(expr.left(), frame);
        Object right = value(expr.right(), frame);
        yield operator.isComparison()
            ? Values.compare(operator, left, right)
            : arithmetic(operator, left, right, expr.at());
      }
    };
  }

  static Object arithmetic(Operator operator, Object left, Object right, Position at) {
    Object result = Values.calculate(operator, left, right);
    if (result instanceof Long) {
      return result;
    }
    throw new Stuck(result == null ? "a division by zero" : "an overflow", at);
  }

  /** The place that a field or an entry names. */
  Place place(Expr expr, Frame frame) {
    if (expr instanceof Expr.Field field) {
      return field(value(field.target(), frame), field, frame);
    }
    Expr.Index index = (Expr.Index) expr;
    Place map = (Place) value(index.target(), frame);
    return map.entry(checked(value(index.key(), frame), map.mapType().key(), index.at()));
  }

  static Place field(Object owner, Expr.Field field, Frame frame) {
    if (!(owner instanceof Instance object)) {
      throw new Stuck("a field of null", field.at());
    } else if (!object.className().equals(frame.self.className())) {
      throw new Stuck("a private field of `" + object.className() + "`", field.at());
    }
    return Objects.requireNonNull(object.field(field.name()));
  }

  /** The value, if it has the type. A client is not trusted to be well typed. */
  static Object checked(Object value, Type type, Position at) {
    if (Values.fits(value, type)) {
      return value;
    }
    String found =
        value.equals(Interpreter.NO_RESULT)
            ? "no result"
            : "`" + (value instanceof Instance object ? object.className() : value) + "`";
    throw new Stuck(found + " in place of `" + type + "`", at);
  }
}
