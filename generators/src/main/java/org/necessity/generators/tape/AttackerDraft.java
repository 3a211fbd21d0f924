package org.necessity.generators.tape;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Catalog;
import org.necessity.bytecode.subject.Kind;
import org.necessity.bytecode.subject.Operation;
import org.necessity.bytecode.subject.Ref;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Operator;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Type;

/** The class of one attacker, as it takes shape during a run. */
final class AttackerDraft {
  final String name;

  /** The field in which it stores each object. */
  final Map<Ref, ClassDecl.FieldDecl> stored = new LinkedHashMap<>();

  private final Catalog catalog;
  private final @Nullable String supertype;
  private final Set<String> taken = new HashSet<>();
  private final List<ClassDecl.FieldDecl> fields = new ArrayList<>();
  private final Map<ClassDecl.MethodDecl, String> helpers = new LinkedHashMap<>();

  /** By callback, the body of each invocation in the order of their starts. */
  private final Map<Integer, List<List<Stmt>>> invocations = new TreeMap<>();

  AttackerDraft(String name, Catalog catalog, @Nullable String supertype) {
    this.name = name;
    this.catalog = catalog;
    this.supertype = supertype;
    catalog.callbacks().forEach(callback -> taken.add(callback.name()));
  }

  /** A name with a number that no member has, which is never a keyword or a local's name. */
  private String member(String stem) {
    int number = 1;
    while (!taken.add(stem + number)) {
      number++;
    }
    return stem + number;
  }

  ClassDecl.FieldDecl addField(String stem, Type type) {
    ClassDecl.FieldDecl field = new ClassDecl.FieldDecl(Position.NONE, member(stem), type);
    fields.add(field);
    return field;
  }

  /** The name of a method with this shape and body, which is added if it is new. */
  String helper(String stem, List<Param> params, Type result, List<Stmt> body) {
    return helpers.computeIfAbsent(Syntax.method(stem, params, result, body), key -> member(stem));
  }

  String setter(ClassDecl.FieldDecl field) {
    Stmt store = Syntax.assign(Syntax.field(field.name()), Syntax.variable("value"));
    return helper(
        "store", List.of(new Param("value", field.type())), Type.Basic.VOID, List.of(store));
  }

  String getter(ClassDecl.FieldDecl field) {
    return helper(
        "fetch", List.of(), field.type(), List.of(Syntax.returns(Syntax.field(field.name()))));
  }

  static String parameter(int index) {
    return "arg" + index;
  }

  /** The body of one more invocation of a callback, to be filled in. */
  List<Stmt> invoke(int callback) {
    List<Stmt> body = new ArrayList<>();
    invocations.computeIfAbsent(callback, key -> new ArrayList<>()).add(body);
    return body;
  }

  ClassDecl finish() {
    List<ClassDecl.MethodDecl> methods = new ArrayList<>();
    helpers.forEach(
        (shape, helper) ->
            methods.add(
                Syntax.method(
                    helper, shape.signature().params(), shape.signature().result(), shape.body())));
    invocations.forEach(
        (callback, bodies) -> methods.add(implement(catalog.callbacks().get(callback), bodies)));
    return new ClassDecl(
        Position.NONE,
        name,
        false,
        supertype,
        List.copyOf(fields),
        List.of(),
        null,
        List.copyOf(methods));
  }

  private ClassDecl.MethodDecl implement(Operation callback, List<List<Stmt>> bodies) {
    List<Param> params = new ArrayList<>();
    for (int kind : callback.params()) {
      params.add(new Param(parameter(params.size()), catalog.kinds().get(kind).type()));
    }
    boolean answers = callback.result() != Kind.NONE;
    Type result = answers ? catalog.kinds().get(callback.result()).type() : Type.Basic.VOID;
    boolean alike = bodies.stream().allMatch(bodies.get(0)::equals);
    return Syntax.method(
        callback.name(), params, result, alike ? bodies.get(0) : takeTurns(bodies, answers));
  }

  /** A body that counts its invocations. If it must answer, the last body is the fallback. */
  private List<Stmt> takeTurns(List<List<Stmt>> bodies, boolean answers) {
    Position at = Position.NONE;
    Expr counter = Syntax.field(addField("count", Type.INT).name());
    Expr turn = Syntax.variable("turn");
    List<Stmt> whole = new ArrayList<>();
    whole.add(Syntax.assign(turn, counter));
    whole.add(new Stmt.Assign(at, counter, Operator.ADD, new Expr.IntLit(at, 1)));
    List<Stmt> fallback = answers ? bodies.get(bodies.size() - 1) : List.of();
    for (int i = 0; i < bodies.size(); i++) {
      if (!bodies.get(i).equals(fallback)) {
        Expr isTurn = new Expr.Binary(at, Operator.EQ, turn, new Expr.IntLit(at, i));
        whole.add(new Stmt.If(at, isTurn, List.copyOf(bodies.get(i)), List.of()));
      }
    }
    whole.addAll(fallback);
    return whole;
  }
}
