package org.necessity.generators.shrink;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Trees;

/** Reads and rewrites the statements of clients. */
final class Statements {
  static final Position AT = Position.NONE;
  static final Expr THIS = new Expr.This(AT);
  static final Expr NULL = new Expr.NullLit(AT);

  /** The key for {@code this} in a substitution. */
  static final String SELF = "this";

  private Statements() {}

  /** The variable of that name, or {@code this}. */
  static Expr variable(String name) {
    return name.equals(SELF) ? THIS : new Expr.Var(AT, name);
  }

  /** The inverse of {@link #variable}; null for any other expression. */
  static @Nullable String nameOf(@Nullable Expr expr) {
    return expr instanceof Expr.Var local ? local.name() : expr instanceof Expr.This ? SELF : null;
  }

  /** Evaluates {@code value}, and keeps it if there is a name for it. */
  static Stmt bind(@Nullable String name, Expr value) {
    return name == null
        ? new Stmt.Eval(AT, value)
        : new Stmt.Assign(AT, variable(name), null, value);
  }

  /** The {@code x} of {@code x := ..}. */
  static @Nullable String assigned(Stmt statement) {
    return statement instanceof Stmt.Assign assign && assign.update() == null
        ? nameOf(assign.place())
        : null;
  }

  /** The right side of an assignment, or an expression that stands as a statement. */
  static @Nullable Expr value(Stmt statement) {
    return statement instanceof Stmt.Assign assign
        ? assign.value()
        : statement instanceof Stmt.Eval eval ? eval.expr() : null;
  }

  static boolean isCall(@Nullable Expr expr) {
    return expr instanceof Expr.Call || expr instanceof Expr.New;
  }

  /** The arguments of a call or a {@code new}. */
  static List<Expr> arguments(@Nullable Expr expr) {
    return expr instanceof Expr.Call call
        ? call.args()
        : expr instanceof Expr.New made ? made.args() : List.of();
  }

  /** The same call or {@code new} with other arguments. */
  static Stmt withArguments(Stmt statement, List<Expr> args) {
    Expr value = Objects.requireNonNull(value(statement));
    return bind(
        assigned(statement),
        value instanceof Expr.Call call
            ? new Expr.Call(AT, call.target(), call.name(), args)
            : new Expr.New(AT, ((Expr.New) value).className(), args));
  }

  /** The variables and literals that a statement reads, without those of the blocks inside it. */
  static List<Expr> operands(Stmt statement) {
    List<Expr> operands = new ArrayList<>();
    if (statement instanceof Stmt.Keep keep) {
      for (String name : keep.names()) {
        operands.add(variable(name));
      }
    } else if (assigned(statement) != null) {
      addLeaves(((Stmt.Assign) statement).value(), operands);
    } else {
      for (Expr expr : Trees.expressions(statement)) {
        addLeaves(expr, operands);
      }
    }
    return operands;
  }

  /** Where the arguments start among the {@link #operands}: after the receiver, if there is one. */
  static int firstArgument(Stmt statement) {
    return value(statement) instanceof Expr.Call ? 1 : 0;
  }

  private static void addLeaves(Expr expr, List<Expr> leaves) {
    List<Expr> children = Trees.children(expr);
    if (children.isEmpty() && !(expr instanceof Expr.New)) {
      leaves.add(expr);
    }
    for (Expr child : children) {
      addLeaves(child, leaves);
    }
  }

  /** The same statement with other {@link #operands}. A {@code keep} takes only the variables. */
  static Stmt withOperands(Stmt statement, List<Expr> operands) {
    Iterator<Expr> next = operands.iterator();
    return map(statement, expr -> withLeaves(expr, next));
  }

  static Stmt withOperand(Stmt statement, int index, Expr operand) {
    List<Expr> operands = operands(statement);
    operands.set(index, operand);
    return withOperands(statement, operands);
  }

  private static Expr withLeaves(Expr expr, Iterator<Expr> leaves) {
    return Trees.children(expr).isEmpty() && !(expr instanceof Expr.New)
        ? leaves.next()
        : Trees.mapChildren(expr, child -> withLeaves(child, leaves));
  }

  /** Changes each expression that a statement reads, from left to right, but not its blocks. */
  static Stmt map(Stmt statement, UnaryOperator<Expr> change) {
    if (statement instanceof Stmt.Assign s) {
      Expr place = assigned(s) == null ? change.apply(s.place()) : s.place();
      return new Stmt.Assign(AT, place, s.update(), change.apply(s.value()));
    } else if (statement instanceof Stmt.Eval s) {
      return new Stmt.Eval(AT, change.apply(s.expr()));
    } else if (statement instanceof Stmt.Return s) {
      return s.value() == null ? s : new Stmt.Return(AT, change.apply(s.value()));
    } else if (statement instanceof Stmt.Require s) {
      return new Stmt.Require(AT, change.apply(s.condition()));
    } else if (statement instanceof Stmt.If s) {
      return new Stmt.If(AT, change.apply(s.condition()), s.then(), s.otherwise());
    } else if (statement instanceof Stmt.While s) {
      return new Stmt.While(AT, change.apply(s.condition()), s.body());
    }
    Set<String> kept = new LinkedHashSet<>();
    for (String name : ((Stmt.Keep) statement).names()) {
      if (change.apply(variable(name)) instanceof Expr.Var local) {
        kept.add(local.name());
      }
    }
    return new Stmt.Keep(AT, List.copyOf(kept));
  }

  /** Changes each block directly inside a statement. */
  static Stmt mapBlocks(Stmt statement, UnaryOperator<List<Stmt>> change) {
    if (statement instanceof Stmt.If s) {
      return new Stmt.If(AT, s.condition(), change.apply(s.then()), change.apply(s.otherwise()));
    }
    return statement instanceof Stmt.While s
        ? new Stmt.While(AT, s.condition(), change.apply(s.body()))
        : statement;
  }

  /**
   * Replaces variables and {@code this}, at any depth. An assignment follows a renamed variable.
   */
  static Stmt substitute(Stmt statement, Map<String, Expr> values) {
    Stmt changed = map(statement, expr -> Trees.substitute(expr, values));
    String name = assigned(changed);
    if (name != null && values.get(name) instanceof Expr.Var renamed) {
      return bind(renamed.name(), ((Stmt.Assign) changed).value());
    }
    return mapBlocks(changed, block -> substitute(block, values));
  }

  static List<Stmt> substitute(List<Stmt> block, Map<String, Expr> values) {
    List<Stmt> changed = new ArrayList<>(block.size());
    for (Stmt statement : block) {
      changed.add(substitute(statement, values));
    }
    return changed;
  }

  /** The statements of a block and of all blocks inside it, in the order of the text. */
  static List<Stmt> within(List<Stmt> block) {
    List<Stmt> all = new ArrayList<>(block.size());
    for (Stmt statement : block) {
      all.add(statement);
      for (List<Stmt> nested : Trees.blocks(statement)) {
        all.addAll(within(nested));
      }
    }
    return all;
  }

  /** The variables, and {@code this}, that a block reads at any depth. */
  static Set<String> mentions(List<Stmt> block) {
    Set<String> names = new LinkedHashSet<>();
    for (Stmt statement : within(block)) {
      for (Expr operand : operands(statement)) {
        String name = nameOf(operand);
        if (name != null) {
          names.add(name);
        }
      }
    }
    return names;
  }
}
