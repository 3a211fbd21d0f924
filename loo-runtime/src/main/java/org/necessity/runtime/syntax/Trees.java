package org.necessity.runtime.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.necessity.runtime.source.Position;

/** Walks and rewrites syntax trees. */
public final class Trees {
  private Trees() {}

  /** The expressions directly inside one, from left to right. */
  public static List<Expr> children(Expr expr) {
    if (expr instanceof Expr.Field e) {
      return List.of(e.target());
    } else if (expr instanceof Expr.Binary e) {
      return List.of(e.left(), e.right());
    } else if (expr instanceof Expr.Index e) {
      return List.of(e.target(), e.key());
    } else if (expr instanceof Expr.Call e) {
      return joined(List.of(e.target()), e.args());
    } else if (expr instanceof Expr.New e) {
      return e.args();
    } else if (expr instanceof Expr.Not e) {
      return List.of(e.operand());
    } else if (expr instanceof Expr.Negate e) {
      return List.of(e.operand());
    } else if (expr instanceof Expr.Conditional e) {
      return List.of(e.condition(), e.then(), e.otherwise());
    } else if (expr instanceof Expr.Cast e) {
      return List.of(e.operand());
    } else if (expr instanceof Expr.ClassTest e) {
      return List.of(e.operand());
    } else if (expr instanceof Expr.Access e) {
      return List.of(e.holder(), e.held());
    } else if (expr instanceof Expr.Inside e) {
      return List.of(e.operand());
    } else if (expr instanceof Expr.Internal e) {
      return List.of(e.operand());
    } else if (expr instanceof Expr.External e) {
      return List.of(e.operand());
    } else if (expr instanceof Expr.Calls e) {
      return joined(List.of(e.caller(), e.receiver()), e.args());
    } else if (expr instanceof Expr.Sum e) {
      return List.of(e.map());
    } else if (expr instanceof Expr.Quantified e) {
      return List.of(e.body());
    }
    return List.of();
  }

  private static List<Expr> joined(List<Expr> first, List<Expr> rest) {
    List<Expr> all = new ArrayList<>(first);
    all.addAll(rest);
    return all;
  }

  /** The same expression with each child replaced, from left to right. */
  public static Expr mapChildren(Expr expr, Function<Expr, Expr> change) {
    List<Expr> parts = new ArrayList<>();
    for (Expr child : children(expr)) {
      parts.add(change.apply(child));
    }
    return parts.isEmpty() ? expr : withChildren(expr, List.copyOf(parts));
  }

  private static Expr withChildren(Expr expr, List<Expr> parts) {
    Position at = expr.at();
    Expr first = parts.get(0);
    if (expr instanceof Expr.Field e) {
      return new Expr.Field(at, first, e.name());
    } else if (expr instanceof Expr.Binary e) {
      return new Expr.Binary(at, e.operator(), first, parts.get(1));
    } else if (expr instanceof Expr.Index) {
      return new Expr.Index(at, first, parts.get(1));
    } else if (expr instanceof Expr.Call e) {
      return new Expr.Call(at, first, e.name(), parts.subList(1, parts.size()));
    } else if (expr instanceof Expr.New e) {
      return new Expr.New(at, e.className(), parts);
    } else if (expr instanceof Expr.Not) {
      return new Expr.Not(at, first);
    } else if (expr instanceof Expr.Negate) {
      return new Expr.Negate(at, first);
    } else if (expr instanceof Expr.Conditional) {
      return new Expr.Conditional(at, first, parts.get(1), parts.get(2));
    } else if (expr instanceof Expr.Cast e) {
      return new Expr.Cast(at, first, e.className());
    } else if (expr instanceof Expr.ClassTest e) {
      return new Expr.ClassTest(at, first, e.className());
    } else if (expr instanceof Expr.Access) {
      return new Expr.Access(at, first, parts.get(1));
    } else if (expr instanceof Expr.Inside) {
      return new Expr.Inside(at, first);
    } else if (expr instanceof Expr.Internal) {
      return new Expr.Internal(at, first);
    } else if (expr instanceof Expr.External) {
      return new Expr.External(at, first);
    } else if (expr instanceof Expr.Calls e) {
      return new Expr.Calls(at, first, parts.get(1), e.method(), parts.subList(2, parts.size()));
    } else if (expr instanceof Expr.Sum) {
      return new Expr.Sum(at, first);
    }
    Expr.Quantified e = (Expr.Quantified) expr;
    return new Expr.Quantified(at, e.universal(), e.variables(), first);
  }

  /** The variables that no quantifier binds, in order of appearance. {@code this} is not one. */
  public static Set<String> freeVariables(Expr expr) {
    Set<String> free = new LinkedHashSet<>();
    addFree(expr, free);
    return free;
  }

  private static void addFree(Expr expr, Set<String> free) {
    if (expr instanceof Expr.Var variable) {
      free.add(variable.name());
    } else if (expr instanceof Expr.Quantified quantified) {
      Set<String> inner = freeVariables(quantified.body());
      for (Param variable : quantified.variables()) {
        inner.remove(variable.name());
      }
      free.addAll(inner);
    } else {
      for (Expr child : children(expr)) {
        addFree(child, free);
      }
    }
  }

  /**
   * Replaces free variables, all at once; the keys "this" and "caller" replace those. A quantified
   * variable that would capture part of a replacement gains primes.
   */
  public static Expr substitute(Expr expr, Map<String, ? extends Expr> values) {
    if (expr instanceof Expr.Quantified quantified) {
      return substituteUnder(quantified, values);
    }
    Expr value = null;
    if (expr instanceof Expr.Var variable) {
      value = values.get(variable.name());
    } else if (expr instanceof Expr.This) {
      value = values.get("this");
    } else if (expr instanceof Expr.Caller) {
      value = values.get("caller");
    }
    return value != null ? value : mapChildren(expr, child -> substitute(child, values));
  }

  private static Expr substituteUnder(Expr.Quantified expr, Map<String, ? extends Expr> values) {
    Set<String> taken = freeVariables(expr);
    Map<String, Expr> inner = new HashMap<>(values);
    inner.keySet().removeIf(name -> !taken.contains(name) && !Names.isKeyword(name));
    Set<String> incoming = new HashSet<>();
    for (Expr value : inner.values()) {
      addFree(value, incoming);
    }
    taken.addAll(incoming);
    for (Param variable : expr.variables()) {
      taken.add(variable.name());
    }
    List<Param> variables = new ArrayList<>();
    for (Param variable : expr.variables()) {
      String name = variable.name();
      if (incoming.contains(name)) {
        while (!taken.add(name)) {
          name += "'";
        }
        inner.put(variable.name(), new Expr.Var(variable.at(), name));
      }
      variables.add(new Param(variable.at(), name, variable.type(), variable.orNull()));
    }
    return new Expr.Quantified(
        expr.at(), expr.universal(), List.copyOf(variables), substitute(expr.body(), inner));
  }

  /** The expressions directly in a statement: not those of the blocks inside it. */
  public static List<Expr> expressions(Stmt statement) {
    if (statement instanceof Stmt.Assign s) {
      return List.of(s.place(), s.value());
    } else if (statement instanceof Stmt.Eval s) {
      return List.of(s.expr());
    } else if (statement instanceof Stmt.Return s) {
      return s.value() == null ? List.of() : List.of(s.value());
    } else if (statement instanceof Stmt.Require s) {
      return List.of(s.condition());
    } else if (statement instanceof Stmt.If s) {
      return List.of(s.condition());
    } else if (statement instanceof Stmt.While s) {
      return List.of(s.condition());
    }
    return List.of();
  }

  /** The blocks directly in a statement. */
  public static List<List<Stmt>> blocks(Stmt statement) {
    if (statement instanceof Stmt.If s) {
      return List.of(s.then(), s.otherwise());
    }
    return statement instanceof Stmt.While s ? List.of(s.body()) : List.of();
  }

  /** The variables that a statement, or one nested in it, reads. {@code x := 1} reads none. */
  public static Set<String> reads(Stmt statement) {
    Set<String> read = new LinkedHashSet<>();
    addReads(statement, read);
    return read;
  }

  private static void addReads(Stmt statement, Set<String> read) {
    if (statement instanceof Stmt.Keep keep) {
      read.addAll(keep.names());
    } else if (statement instanceof Stmt.Assign assign
        && assign.update() == null
        && assign.place() instanceof Expr.Var) {
      addFree(assign.value(), read);
    } else {
      for (Expr expr : expressions(statement)) {
        addFree(expr, read);
      }
      for (List<Stmt> block : blocks(statement)) {
        for (Stmt nested : block) {
          addReads(nested, read);
        }
      }
    }
  }
}
