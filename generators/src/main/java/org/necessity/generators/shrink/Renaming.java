package org.necessity.generators.shrink;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.ClassDecl.FieldDecl;
import org.necessity.runtime.syntax.ClassDecl.MethodDecl;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Signature;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Trees;
import org.necessity.runtime.syntax.Type;

/** Gives new names to what a client declares. Each name stays unless a subclass says otherwise. */
abstract class Renaming {
  /** The new names of fields. Where classes share a name, those of the class at hand are meant. */
  private final Map<String, String> fields = new HashMap<>();

  /** Called before each body, with its class and signature, or with nulls for {@code main}. */
  void enter(@Nullable ClassDecl owner, @Nullable Signature signature) {}

  /** Called once for each declaration of a parameter or a local. */
  String variable(String name) {
    return name;
  }

  /** Called once for each field. */
  String field(FieldDecl field) {
    return field.name();
  }

  /** Called for each declaration and each call, also of the subject's methods. */
  String method(String name) {
    return name;
  }

  /** Called for each mention of any class. */
  String className(String name) {
    return name;
  }

  final Client apply(Client client) {
    List<List<FieldDecl>> renamed = new ArrayList<>();
    for (ClassDecl type : client.classes()) {
      List<FieldDecl> declared = new ArrayList<>();
      for (FieldDecl field : type.fields()) {
        String name = field(field);
        fields.put(field.name(), name);
        declared.add(new FieldDecl(Statements.AT, name, type(field.type())));
      }
      renamed.add(declared);
    }
    enter(null, null);
    List<Stmt> main = block(client.main(), Map.of());
    List<ClassDecl> classes = new ArrayList<>();
    for (ClassDecl type : client.classes()) {
      classes.add(classDecl(type, renamed.get(classes.size())));
    }
    return new Client(classes, main);
  }

  private ClassDecl classDecl(ClassDecl type, List<FieldDecl> declared) {
    for (int i = 0; i < declared.size(); i++) {
      fields.put(type.fields().get(i).name(), declared.get(i).name());
    }
    List<MethodDecl> routines = new ArrayList<>();
    for (MethodDecl routine : Classes.routines(type)) {
      Signature signature = routine.signature();
      enter(type, signature);
      Map<String, String> scope = new HashMap<>();
      List<Param> params = new ArrayList<>();
      for (Param param : signature.params()) {
        String name = variable(param.name());
        scope.put(param.name(), name);
        params.add(new Param(name, type(param.type())));
      }
      routines.add(
          Classes.routine(
              method(signature.name()),
              params,
              type(signature.result()),
              block(routine.body(), scope)));
    }
    return Classes.rebuilt(type, className(type.name()), declared, routines);
  }

  private Type type(Type type) {
    if (type instanceof Type.MapOf map) {
      return new Type.MapOf(type(map.key()), type(map.value()));
    }
    return type instanceof Type.Named named ? new Type.Named(className(named.name())) : type;
  }

  private List<Stmt> block(List<Stmt> block, Map<String, String> outer) {
    Map<String, String> scope = new HashMap<>(outer);
    List<Stmt> renamed = new ArrayList<>(block.size());
    for (Stmt statement : block) {
      Stmt changed = Statements.map(statement, expr -> expr(expr, scope));
      String name = Statements.assigned(statement);
      if (name != null) {
        if (!scope.containsKey(name)) {
          scope.put(name, variable(name));
        }
        changed = Statements.bind(scope.get(name), ((Stmt.Assign) changed).value());
      }
      renamed.add(Statements.mapBlocks(changed, nested -> block(nested, scope)));
    }
    return renamed;
  }

  private Expr expr(Expr original, Map<String, String> scope) {
    Expr expr = Trees.mapChildren(original, child -> expr(child, scope));
    Position at = Statements.AT;
    if (expr instanceof Expr.Var e) {
      // A name that is not in scope is that of a Java class, before a static member.
      return new Expr.Var(at, scope.getOrDefault(e.name(), e.name()));
    } else if (expr instanceof Expr.Field e) {
      return new Expr.Field(at, e.target(), fields.getOrDefault(e.name(), e.name()));
    } else if (expr instanceof Expr.Call e) {
      return new Expr.Call(at, e.target(), method(e.name()), e.args());
    } else if (expr instanceof Expr.New e) {
      return new Expr.New(at, className(e.className()), e.args());
    } else if (expr instanceof Expr.Cast e) {
      return new Expr.Cast(at, e.operand(), className(e.className()));
    } else if (expr instanceof Expr.ClassTest e) {
      return new Expr.ClassTest(at, e.operand(), className(e.className()));
    }
    return expr;
  }

  /** Turns every mention of some classes into a mention of another. */
  static Client retype(Client client, Set<String> from, String to) {
    return new Renaming() {
      @Override
      String className(String name) {
        return from.contains(name) ? to : name;
      }
    }.apply(client);
  }
}
