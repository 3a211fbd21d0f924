package org.necessity.bytecode.java.junit;

import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.java.api.Action;
import org.necessity.bytecode.java.api.Values;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Trees;

/**
 * Writes the statements of one body in Java, with the insertions, and without those that never ran.
 */
final class BodyWriter {
  static final String INDENT = "  ";

  private final Recording recording;
  private final JavaText java;
  private final ClientExpressions expressions;
  private final Insertions insertions;
  private final Declarations declarations;
  private final List<String> assigned;
  private final Code result;
  private final boolean main;

  /** Variables to declare ahead of the lines being written, and where to put their declarations. */
  private Set<String> outliving = Set.of();

  private final List<String> hoisted = new ArrayList<>();
  private @Nullable Stmt unguarded;

  /**
   * The fields of the test.
   *
   * @param local whether main's own variables will do, since only main uses them
   */
  record Declarations(List<String> fields, boolean local) {}

  /**
   * Starts a body.
   *
   * @param result code of the type that it returns; null for {@code main}
   */
  BodyWriter(Draft draft, Declarations declarations, List<Stmt> body, @Nullable Code result) {
    recording = draft.recording;
    java = draft.java;
    expressions = draft.expressions;
    insertions = draft.insertions;
    this.declarations = declarations;
    assigned = ClientExpressions.assigned(body);
    main = result == null;
    this.result = result == null ? Code.atom("", void.class) : result;
  }

  static List<String> braces(String head, List<String> body, String tail) {
    List<String> lines = new ArrayList<>(List.of(head + " {"));
    body.forEach(line -> lines.add(line.isEmpty() ? line : INDENT + line));
    lines.add("}" + tail);
    return lines;
  }

  private List<String> attempt(List<String> body, String comment) {
    List<String> lines = braces("try", body, "");
    lines.remove(lines.size() - 1);
    lines.addAll(braces("} catch (Throwable " + java.thrown() + ")", List.of("// " + comment), ""));
    return lines;
  }

  /** A method's whole body. */
  List<String> method(ClassDecl.MethodDecl method) {
    List<String> lines = block(method.body());
    if (completes(method.body())) {
      lines.addAll(inserted(new Point(method, false), Code.NULL));
      if (result.type() != void.class) {
        lines.add("return " + zero(result.type()) + ";");
      }
    }
    return lines;
  }

  /** The steps that do the harm. Once the subject is mended it may well refuse one, by throwing. */
  List<String> attack(List<Stmt> steps, Set<String> usedLater) {
    outliving = usedLater;
    unguarded = steps.isEmpty() ? null : steps.get(steps.size() - 1);
    List<String> body = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      body.addAll(i == 0 ? List.of() : inserted(new Point(steps.get(i), false), Code.NULL));
      body.addAll(statement(steps.get(i)));
    }
    List<String> lines = new ArrayList<>(hoisted);
    lines.addAll(
        body.isEmpty() ? body : attempt(body, "The spec must hold whether or not a call throws."));
    return lines;
  }

  List<String> block(List<Stmt> block) {
    List<String> lines = new ArrayList<>();
    for (Stmt statement : block) {
      lines.addAll(inserted(new Point(statement, false), Code.NULL));
      lines.addAll(statement(statement));
    }
    return lines;
  }

  private boolean completes(List<Stmt> block) {
    return block.stream()
        .filter(recording.started::contains)
        .noneMatch(
            each ->
                each instanceof Stmt.Return
                    || (each instanceof Stmt.If
                        && Trees.blocks(each).stream().noneMatch(this::completes)));
  }

  List<String> inserted(Point point, Code given) {
    List<String> lines = new ArrayList<>();
    boolean repeated = recording.visits.getOrDefault(point, 0) > 1;
    String counter = "";
    for (Insertions.Insertion insertion : insertions.at(point)) {
      if (repeated && counter.isEmpty()) {
        counter = java.fresh("visits");
        declarations.fields().add("private int " + counter + ";");
        lines.add(counter + "++;");
      }
      Code variable = insertion.variable();
      String value = insertion.value().apply(given).text();
      List<String> text =
          variable == null
              ? value.lines().toList()
              : List.of(declare(variable, insertions.isTopLevel(point)) + " = " + value + ";");
      lines.addAll(
          repeated
              ? braces("if (" + counter + " == " + insertion.when().number() + ")", text, "")
              : text);
    }
    return lines;
  }

  /** The left side of a variable's first assignment. */
  private String declare(Code variable, boolean topLevel) {
    String declaration = java.typeOf(variable) + " " + variable.text();
    if (topLevel && declarations.local()) {
      return declaration;
    }
    declarations.fields().add("private " + declaration + ";");
    return variable.text();
  }

  private List<String> statement(Stmt statement) {
    if (!recording.started.contains(statement)
        || statement instanceof Stmt.Keep
        || statement instanceof Stmt.Require) {
      return List.of();
    } else if (statement instanceof Stmt.If branch) {
      List<String> lines =
          braces(
              "if (" + expressions.truth(branch.condition()).text() + ")",
              nested(branch.then()),
              "");
      List<String> otherwise = nested(branch.otherwise());
      if (!otherwise.isEmpty()) {
        lines.remove(lines.size() - 1);
        lines.addAll(braces("} else", otherwise, ""));
      }
      return lines;
    } else if (statement instanceof Stmt.Return exit) {
      return List.of(
          exit.value() == null
              ? "return;"
              : "return " + expressions.like(expressions.of(exit.value()), result).text() + ";");
    } else if (statement instanceof Stmt.Eval eval) {
      Code code = expressions.of(eval.expr());
      Code borrowed = insertions.borrowed.get(statement);
      if (borrowed != null) {
        return define(statement, eval.expr(), borrowed.text(), code);
      }
      // Java takes a call for a statement, but not a cast or an array.
      boolean wanted =
          !insertions.at(new Point(statement, true)).isEmpty() || code.precedence() != Code.PRIMARY;
      return wanted
          ? define(statement, eval.expr(), java.fresh("result"), code)
          : guarded(statement, eval.expr(), code.text() + ";");
    }
    return assignment((Stmt.Assign) statement);
  }

  private List<String> nested(List<Stmt> block) {
    Map<String, Code> outer = expressions.scope;
    expressions.scope = new HashMap<>(outer);
    List<String> lines = block(block);
    expressions.scope = outer;
    return lines;
  }

  private List<String> assignment(Stmt.Assign assign) {
    Action action = recording.actions.get(assign);
    if (action != null) {
      List<Expr> parts = new ArrayList<>(Trees.children(assign.place()));
      parts.add(assign.value());
      return guarded(
          assign,
          assign,
          expressions.perform(action, parts.subList(0, 1), parts.subList(1, parts.size())).text()
              + ";");
    }
    Code value = expressions.of(assign.value());
    if (assign.place() instanceof Expr.Var variable
        && !expressions.scope.containsKey(variable.name())) {
      return define(assign, assign.value(), variable.name(), value);
    }
    Code place = expressions.of(assign.place());
    String sign = assign.update() == null ? " = " : " " + assign.update().symbol() + "= ";
    List<String> lines = new ArrayList<>();
    if (assign.place() instanceof Expr.Var && recording.threw.contains(assign.value())) {
      lines.add(place.text() + " = " + zero(value.type()) + ";");
    }
    lines.addAll(
        guarded(
            assign,
            assign.value(),
            place.text() + sign + expressions.like(value, place).text() + ";"));
    lines.addAll(inserted(new Point(assign, true), place));
    return lines;
  }

  private List<String> define(Stmt statement, Expr source, String name, Code value) {
    boolean ours = statement instanceof Stmt.Eval;
    String spelt = ours ? name : java.spell(name);
    boolean reassigned = !ours && Collections.frequency(assigned, name) > 1;
    boolean integer = value.type().isPrimitive() && Values.isIntegral(value.type());
    Code variable =
        reassigned || value.type() == Void.class
            ? Code.atom(spelt, integer ? long.class : Object.class)
            : new Code(spelt, value.type(), value.own(), Code.PRIMARY);
    if (!ours) {
      expressions.scope.put(name, variable);
    }
    String declaration = java.typeOf(variable) + " " + spelt;
    List<String> lines = new ArrayList<>();
    String left = spelt;
    if (insertions.borrowed.containsKey(statement)) {
      left = declare(variable, true);
    } else if (outliving.contains(name) && insertions.isTopLevel(new Point(statement, false))) {
      hoisted.add(declaration + " = " + zero(value.type()) + ";");
    } else if (needsGuard(statement, source)) {
      lines.add(declaration + " = " + zero(value.type()) + ";");
    } else {
      left = declaration;
    }
    lines.addAll(guarded(statement, source, left + " = " + value.text() + ";"));
    lines.addAll(inserted(new Point(statement, true), variable));
    return lines;
  }

  @SuppressWarnings("ReferenceEquality") // Statements go by identity.
  private boolean needsGuard(Stmt statement, Object syntax) {
    Action action = recording.actions.get(syntax);
    boolean checked =
        !main
            && action != null
            && action.member() instanceof Executable member
            && member.getExceptionTypes().length > 0;
    return statement != unguarded && (checked || recording.threw.contains(syntax));
  }

  private List<String> guarded(Stmt statement, Object syntax, String line) {
    return needsGuard(statement, syntax)
        ? attempt(List.of(line), "A call that throws is a step like any other.")
        : List.of(line);
  }

  static String zero(Class<?> type) {
    return !type.isPrimitive()
        ? "null"
        : type == boolean.class
            ? "false"
            : type == double.class ? "0.0" : type == float.class ? "0f" : "0";
  }
}
