package org.necessity.bytecode.loo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.necessity.bytecode.loo.support.CallPattern;
import org.necessity.bytecode.loo.support.Run;
import org.necessity.bytecode.subject.Catalog;
import org.necessity.bytecode.subject.Kind;
import org.necessity.bytecode.subject.Operation;
import org.necessity.bytecode.subject.Shape;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.ClassDecl.MethodDecl;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Signature;
import org.necessity.runtime.syntax.Type;

/** Numbers what can cross between a module and its clients: kinds, operations and callbacks. */
final class Border {
  /** A constructor or a method that a client can call. */
  record Entry(ClassDecl owner, Signature signature) {
    boolean isConstructor() {
      return signature.name().equals(Signature.CONSTRUCTOR);
    }
  }

  private final LooModule module;
  private final List<Kind> kinds = new ArrayList<>(Kind.BUILT_IN);
  private final Map<String, Integer> classKinds = new HashMap<>();
  private final Map<String, Integer> selectors = new HashMap<>();
  private final List<Entry> entries = new ArrayList<>();
  private final List<Shape> shapes = new ArrayList<>();

  Border(LooModule module) {
    this.module = module;
    for (ClassDecl type : module.classes()) {
      classKinds.put(type.name(), kinds.size());
      int[] ownKinds = {kinds.size(), Kind.OBJECT};
      kinds.add(Kind.reference(new Type.Named(type.name())));
      admit(type, type.constructorOrDefault());
      int first = entries.size();
      for (MethodDecl method : type.methods()) {
        admit(type, method);
      }
      int[] operations = new int[entries.size() - first];
      for (int i = 0; i < operations.length; i++) {
        operations[i] = first + i;
      }
      shapes.add(new Shape(ownKinds, operations, false));
    }
  }

  private void admit(ClassDecl type, MethodDecl method) {
    if (!type.confined() && !method.internal()) {
      entries.add(new Entry(type, method.signature()));
    }
  }

  /** The entries, by the number of their operation. */
  List<Entry> entries() {
    return entries;
  }

  /** The shapes of the module's classes, in the order of their declaration. */
  List<Shape> shapes() {
    return shapes;
  }

  int classIndex(String className) {
    return kind(new Type.Named(className)) - Kind.BUILT_IN.size();
  }

  int kind(Type type) {
    if (type instanceof Type.Named named) {
      return classKinds.getOrDefault(named.name(), Kind.OBJECT);
    }
    return type == Type.Basic.VOID ? Kind.NONE : builtInKind(type);
  }

  static int builtInKind(Type type) {
    return type == Type.INT ? Kind.INT : type == Type.BOOL ? Kind.BOOL : Kind.OBJECT;
  }

  /** The number for a method that a {@code calls} names. */
  int watch(String method, int arity) {
    selectors.putIfAbsent(method + "/" + arity, selectors.size());
    return selector(method, arity);
  }

  private int selector(String method, int arity) {
    return selectors.getOrDefault(method + "/" + arity, -1);
  }

  /** What {@code calls} sees of a call. Good once every assertion is compiled. */
  CallPattern pattern(String method, List<Type> arguments) {
    List<Integer> argumentKinds = new ArrayList<>();
    for (Type argument : arguments) {
      argumentKinds.add(builtInKind(argument));
    }
    return new CallPattern(selector(method, arguments.size()), argumentKinds);
  }

  List<CallPattern> patterns() {
    List<CallPattern> patterns = new ArrayList<>();
    for (Entry entry : entries) {
      List<Type> arguments = new ArrayList<>();
      for (Param param : entry.signature().params()) {
        arguments.add(param.type());
      }
      patterns.add(pattern(entry.signature().name(), arguments));
    }
    return patterns;
  }

  int callback(String name) {
    int index = 0;
    while (!module.externalMethods().get(index).name().equals(name)) {
      index++;
    }
    return index;
  }

  /** The most arguments of any operation or callback. */
  int maxArity() {
    int arity = 0;
    for (Entry entry : entries) {
      arity = Math.max(arity, entry.signature().params().size());
    }
    for (Signature method : module.externalMethods()) {
      arity = Math.max(arity, method.params().size());
    }
    return arity;
  }

  Catalog catalog(Sites sites) {
    List<Operation> operations = new ArrayList<>();
    for (Entry entry : entries) {
      String owner = entry.owner().name();
      int own = kind(new Type.Named(owner));
      Signature signature = entry.signature();
      operations.add(
          entry.isConstructor()
              ? new Operation(
                  "new " + owner, owner, Kind.NONE, params(signature), own, Operation.plain(owner))
              : method(owner + "." + signature.name(), own, signature));
    }
    List<Operation> callbacks = new ArrayList<>();
    List<Integer> everyCallback = new ArrayList<>();
    for (Signature method : module.externalMethods()) {
      everyCallback.add(callbacks.size());
      callbacks.add(method(method.name(), Kind.OBJECT, method));
    }
    List<Catalog.Attacker> attackers =
        sites.seesIdentity || !callbacks.isEmpty()
            ? List.of(new Catalog.Attacker(Run.ATTACKER, null, List.copyOf(everyCallback)))
            : List.of();
    return new Catalog(
        List.copyOf(kinds),
        List.copyOf(operations),
        List.copyOf(callbacks),
        attackers,
        sites.constants(),
        sites.seesIdentity);
  }

  private Operation method(String label, int receiver, Signature signature) {
    String name = signature.name();
    return new Operation(
        label, name, receiver, params(signature), kind(signature.result()), Operation.plain(name));
  }

  private List<Integer> params(Signature signature) {
    List<Integer> params = new ArrayList<>();
    for (Param param : signature.params()) {
      params.add(kind(param.type()));
    }
    return List.copyOf(params);
  }
}
