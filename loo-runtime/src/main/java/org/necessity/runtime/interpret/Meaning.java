package org.necessity.runtime.interpret;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.integers.Choice;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Operator;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Type;

/** The value of an assertion or one of its terms, in one state. Java's null is no value. */
final class Meaning {
  /** The most subexpressions that one question may evaluate. */
  private static final long MOST_WORK = 100_000_000;

  private final Evaluator evaluator;
  private final State state;
  private final Nesting nesting;
  private final Ghosts ghosts = new Ghosts(this);
  private long work;

  Meaning(Evaluator evaluator, State state, Nesting nesting) {
    this.evaluator = evaluator;
    this.state = state;
    this.nesting = nesting;
  }

  boolean holds(Expr assertion, Bindings bindings) {
    return value(assertion, bindings) instanceof Boolean truth && truth;
  }

  @Nullable Object value(Expr expr, Bindings bindings) {
    if (++work > MOST_WORK || nesting.level() >= Nesting.DEEPEST) {
      throw new Undecided();
    }
    nesting.enter();
    try {
      return evaluate(expr, bindings);
    } finally {
      nesting.leave();
    }
  }

  private @Nullable Object evaluate(Expr expr, Bindings bindings) {
    if (expr instanceof Expr.Var e) {
      return bindings.get(e.name());
    } else if (expr instanceof Expr.Field e) {
      if (!(value(e.target(), bindings) instanceof Instance owner)) {
        return null;
      }
      Place field = owner.field(e.name());
      return field != null ? field.read(state.index()) : ghosts.use(owner, e.name(), List.of());
    } else if (expr instanceof Expr.Binary e) {
      return binary(e, bindings);
    } else if (expr instanceof Expr.Not e) {
      return !holds(e.operand(), bindings);
    } else if (expr instanceof Expr.This) {
      return bindings.get("this");
    } else if (expr instanceof Expr.Index e) {
      Object map = value(e.target(), bindings);
      Object key = value(e.key(), bindings);
      return map == null || key == null ? null : ((Place) map).entry(key).read(state.index());
    } else if (expr instanceof Expr.Call e) {
      return ghost(e, bindings);
    } else if (expr instanceof Expr.Negate e) {
      return arithmetic(Operator.SUB, 0L, value(e.operand(), bindings));
    } else if (expr instanceof Expr.Conditional e) {
      return value(holds(e.condition(), bindings) ? e.then() : e.otherwise(), bindings);
    } else if (expr instanceof Expr.Cast e) {
      Object operand = value(e.operand(), bindings);
      return operand == Null.NULL || Values.isInstance(operand, e.className()) ? operand : null;
    } else if (expr instanceof Expr.Sum e) {
      return value(e.map(), bindings) instanceof Place map ? sum(map) : null;
    }
    Object literal = Values.literal(expr);
    return literal != null ? literal : predicate(expr, bindings);
  }

  private @Nullable Object binary(Expr.Binary expr, Bindings bindings) {
    Operator operator = expr.operator();
    return switch (operator) {
      case AND -> holds(expr.left(), bindings) && holds(expr.right(), bindings);
      case OR -> holds(expr.left(), bindings) || holds(expr.right(), bindings);
      case IMPLIES -> !holds(expr.left(), bindings) || holds(expr.right(), bindings);
      default -> {
        Object left = value(expr.left(), bindings);
        Object right = value(expr.right(), bindings);
        if (operator.isArithmetic()) {
          yield arithmetic(operator, left, right);
        }
        yield left != null && right != null && Values.compare(operator, left, right);
      }
    };
  }

  private static @Nullable Object arithmetic(
      Operator operator, @Nullable Object left, @Nullable Object right) {
    Object result = left == null || right == null ? null : Values.calculate(operator, left, right);
    if (result instanceof BigInteger big && big.bitLength() > StepLimits.INTEGER_BITS) {
      throw new Undecided();
    }
    return result;
  }

  private @Nullable Object sum(Place map) {
    Object sum = 0L;
    for (Object value : map.entries(state.index()).values()) {
      sum = arithmetic(Operator.ADD, sum, value);
    }
    return sum;
  }

  private @Nullable Object ghost(Expr.Call use, Bindings bindings) {
    if (!(value(use.target(), bindings) instanceof Instance owner)) {
      return null;
    }
    List<Object> args = new ArrayList<>();
    for (Expr arg : use.args()) {
      Object value = value(arg, bindings);
      if (value == null) {
        return null;
      }
      args.add(value);
    }
    return ghosts.use(owner, use.name(), args);
  }

  private boolean predicate(Expr expr, Bindings bindings) {
    if (expr instanceof Expr.Access e) {
      Object held = value(e.held(), bindings);
      return value(e.holder(), bindings) instanceof Instance holder
          && held != null
          && state.access(holder, held);
    } else if (expr instanceof Expr.Inside e) {
      return value(e.operand(), bindings) instanceof Instance object && state.inside(object);
    } else if (expr instanceof Expr.External e) {
      return value(e.operand(), bindings) instanceof Instance object && object.external();
    } else if (expr instanceof Expr.Internal e) {
      return value(e.operand(), bindings) instanceof Instance object && !object.external();
    } else if (expr instanceof Expr.ClassTest e) {
      return Values.isInstance(value(e.operand(), bindings), e.className());
    } else if (expr instanceof Expr.Calls e) {
      return calls(e, bindings);
    }
    return quantified((Expr.Quantified) expr, bindings);
  }

  private boolean calls(Expr.Calls expr, Bindings bindings) {
    State.Pending call = state.pending();
    boolean matches =
        call != null
            && call.method().equals(expr.method())
            && call.args().size() == expr.args().size()
            && matches(expr.caller(), state.self(), bindings)
            && matches(expr.receiver(), call.receiver(), bindings);
    for (int i = 0; call != null && matches && i < expr.args().size(); i++) {
      matches = matches(expr.args().get(i), call.args().get(i), bindings);
    }
    return matches;
  }

  private boolean matches(Expr pattern, Object actual, Bindings bindings) {
    return pattern instanceof Expr.Wildcard || actual.equals(value(pattern, bindings));
  }

  private boolean quantified(Expr.Quantified expr, Bindings outer) {
    List<Choice> plan = List.of();
    for (Param variable : expr.variables()) {
      if (variable.type() == Type.INT && plan.isEmpty()) {
        plan = evaluator.plan(expr, outer.scope());
      }
    }
    for (Bindings bindings : Domains.combinations(expr.variables(), state, outer)) {
      if (decides(expr, plan, bindings)) {
        return !expr.universal();
      }
    }
    return expr.universal();
  }

  /** Whether some integers give a witness of an {@code exists}, or refute a {@code forall}. */
  private boolean decides(Expr.Quantified expr, List<Choice> plan, Bindings bindings) {
    if (plan.isEmpty()) {
      return holds(expr.body(), bindings) != expr.universal();
    }
    nesting.enter();
    try {
      Choice choice = plan.get(0);
      for (Choice.Candidate candidate : choice.candidates()) {
        for (Object value : values(candidate, bindings)) {
          Bindings more = bindings.with(choice.variable(), Type.INT, value);
          if (decides(expr, plan.subList(1, plan.size()), more)) {
            return true;
          }
        }
      }
      return false;
    } finally {
      nesting.leave();
    }
  }

  /** The integers that a candidate gives in this state. */
  Collection<Object> values(Choice.Candidate candidate, Bindings outer) {
    Set<Object> values = new LinkedHashSet<>();
    for (Bindings bindings : Domains.combinations(candidate.over(), state, outer)) {
      if (candidate.origin() instanceof Choice.Term term) {
        if (value(term.value(), bindings) instanceof Number number) {
          values.add(number);
        }
      } else if (candidate.origin() instanceof Choice.Keys keys) {
        if (value(keys.map(), bindings) instanceof Place map) {
          for (List<Object> path : map.entries(state.index()).keySet()) {
            values.add(path.get(0));
          }
        }
      } else {
        int index = ((Choice.Argument) candidate.origin()).index();
        State.Pending call = state.pending();
        if (call != null && index < call.args().size() && call.args().get(index) instanceof Long) {
          values.add(call.args().get(index));
        }
      }
    }
    return values;
  }
}
