package org.necessity.generators.shrink;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Catalog;
import org.necessity.bytecode.subject.Kind;
import org.necessity.bytecode.subject.Operation;
import org.necessity.bytecode.subject.Subject;
import org.necessity.generators.solve.Ties;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Type;

/**
 * What a client can say to a subject. Types go by their names here, and are only a guide to which
 * proposals are worth making: the referee has the last word.
 */
final class Vocabulary {
  static final String INT = "int";
  static final String BOOL = "bool";
  static final String OBJECT = "Object";

  /** The type of main's {@code this} and of {@code new Object()}, which can be nothing else. */
  static final String PLAIN = "new Object";

  static final Operation NEW_OBJECT =
      new Operation(PLAIN, OBJECT, Kind.NONE, List.of(), Kind.OBJECT, Operation.plain(OBJECT));

  private final Subject subject;
  private final Catalog catalog;
  private final LooModule module;
  private final List<Operation> operations = new ArrayList<>();
  private final Map<String, List<Operation>> byName = new HashMap<>();
  private final Map<String, Integer> kinds = new HashMap<>();
  private final Set<Integer> parameters = new HashSet<>();
  private final Set<String> callbacks = new HashSet<>();
  private @Nullable Ties ties;

  Vocabulary(Subject subject) {
    this.subject = subject;
    catalog = subject.catalog();
    for (int kind = 0; kind < catalog.kinds().size(); kind++) {
      kinds.putIfAbsent(catalog.kinds().get(kind).type().toString(), kind);
    }
    module = subject.referee().module();
    operations.add(NEW_OBJECT);
    operations.addAll(catalog.operations());
    for (Operation operation : operations) {
      parameters.addAll(operation.params());
      byName.computeIfAbsent(operation.name(), name -> new ArrayList<>()).add(operation);
    }
    for (Operation callback : catalog.callbacks()) {
      callbacks.add(callback.name());
    }
  }

  LooModule module() {
    return module;
  }

  boolean isJava() {
    return !module.imports().isEmpty();
  }

  List<Operation> operations() {
    return operations;
  }

  /** Whether any operation has an integer parameter. */
  boolean takesIntegers() {
    for (int kind : parameters) {
      if (sort(kind) == Kind.Sort.INTEGER) {
        return true;
      }
    }
    return false;
  }

  /** Whether an attack may gain by other values, other callers or callbacks. */
  boolean reachesPastStraightLines() {
    return isJava() || takesIntegers() || !catalog.attackers().isEmpty();
  }

  /** Whether any operation has a parameter of a kind. */
  boolean takes(int kind) {
    return parameters.contains(kind);
  }

  List<Long> constants() {
    return catalog.constants();
  }

  /** Made when first asked for, since it starts a machine of its own. */
  Ties ties() {
    if (ties == null) {
      ties = new Ties(subject);
    }
    return ties;
  }

  /** Whether the subject may call a client's method of this name. */
  boolean isCallback(String name) {
    return callbacks.contains(name);
  }

  /** Whether the subject has a use for a name, as that of a member or a type. */
  boolean isTaken(String name) {
    return kinds.containsKey(name)
        || byName.containsKey(name)
        || isCallback(name)
        || module.classNamed(name).isPresent();
  }

  String type(int kind) {
    return catalog.kinds().get(kind).type().toString();
  }

  Kind.Sort sort(int kind) {
    return catalog.kinds().get(kind).sort();
  }

  /** The type of an operation's result, if it has one. */
  @Nullable String result(Operation operation) {
    if (operation.label().equals(PLAIN)) {
      return PLAIN;
    }
    return operation.result() == Kind.NONE ? null : valueType(operation.result());
  }

  /** Like {@link #type}, but all of Java's integer types are {@code int}. */
  String valueType(int kind) {
    return switch (sort(kind)) {
      case INTEGER -> INT;
      case BOOLEAN -> BOOL;
      case REFERENCE, LITERAL -> type(kind);
    };
  }

  /** The operation that a call most likely means. */
  @Nullable Operation operation(String name, int arity, String receiverType) {
    Operation likely = null;
    for (Operation operation : byName.getOrDefault(name, List.of())) {
      if (operation.params().size() != arity) {
        continue;
      } else if (operation.receiver() != Kind.NONE
          && isA(receiverType, type(operation.receiver()))) {
        return operation;
      }
      likely = likely == null ? operation : likely;
    }
    return likely;
  }

  /** Whether a value of one type may be of another when the client runs. */
  boolean mayBe(String type, String wanted) {
    if (type.equals(wanted)) {
      return true;
    } else if (!isReference(type) || !isReference(wanted)) {
      return false;
    }
    if (wanted.equals(OBJECT) || wanted.equals(PLAIN) || type.equals(OBJECT)) {
      return true;
    }
    // A class of the client is no kind, and may implement any Java type.
    return isJava()
        && !type.equals(PLAIN)
        && (!kinds.containsKey(type) || isA(type, wanted) || isA(wanted, type));
  }

  /** Whether a type of the subject is, or extends, another. */
  boolean isA(String type, String wanted) {
    Integer kind = kinds.get(type);
    Integer other = kinds.get(wanted);
    return kind != null && other != null && subject.extendsKind(kind, other);
  }

  /** Whether some parameter, other than one for any object, takes values of both types. */
  boolean areAlike(String first, String second) {
    for (int kind : parameters) {
      if (kind != Kind.OBJECT && isA(first, type(kind)) && isA(second, type(kind))) {
        return true;
      }
    }
    return false;
  }

  static boolean isReference(String type) {
    return !type.equals(INT) && !type.equals(BOOL);
  }

  /** The simplest value of a type. */
  static Expr zero(String type) {
    return switch (type) {
      case INT -> new Expr.IntLit(Statements.AT, 0);
      case BOOL -> new Expr.BoolLit(Statements.AT, false);
      default -> Statements.NULL;
    };
  }

  /** A type as a declaration writes it. */
  static Type declared(String type) {
    return switch (type) {
      case INT -> Type.INT;
      case BOOL -> Type.BOOL;
      case PLAIN -> Type.OBJECT;
      default -> new Type.Named(type);
    };
  }
}
