package org.necessity.runtime.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.ClassDecl.FieldDecl;
import org.necessity.runtime.syntax.ClassDecl.GhostDecl;
import org.necessity.runtime.syntax.ClassDecl.MethodDecl;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Printer;
import org.necessity.runtime.syntax.Signature;
import org.necessity.runtime.syntax.Type;

/** The classes of a program, and the types of its expressions once it has passed the checker. */
public final class Typing {
  private final LooModule module;
  private final Map<String, ClassDecl> classes = new LinkedHashMap<>();
  private final Set<String> internal = new HashSet<>();
  private final Map<String, List<Signature>> reachable = new ConcurrentHashMap<>();

  public Typing(LooModule module) {
    this(module, new Client(List.of(), List.of()));
  }

  public Typing(LooModule module, Client client) {
    this.module = module;
    for (ClassDecl type : module.classes()) {
      classes.putIfAbsent(type.name(), type);
      internal.add(type.name());
    }
    for (ClassDecl type : client.classes()) {
      classes.putIfAbsent(type.name(), type);
    }
    // To declare it is an error, which should not make every use of Object one too.
    classes.remove(Type.OBJECT.name());
  }

  public LooModule module() {
    return module;
  }

  /** The class of the module or the client with that name; null for {@code Object}. */
  public @Nullable ClassDecl classNamed(String name) {
    return classes.get(name);
  }

  public boolean isInternal(String className) {
    return internal.contains(className);
  }

  /** A scope with more variables in it. */
  public static Map<String, Type> extend(Map<String, Type> scope, List<Param> variables) {
    Map<String, Type> inner = new HashMap<>(scope);
    for (Param variable : variables) {
      inner.put(variable.name(), variable.type());
    }
    return inner;
  }

  /** The type that a local gets from its first assignment. */
  public static Type ofLocal(Type assigned) {
    return assigned == Type.Basic.NULL ? Type.OBJECT : assigned;
  }

  /**
   * The type of a well-typed expression or assertion.
   *
   * @param scope the types of the variables, and of "this"
   */
  public Type typeOf(Expr expr, Map<String, Type> scope) {
    if (expr instanceof Expr.Var e) {
      return known(scope.get(e.name()), expr);
    } else if (expr instanceof Expr.This) {
      return known(scope.get("this"), expr);
    } else if (expr instanceof Expr.Field e) {
      ClassDecl owner = classOf(typeOf(e.target(), scope));
      return known(
          fieldType(
              owner != null ? owner : classOf(scope.getOrDefault("this", Type.OBJECT)), e.name()),
          expr);
    } else if (expr instanceof Expr.Call e) {
      return known(resultType(e, scope), expr);
    } else if (expr instanceof Expr.New e) {
      return new Type.Named(e.className());
    } else if (expr instanceof Expr.Binary e) {
      return e.operator().isArithmetic() ? Type.INT : Type.BOOL;
    } else if (expr instanceof Expr.IntLit
        || expr instanceof Expr.Negate
        || expr instanceof Expr.Sum) {
      return Type.INT;
    } else if (expr instanceof Expr.NullLit) {
      return Type.Basic.NULL;
    } else if (expr instanceof Expr.Index e) {
      return ((Type.MapOf) typeOf(e.target(), scope)).value();
    } else if (expr instanceof Expr.Cast e) {
      return new Type.Named(e.className());
    } else if (expr instanceof Expr.Conditional e) {
      return known(join(typeOf(e.then(), scope), typeOf(e.otherwise(), scope)), expr);
    }
    return expr instanceof Expr.Caller || expr instanceof Expr.Wildcard ? Type.OBJECT : Type.BOOL;
  }

  private static @Nullable Type fieldType(@Nullable ClassDecl owner, String name) {
    if (owner == null) {
      return null;
    }
    FieldDecl field = owner.field(name).orElse(null);
    GhostDecl ghost = owner.ghost(name).orElse(null);
    return field != null ? field.type() : ghost != null ? ghost.signature().result() : null;
  }

  private @Nullable Type resultType(Expr.Call call, Map<String, Type> scope) {
    ClassDecl owner = classOf(typeOf(call.target(), scope));
    if (owner != null) {
      GhostDecl ghost = owner.ghost(call.name()).orElse(null);
      if (ghost != null && ghost.signature().params().size() == call.args().size()) {
        return ghost.signature().result();
      }
      MethodDecl method = owner.method(call.name()).orElse(null);
      return method == null ? null : method.signature().result();
    } else if (scope.get("this") instanceof Type.Named self && isInternal(self.name())) {
      Signature callback = module.externalMethod(call.name()).orElse(null);
      return callback == null ? null : callback.result();
    }
    Type result = commonResult(reachable(call.name(), call.args().size()));
    return result == null ? Type.Basic.VOID : result;
  }

  /** The methods that a client's call on an {@code Object} can turn out to run. */
  List<Signature> reachable(String name, int arity) {
    return reachable.computeIfAbsent(name + "/" + arity, key -> findReachable(name, arity));
  }

  private List<Signature> findReachable(String name, int arity) {
    List<Signature> found = new ArrayList<>();
    for (ClassDecl type : classes.values()) {
      MethodDecl method = type.method(name).orElse(null);
      if (method != null
          && !method.internal()
          && !type.confined()
          && method.signature().params().size() == arity) {
        found.add(method.signature());
      }
    }
    Signature callback = module.externalMethod(name).orElse(null);
    if (found.isEmpty() && callback != null && callback.params().size() == arity) {
      found.add(callback);
    }
    return found;
  }

  /** The type of all the results of those methods that have one; null if they share none. */
  static @Nullable Type commonResult(List<Signature> methods) {
    Type common = Type.Basic.VOID;
    for (Signature method : methods) {
      if (common != null && method.result() != Type.Basic.VOID) {
        common = common == Type.Basic.VOID ? method.result() : join(common, method.result());
      }
    }
    return common;
  }

  /** The least type of both; null if there is none. */
  static @Nullable Type join(Type a, Type b) {
    if (same(a, b)) {
      return a;
    } else if (!Type.isReference(a) || !Type.isReference(b)) {
      return null;
    }
    return a == Type.Basic.NULL ? b : b == Type.Basic.NULL ? a : Type.OBJECT;
  }

  static boolean same(Type a, Type b) {
    return a == b
        || (a instanceof Type.Named x && b instanceof Type.Named y && x.name().equals(y.name()));
  }

  @Nullable ClassDecl classOf(Type type) {
    return type instanceof Type.Named named ? classes.get(named.name()) : null;
  }

  boolean isConfined(Type type) {
    ClassDecl declared = classOf(type);
    return declared != null && declared.confined();
  }

  Collection<ClassDecl> classes() {
    return classes.values();
  }

  private static Type known(@Nullable Type type, Expr expr) {
    if (type == null) {
      throw new IllegalArgumentException("not well typed: " + Printer.print(expr));
    }
    return type;
  }
}
