package org.necessity.bytecode.java.replay;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.java.api.Action;
import org.necessity.bytecode.java.api.Api;
import org.necessity.bytecode.java.api.Role;
import org.necessity.bytecode.java.api.TypeNames;
import org.necessity.bytecode.java.api.Values;
import org.necessity.runtime.source.Diagnostic;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.source.Problems;
import org.necessity.runtime.source.Spelling;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Signature;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Trees;
import org.necessity.runtime.syntax.Type;

/**
 * Says whether a client may run against Java classes. It checks forms and names; the classes of
 * values are checked as each step runs.
 */
public final class ClientChecker {
  private final Api api;
  private final Client client;
  private final Problems problems = new Problems();
  private final Map<String, ClassDecl> classes = new HashMap<>();
  private final Set<String> parameters = new HashSet<>();
  private Set<String> scope = new HashSet<>();
  private @Nullable ClassDecl owner;
  private Type result = Type.Basic.VOID;

  private ClientChecker(Api api, Client client) {
    this.api = api;
    this.client = client;
  }

  public static List<Diagnostic> check(Api api, Client client) {
    ClientChecker checker = new ClientChecker(api, client);
    for (ClassDecl type : client.classes()) {
      if (checker.classes.put(type.name(), type) != null
          || api.names().find(type.name(), type.at()).isPresent()) {
        checker.problems.report(
            type.at(), "there is already a class `" + type.name() + "`", "choose another name");
      }
    }
    client.classes().forEach(checker::checkClass);
    checker.owner = null;
    checker.body(List.of(), Type.Basic.VOID, client.main());
    return checker.problems.sorted();
  }

  private void checkClass(ClassDecl type) {
    owner = type;
    if (type.confined() || !type.ghosts().isEmpty()) {
      problems.report(type.at(), "a client's class can't be confined or have ghosts", "");
    }
    String supertype = type.supertype();
    Optional<Role> role =
        supertype == null ? Optional.empty() : javaClass(supertype, type.at()).flatMap(api::role);
    if (supertype != null && role.isEmpty()) {
      problems.report(
          type.at(),
          "a client can't implement `" + supertype + "`",
          "it must be a public interface or abstract class, not sealed, that can be made from zeros and nulls");
    }
    Set<Object> seen = new HashSet<>();
    for (ClassDecl.FieldDecl field : type.fields()) {
      type(field.type(), field.at());
      once(seen, field.name(), field.name(), field.at());
    }
    for (ClassDecl.MethodDecl method : type.methods()) {
      Signature signature = method.signature();
      once(
          seen,
          List.of(signature.name(), signature.params().stream().map(Param::type).toList()),
          signature.name(),
          signature.at());
      role.ifPresent(played -> checkOverride(played, signature));
      body(signature.params(), signature.result(), method.body());
      type(signature.result(), signature.at());
    }
    ClassDecl.MethodDecl constructor = type.constructorOrDefault();
    body(constructor.signature().params(), Type.Basic.VOID, constructor.body());
  }

  private void once(Set<Object> seen, Object key, String name, Position at) {
    if (!seen.add(key)) {
      problems.report(at, "`" + name + "` is declared twice", "rename one of them");
    }
  }

  private void checkOverride(Role role, Signature signature) {
    List<Role.Callback> named =
        role.callbacks().stream()
            .filter(callback -> callback.name().equals(signature.name()))
            .toList();
    Optional<Role.Callback> meant =
        named.stream()
            .filter(callback -> callback.isDeclaredBy(signature, api.names()))
            .findFirst();
    boolean fits =
        meant
            .filter(
                callback ->
                    (callback.result().raw() == void.class)
                        == (signature.result() == Type.Basic.VOID))
            .isPresent();
    if (!named.isEmpty() && !fits) {
      Role.Callback model = meant.orElse(named.get(0));
      Type answer = api.names().looType(model.result().raw());
      problems.report(
          signature.at(),
          "`" + signature.name() + "` does not have the types of the method that it implements",
          model.params().stream()
              .map(param -> "..: " + api.names().looType(param.raw()))
              .collect(
                  Collectors.joining(
                      ", ",
                      "write `method " + model.name() + "(",
                      answer == Type.Basic.VOID ? ")`" : "): " + answer + "`")));
    }
  }

  private void type(Type type, Position at) {
    if (type instanceof Type.MapOf) {
      problems.report(at, "a client of Java classes has no `map`", "use a `HashMap`");
    } else if (type instanceof Type.Named named && !classes.containsKey(named.name())) {
      javaClass(named.name(), at);
    }
  }

  private Optional<Class<?>> javaClass(String name, Position at) {
    Optional<Class<?>> found = api.names().find(name, at);
    if (found.isEmpty()) {
      Diagnostic unknown = api.names().unknown(name, at);
      problems.report(at, unknown.message(), unknown.remedy());
    } else if (!TypeNames.isAccessible(found.get())) {
      problems.report(at, "`" + name + "` is not public, so a client can't name it", "");
    }
    return found;
  }

  private void body(List<Param> params, Type returned, List<Stmt> body) {
    parameters.clear();
    for (Param param : params) {
      type(param.type(), param.at());
      if (!parameters.add(param.name())) {
        problems.report(
            param.at(), "`" + param.name() + "` is declared twice", "rename one of them");
      }
    }
    scope = new HashSet<>(parameters);
    result = returned;
    block(body);
  }

  private void block(List<Stmt> block) {
    Set<String> outer = scope;
    scope = new HashSet<>(outer);
    block.forEach(this::statement);
    scope = outer;
  }

  private void statement(Stmt statement) {
    if (statement instanceof Stmt.Assign assign) {
      assignment(assign);
    } else if (statement instanceof Stmt.Eval eval) {
      effect(eval.expr());
    } else if (statement instanceof Stmt.Keep keep) {
      keep.names().forEach(name -> pure(new Expr.Var(keep.at(), name)));
    } else if (statement instanceof Stmt.While) {
      problems.report(
          statement.at(), "a client of Java classes has no `while`", "write the steps out");
    } else if (statement instanceof Stmt.Return exit
        && (exit.value() == null) != (result == Type.Basic.VOID)) {
      problems.report(
          exit.at(),
          exit.value() == null
              ? "this `return` needs a value"
              : "this body has no result to return",
          "");
    } else {
      Trees.expressions(statement).forEach(this::pure);
      Trees.blocks(statement).forEach(this::block);
    }
  }

  private void assignment(Stmt.Assign assign) {
    if (assign.place() instanceof Expr.Var variable) {
      if (parameters.contains(variable.name())) {
        problems.report(assign.at(), "a parameter can't be assigned", "use a new variable");
      } else if (assign.update() != null) {
        List.of(variable, assign.value()).forEach(this::pure);
      } else {
        effect(assign.value());
      }
      scope.add(variable.name());
    } else if (assign.place() instanceof Expr.Field field && isOwnField(field)) {
      List.of(field, assign.value()).forEach(this::pure);
    } else if (assign.update() != null) {
      problems.report(
          assign.at(),
          "Java's fields and arrays are written only with `:=`",
          "read, add and write in three statements");
    } else if (assign.place() instanceof Expr.Field field) {
      member(field.target(), Action.Form.SET, field.name(), List.of(assign.value()), field.at());
    } else {
      Trees.children(assign.place()).forEach(this::operand);
      operand(assign.value());
    }
  }

  private void effect(Expr expr) {
    if (expr instanceof Expr.New creation) {
      creation.args().forEach(this::operand);
      creation(creation);
    } else if (expr instanceof Expr.Call call) {
      member(call.target(), Action.Form.CALL, call.name(), call.args(), call.at());
    } else if (expr instanceof Expr.Field field && !isOwnField(field)) {
      member(field.target(), Action.Form.GET, field.name(), List.of(), field.at());
    } else if (expr instanceof Expr.Index) {
      Trees.children(expr).forEach(this::operand);
    } else {
      pure(expr);
    }
  }

  private void creation(Expr.New expr) {
    int arity = expr.args().size();
    ClassDecl own = classes.get(expr.className());
    boolean exists =
        own != null
            ? own.constructorOrDefault().signature().params().size() == arity
            : javaClass(expr.className(), expr.at())
                .map(
                    type ->
                        type.isArray()
                            || (type == Object.class && arity == 0)
                            || api.declaredBy(type).stream()
                                .anyMatch(action -> action.matches(Action.Form.NEW, "", arity)))
                .orElse(true);
    if (!exists) {
      problems.report(
          expr.at(),
          "a client can use no constructor of `" + expr.className() + "` with " + count(arity),
          "");
    }
  }

  private void member(Expr target, Action.Form form, String name, List<Expr> args, Position at) {
    args.forEach(this::operand);
    Optional<Class<?>> named = api.names().namedBy(target, scope::contains);
    if (named.isEmpty()) {
      operand(target);
    }
    List<Class<?>> types = new ArrayList<>(named.map(List::<Class<?>>of).orElse(api.imported()));
    if (named.isEmpty()) {
      types.addAll(Api.jdkTypes());
      types.add(Object[].class);
    }
    Supplier<Stream<Action>> actions =
        () ->
            types.stream()
                .flatMap(type -> api.declaredBy(type).stream())
                .filter(action -> action.hasReceiver() == named.isEmpty());
    boolean own =
        form == Action.Form.CALL
            && named.isEmpty()
            && client.classes().stream()
                .anyMatch(
                    type ->
                        ClientRun.ownMethod(type, new Expr.Call(at, target, name, args))
                            .isPresent());
    if (!own && actions.get().noneMatch(action -> action.matches(form, name, args.size()))) {
      String what =
          form == Action.Form.CALL
              ? "call no method `" + name + "` with " + count(args.size())
              : (form == Action.Form.GET ? "read" : "write") + " no field `" + name + "`";
      problems.report(
          at,
          "a client can " + what,
          Spelling.suggest(
              name,
              actions.get().map(Action::name).toList(),
              "it must be a public member of an imported class, or in the list of the JDK's"));
    }
  }

  private static String count(int arity) {
    return arity + (arity == 1 ? " argument" : " arguments");
  }

  private boolean isOwnField(Expr.Field field) {
    return api.names().namedBy(field.target(), scope::contains).isEmpty()
        && owner != null
        && owner.field(field.name()).isPresent();
  }

  private boolean isEnumConstant(Expr expr) {
    return expr instanceof Expr.Field field
        && api.names().namedBy(field.target(), scope::contains).stream()
            .flatMap(type -> api.declaredBy(type).stream())
            .anyMatch(action -> Api.isEnumConstant(action) && action.name().equals(field.name()));
  }

  private void operand(Expr expr) {
    if (expr instanceof Expr.Cast cast) {
      operand(cast.operand());
    } else if (!Trees.children(expr).isEmpty() && !isEnumConstant(expr)) {
      problems.report(
          expr.at(),
          "a receiver or an argument must be a variable or a literal",
          "put it in a variable first");
    }
    pure(expr);
  }

  private void pure(Expr expr) {
    if (expr instanceof Expr.Var variable && !scope.contains(variable.name())) {
      problems.report(
          expr.at(),
          "there is no variable `" + variable.name() + "`",
          Spelling.suggest(variable.name(), new TreeSet<>(scope), ""));
    } else if (expr instanceof Expr.Cast || expr instanceof Expr.ClassTest) {
      type(
          new Type.Named(
              expr instanceof Expr.Cast cast
                  ? cast.className()
                  : ((Expr.ClassTest) expr).className()),
          expr.at());
    } else if (isEnumConstant(expr)) {
      return;
    } else if (!isPure(expr)) {
      problems.report(
          expr.at(),
          "a client can't use this inside an expression",
          "a call, `new`, or the read of a Java field or array is the whole right side of `x := ..`");
    }
    Trees.children(expr).forEach(this::pure);
  }

  private boolean isPure(Expr expr) {
    return Values.ofLiteral(expr).isPresent()
        || (expr instanceof Expr.Field field && isOwnField(field))
        || Stream.of(
                Expr.Var.class,
                Expr.This.class,
                Expr.NullLit.class,
                Expr.Not.class,
                Expr.Negate.class,
                Expr.Binary.class)
            .anyMatch(form -> form.isInstance(expr));
  }
}
