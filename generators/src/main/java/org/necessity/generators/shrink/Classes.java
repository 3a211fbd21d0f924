package org.necessity.generators.shrink;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.ClassDecl.FieldDecl;
import org.necessity.runtime.syntax.ClassDecl.MethodDecl;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Signature;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Type;

/** Reads and rewrites the classes of clients. */
final class Classes {
  private Classes() {}

  /** A class with no members. */
  static ClassDecl empty(String name) {
    return new ClassDecl(Statements.AT, name, false, null, List.of(), List.of(), null, List.of());
  }

  static @Nullable ClassDecl named(List<ClassDecl> classes, @Nullable String name) {
    for (ClassDecl type : classes) {
      if (type.name().equals(name)) {
        return type;
      }
    }
    return null;
  }

  /** The constructor, if one is declared, and then the methods. */
  static List<MethodDecl> routines(ClassDecl type) {
    List<MethodDecl> routines = new ArrayList<>(type.methods());
    if (type.constructor() != null) {
      routines.add(0, type.constructor());
    }
    return routines;
  }

  static boolean isConstructor(MethodDecl routine) {
    return routine.signature().name().equals(Signature.CONSTRUCTOR);
  }

  static MethodDecl routine(String name, List<Param> params, Type result, List<Stmt> body) {
    return new MethodDecl(new Signature(Statements.AT, name, params, result), false, body);
  }

  static MethodDecl withBody(MethodDecl routine, List<Stmt> body) {
    return new MethodDecl(routine.signature(), false, body);
  }

  static ClassDecl withRoutines(ClassDecl type, List<MethodDecl> routines) {
    return rebuilt(type, type.name(), type.fields(), routines);
  }

  /** A class with the supertype of {@code type}. A constructor that does nothing is left out. */
  static ClassDecl rebuilt(
      ClassDecl type, String name, List<FieldDecl> fields, List<MethodDecl> routines) {
    MethodDecl constructor = null;
    List<MethodDecl> methods = new ArrayList<>();
    for (MethodDecl routine : routines) {
      if (!isConstructor(routine)) {
        methods.add(routine);
      } else if (!routine.body().isEmpty() || !routine.signature().params().isEmpty()) {
        constructor = routine;
      }
    }
    return new ClassDecl(
        Statements.AT, name, false, type.supertype(), fields, List.of(), constructor, methods);
  }

  /** The client with {@code changed} in place of the class of that name. */
  static Client replace(Client client, ClassDecl changed) {
    List<ClassDecl> classes = new ArrayList<>();
    for (ClassDecl type : client.classes()) {
      classes.add(type.name().equals(changed.name()) ? changed : type);
    }
    return new Client(classes, client.main());
  }

  /** Every statement, at any depth, starting with those of {@code main}. */
  static List<Stmt> statements(Client client) {
    List<Stmt> all = Statements.within(client.main());
    for (ClassDecl type : client.classes()) {
      for (MethodDecl routine : routines(type)) {
        all.addAll(Statements.within(routine.body()));
      }
    }
    return all;
  }
}
