package org.necessity.generators.shrink;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.ClassDecl.FieldDecl;
import org.necessity.runtime.syntax.ClassDecl.MethodDecl;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Trees;

/** Removes the classes, methods and fields that no run can touch. */
final class DeadMembers {
  private final Set<String> made = new HashSet<>();
  private final Set<String> used = new HashSet<>();
  private final Set<MethodDecl> reached = Collections.newSetFromMap(new IdentityHashMap<>());

  private DeadMembers() {}

  static Client removedFrom(Client client, Vocabulary vocabulary) {
    if (client.classes().isEmpty()) {
      return client;
    }
    DeadMembers members = new DeadMembers();
    members.visit(client.main());
    boolean grew = true;
    while (grew) {
      grew = members.reachMore(client, vocabulary);
    }
    return members.prune(client);
  }

  private boolean reachMore(Client client, Vocabulary vocabulary) {
    boolean grew = false;
    for (ClassDecl type : client.classes()) {
      if (!made.contains(type.name())) {
        continue;
      }
      for (MethodDecl routine : Classes.routines(type)) {
        String name = routine.signature().name();
        if ((Classes.isConstructor(routine) || used.contains(name) || vocabulary.isCallback(name))
            && reached.add(routine)) {
          visit(routine.body());
          grew = true;
        }
      }
    }
    return grew;
  }

  private void visit(List<Stmt> body) {
    for (Stmt statement : Statements.within(body)) {
      for (Expr expr : Trees.expressions(statement)) {
        visit(expr);
      }
    }
  }

  private void visit(Expr expr) {
    if (expr instanceof Expr.New creation) {
      made.add(creation.className());
    } else if (expr instanceof Expr.Call call) {
      used.add(call.name());
    } else {
      if (expr instanceof Expr.Field field) {
        used.add(field.name());
      }
      for (Expr child : Trees.children(expr)) {
        visit(child);
      }
    }
  }

  private Client prune(Client client) {
    List<ClassDecl> classes = new ArrayList<>();
    Set<String> gone = new HashSet<>();
    for (ClassDecl type : client.classes()) {
      List<FieldDecl> fields = new ArrayList<>();
      for (FieldDecl field : type.fields()) {
        if (used.contains(field.name())) {
          fields.add(field);
        }
      }
      List<MethodDecl> routines = Classes.routines(type);
      routines.retainAll(reached);
      if (made.contains(type.name()) && (type.supertype() != null || !routines.isEmpty())) {
        classes.add(Classes.rebuilt(type, type.name(), fields, routines));
      } else {
        gone.add(type.name());
      }
    }
    Client pruned = new Client(classes, client.main());
    return gone.isEmpty() ? pruned : Renaming.retype(pruned, gone, Vocabulary.OBJECT);
  }
}
