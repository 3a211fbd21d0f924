package org.necessity.runtime.syntax;

import java.util.List;

/** Writes syntax trees as Loo text that parses back to the same tree. */
public final class Printer {
  private final StringBuilder out = new StringBuilder();
  private final ExprPrinter expressions = new ExprPrinter(out);
  private int depth;

  private Printer() {}

  /** A whole file, with a final line break. */
  public static String print(Client client) {
    Printer printer = new Printer();
    printer.out.append("client");
    for (ClassDecl type : client.classes()) {
      printer.classDecl(type);
    }
    printer.out.append("\n\nmain ");
    printer.block(client.main());
    return printer.out.append('\n').toString();
  }

  /** A whole file, with the includes written out and a final line break. */
  public static String print(LooModule module) {
    Printer printer = new Printer();
    printer.out.append("module ").append(module.name());
    for (LooModule.Import imported : module.imports()) {
      printer.out.append("\nimport ").append(imported.name());
    }
    for (Signature method : module.externalMethods()) {
      printer.out.append("\n\nexternal method ");
      printer.signature(method);
    }
    for (ClassDecl type : module.classes()) {
      printer.classDecl(type);
    }
    for (Spec spec : module.specs()) {
      printer.out.append("\n\n").append(print(spec));
    }
    if (!module.proofs().equals(Proofs.NONE)) {
      printer.out.append("\n\n").append(ProofPrinter.print(module.proofs()));
    }
    return printer.out.append('\n').toString();
  }

  public static String print(Spec spec) {
    Printer printer = new Printer();
    printer.out.append("spec ").append(spec.name());
    if (!spec.params().isEmpty()) {
      printer.params(spec.params());
    }
    printer.claim(spec.claim());
    return printer.out.toString();
  }

  public static String print(Stmt statement) {
    Printer printer = new Printer();
    printer.statement(statement);
    return printer.out.toString();
  }

  public static String print(Expr expr) {
    StringBuilder text = new StringBuilder();
    new ExprPrinter(text).write(expr);
    return text.toString();
  }

  /** Parameters, in their parentheses. */
  public static String print(List<Param> params) {
    Printer printer = new Printer();
    printer.params(params);
    return printer.out.toString();
  }

  private void claim(Claim claim) {
    if (claim.form() == Claim.Form.ALWAYS) {
      clause("\n  always ", claim.invariant());
      return;
    }
    clause("\n  from ", claim.from());
    clause(claim.form() == Claim.Form.NEXT_ONLY_IF ? " next " : " to ", claim.to());
    boolean through = claim.form() == Claim.Form.TO_ONLY_THROUGH;
    clause(through ? "\n  onlyThrough " : "\n  onlyIf ", claim.necessary());
  }

  private void classDecl(ClassDecl type) {
    out.append(type.confined() ? "\n\nconfined class " : "\n\nclass ").append(type.name());
    if (type.supertype() != null) {
      out.append(" implements ").append(type.supertype());
    }
    int start = out.append(" {").length();
    depth++;
    for (ClassDecl.FieldDecl field : type.fields()) {
      newLine().append("field ").append(field.name()).append(": ").append(field.type());
    }
    for (ClassDecl.GhostDecl ghost : type.ghosts()) {
      paragraph(start).append(ghost.intrnl() ? "ghost intrnl " : "ghost ");
      signature(ghost.signature());
      clause(" = ", ghost.body());
    }
    if (type.constructor() != null) {
      method(start, "", type.constructor());
    }
    for (ClassDecl.MethodDecl method : type.methods()) {
      method(start, "method ", method);
    }
    close(start);
  }

  private void method(int classStart, String keyword, ClassDecl.MethodDecl method) {
    paragraph(classStart).append(method.internal() ? "internal " : "").append(keyword);
    signature(method.signature());
    out.append(' ');
    block(method.body());
  }

  private void signature(Signature signature) {
    out.append(signature.name());
    params(signature.params());
    if (signature.result() != Type.Basic.VOID) {
      out.append(": ").append(signature.result());
    }
  }

  private void params(List<Param> params) {
    out.append('(');
    expressions.variables(params, false);
    out.append(')');
  }

  private void block(List<Stmt> block) {
    int start = out.append('{').length();
    depth++;
    Stmt previous = null;
    for (Stmt statement : block) {
      int previousEnd = out.length();
      int first = newLine().length();
      statement(statement);
      // Line breaks mean nothing, so these would read as the rest of the statement before.
      boolean continues = out.charAt(first) == '(' || out.charAt(first) == '-';
      if ((previous != null && continues)
          || (previous instanceof Stmt.Return r && r.value() == null)) {
        out.insert(previousEnd, ';');
      }
      previous = statement;
    }
    close(start);
  }

  private void statement(Stmt statement) {
    if (statement instanceof Stmt.Assign s) {
      expressions.write(s.place());
      clause(s.update() == null ? " := " : s.update() == Operator.ADD ? " += " : " -= ", s.value());
    } else if (statement instanceof Stmt.Eval s) {
      expressions.write(s.expr());
    } else if (statement instanceof Stmt.Keep s) {
      out.append("keep ").append(String.join(", ", s.names()));
    } else if (statement instanceof Stmt.Return s) {
      out.append("return");
      if (s.value() != null) {
        clause(" ", s.value());
      }
    } else if (statement instanceof Stmt.Require s) {
      clause("require ", s.condition());
    } else if (statement instanceof Stmt.While s) {
      clause("while ", s.condition()).append(' ');
      block(s.body());
    } else {
      branch((Stmt.If) statement);
    }
  }

  private void branch(Stmt.If branch) {
    clause("if ", branch.condition()).append(' ');
    block(branch.then());
    List<Stmt> otherwise = branch.otherwise();
    out.append(otherwise.isEmpty() ? "" : " else ");
    if (otherwise.size() == 1 && otherwise.get(0) instanceof Stmt.If next) {
      branch(next);
    } else if (!otherwise.isEmpty()) {
      block(otherwise);
    }
  }

  private StringBuilder clause(String lead, Expr expr) {
    out.append(lead);
    expressions.write(expr);
    return out;
  }

  private StringBuilder paragraph(int classStart) {
    out.append(out.length() > classStart ? "\n" : "");
    return newLine();
  }

  private void close(int start) {
    depth--;
    (out.length() > start ? newLine() : out).append('}');
  }

  private StringBuilder newLine() {
    return out.append('\n').append("  ".repeat(depth));
  }
}
