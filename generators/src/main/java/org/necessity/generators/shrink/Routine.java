package org.necessity.generators.shrink;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Operation;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Printer;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Trees;
import org.necessity.runtime.syntax.Type;

/**
 * Steps of a {@link Script}, cut out as the body of a constructor or a method. Its variables are
 * numbered in order of appearance, so routines that do the same have the same {@link #text}.
 *
 * @param args what the caller passes, in the script's terms
 */
record Routine(List<Param> params, List<Expr> args, List<Stmt> body, Type result) {

  /**
   * Cuts out statements that an actor runs.
   *
   * @param types of the script's variables
   * @param returned the variable that the caller needs, if any
   * @param lift whether each argument of a call becomes a parameter of its own
   */
  static Routine of(
      Script script,
      UnaryOperator<String> types,
      String actor,
      List<Stmt> statements,
      @Nullable String returned,
      boolean lift) {
    Map<String, Expr> values = new HashMap<>();
    values.put(actor, Statements.THIS);
    for (Stmt statement : Statements.within(statements)) {
      String local = Statements.assigned(statement);
      if (local != null) {
        values.putIfAbsent(local, Statements.variable(Draft.VARIABLE + "l" + values.size()));
      }
    }
    Set<String> own = Set.copyOf(values.keySet());
    Type result = returned == null ? Type.Basic.VOID : Vocabulary.declared(types.apply(returned));
    Routine routine = new Routine(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), result);
    for (Stmt original : statements) {
      // The receiver is named first, so that it comes first among the parameters.
      if (Statements.value(original) instanceof Expr.Call call) {
        routine.admit(Statements.bind(null, call.target()), types, values);
      }
      Stmt statement = lift ? routine.lift(original, script, own, values) : original;
      routine.admit(statement, types, values);
      routine.body.add(Statements.substitute(statement, values));
    }
    if (returned != null) {
      routine.addReturn(Objects.requireNonNull(values.get(returned)));
    }
    return routine;
  }

  /** Makes a parameter of each variable that a statement reads and the routine lacks. */
  private void admit(Stmt statement, UnaryOperator<String> types, Map<String, Expr> values) {
    for (String name : Statements.mentions(List.of(statement))) {
      boolean variable = name.startsWith(Draft.VARIABLE) || name.equals(Script.HOME);
      if (variable && !values.containsKey(name)) {
        values.put(name, parameter(Statements.variable(name), types.apply(name)));
      }
    }
  }

  private Expr.Var parameter(Expr argument, String type) {
    String name = Draft.VARIABLE + "p" + params.size();
    params.add(new Param(name, Vocabulary.declared(type)));
    args.add(argument);
    return new Expr.Var(Statements.AT, name);
  }

  private Stmt lift(Stmt statement, Script script, Set<String> own, Map<String, Expr> values) {
    if (!(Statements.value(statement) instanceof Expr.Call call)) {
      return statement;
    }
    Vocabulary vocabulary = script.draft().vocabulary();
    String receiver = Statements.nameOf(call.target());
    Operation operation =
        vocabulary.operation(
            call.name(), call.args().size(), receiver == null ? "" : script.typeOf(receiver));
    List<Expr> lifted = new ArrayList<>(call.args());
    for (int i = 0; operation != null && i < lifted.size(); i++) {
      if (Collections.disjoint(own, Trees.freeVariables(lifted.get(i)))) {
        Expr.Var param = parameter(lifted.get(i), vocabulary.valueType(operation.params().get(i)));
        values.put(param.name(), param);
        lifted.set(i, param);
      }
    }
    return Statements.withArguments(statement, lifted);
  }

  /** {@code x := this.f; return x} is one statement too many. */
  private void addReturn(Expr variable) {
    Stmt last = body.get(body.size() - 1);
    Expr value = variable;
    if (last instanceof Stmt.Assign assign
        && Objects.equals(Statements.assigned(last), Statements.nameOf(variable))
        && !Statements.isCall(assign.value())) {
      body.remove(body.size() - 1);
      value = assign.value();
    }
    body.add(new Stmt.Return(Statements.AT, value));
  }

  String text() {
    StringBuilder text = new StringBuilder(Printer.print(params)).append(result);
    for (Stmt statement : body) {
      text.append(';').append(Printer.print(statement));
    }
    return text.toString();
  }

  ClassDecl.MethodDecl declare(String name) {
    return Classes.routine(name, params, result, body);
  }
}
