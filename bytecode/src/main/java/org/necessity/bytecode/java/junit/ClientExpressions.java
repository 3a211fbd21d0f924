package org.necessity.bytecode.java.junit;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.java.api.Action;
import org.necessity.bytecode.java.api.Api;
import org.necessity.bytecode.java.api.JavaType;
import org.necessity.bytecode.java.api.Members;
import org.necessity.bytecode.java.api.Role;
import org.necessity.bytecode.java.api.TypeNames;
import org.necessity.bytecode.java.api.Values;
import org.necessity.bytecode.java.replay.ClientRun;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Operator;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Printer;
import org.necessity.runtime.syntax.Signature;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Trees;
import org.necessity.runtime.syntax.Type;

/** Writes a client's expressions in Java, as the recorded run resolved them. */
final class ClientExpressions {
  /** The variables in scope, and {@code this}. */
  Map<String, Code> scope = new HashMap<>();

  /** The class whose body is being written; null for {@code main}. */
  @Nullable ClassDecl running;

  private final Api api;
  private final Client client;
  private final Recording recording;
  private final JavaText java;
  private final Map<String, Integer> definitions = new HashMap<>();

  ClientExpressions(Api api, Client client, Recording recording, JavaText java) {
    this.api = api;
    this.client = client;
    this.recording = recording;
    this.java = java;
    assigned(client.main()).forEach(this::define);
    for (ClassDecl type : client.classes()) {
      java.spell(type.name());
      type.fields().forEach(field -> define(field.name()));
      for (ClassDecl.MethodDecl method :
          ArrayUtils.add(
              type.methods().toArray(ClassDecl.MethodDecl[]::new), type.constructorOrDefault())) {
        method.signature().params().forEach(param -> define(param.name()));
        assigned(method.body()).forEach(this::define);
      }
    }
  }

  private void define(String name) {
    java.spell(name);
    definitions.merge(name, 1, Integer::sum);
  }

  /** How often the whole client declares or assigns something of this name. */
  int definitions(String name) {
    return definitions.getOrDefault(name, 0);
  }

  /** The variable of each assignment to one. */
  static List<String> assigned(List<Stmt> block) {
    List<String> names = new ArrayList<>();
    for (Stmt statement : block) {
      if (statement instanceof Stmt.Assign assign && assign.place() instanceof Expr.Var variable) {
        names.add(variable.name());
      }
      Trees.blocks(statement).forEach(inner -> names.addAll(assigned(inner)));
    }
    return names;
  }

  /** Some code, given the Java type that stands for a type of the client's. */
  Code typed(String text, Type type) {
    Optional<ClassDecl> own =
        client.classes().stream().filter(each -> each.name().equals(type.toString())).findFirst();
    if (own.isEmpty()) {
      return Code.atom(text, api.names().javaType(type, Position.NONE).orElseThrow());
    }
    return new Code(
        text,
        role(own.get()).<Class<?>>map(Role::supertype).orElse(Object.class),
        java.spell(own.get().name()),
        Code.PRIMARY);
  }

  Optional<Role> role(ClassDecl type) {
    return Optional.ofNullable(type.supertype())
        .flatMap(name -> api.names().find(name, type.at()))
        .flatMap(api::role);
  }

  /** Converts code to the static type of another. */
  Code like(Code code, Code model) {
    if (model.own() == null) {
      return java.convert(code, model.type());
    } else if (model.own().equals(code.own()) || code.type() == Void.class) {
      return code;
    }
    return new Code(
        "(" + model.own() + ") " + java.exactly(code, Object.class).at(Code.PREFIX),
        model.type(),
        model.own(),
        Code.PREFIX);
  }

  /** A method's name, its parameters and its result, each as code of the right type. */
  record Header(String name, List<Code> params, Code result, Optional<Role.Callback> callback) {}

  Header header(ClassDecl owner, Signature signature) {
    Optional<Role.Callback> callback =
        role(owner).stream()
            .flatMap(role -> role.callbacks().stream())
            .filter(each -> each.isDeclaredBy(signature, api.names()))
            .findFirst();
    List<Code> params = new ArrayList<>();
    for (Param param : signature.params()) {
      String name = java.spell(param.name());
      params.add(
          callback.isPresent()
              ? Code.atom(name, callback.get().params().get(params.size()).raw())
              : typed(name, param.type()));
    }
    if (callback.isPresent()) {
      return new Header(
          signature.name(), params, Code.atom("", callback.get().result().raw()), callback);
    }
    // A method of the client's own must not override anything by accident.
    boolean inherited =
        Members.lineage(role(owner).<Class<?>>map(Role::supertype).orElse(Object.class)).stream()
            .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
            .anyMatch(method -> method.getName().equals(signature.name()));
    return new Header(
        java.spell(signature.name() + (inherited ? "_" : "")),
        params,
        typed("", signature.result()),
        callback);
  }

  Code of(Expr expr) {
    Action action = recording.actions.get(expr);
    if (action != null) {
      List<Expr> parts = Trees.children(expr);
      return perform(
          action,
          parts.subList(0, action.form() == Action.Form.NEW ? 0 : 1),
          parts.subList(action.form() == Action.Form.NEW ? 0 : 1, parts.size()));
    } else if (expr instanceof Expr.Var || expr instanceof Expr.This) {
      return Objects.requireNonNull(scope.get(Printer.print(expr)));
    } else if (expr instanceof Expr.New creation) {
      return create(creation);
    } else if (expr instanceof Expr.Call call) {
      ClassDecl owner = Objects.requireNonNull(recording.owners.get(call));
      Header header = header(owner, ClientRun.ownMethod(owner, call).orElseThrow().signature());
      return member(
          call.target(),
          owner,
          "." + header.name() + arguments(call.args(), header),
          header.result());
    } else if (expr instanceof Expr.Field field) {
      return field(field);
    } else if (expr instanceof Expr.Cast cast) {
      Code model = typed("", new Type.Named(cast.className()));
      Code operand = of(cast.operand());
      return model.own() != null ? like(operand, model) : java.exactly(operand, model.type());
    } else if (expr instanceof Expr.ClassTest test) {
      String tested = java.typeOf(typed("", new Type.Named(test.className())));
      return new Code(
          java.exactly(of(test.operand()), Object.class).at(Code.PREFIX) + " instanceof " + tested,
          boolean.class,
          null,
          Code.LOOSEST);
    } else if (expr instanceof Expr.Not not) {
      return truth(not.operand()).not();
    } else if (expr instanceof Expr.Negate minus) {
      return Code.prefixed("-", java.exactly(of(minus.operand()), long.class), long.class);
    }
    return expr instanceof Expr.Binary binary
        ? binary(binary)
        : java.literal(Values.ofLiteral(expr).orElse(null));
  }

  Code truth(Expr expr) {
    return java.convert(of(expr), boolean.class);
  }

  private Code binary(Expr.Binary expr) {
    Operator operator = expr.operator();
    if (operator.isConnective()) {
      return Code.logic(truth(expr.left()), operator, truth(expr.right()));
    } else if (operator == Operator.EQ || operator == Operator.NE) {
      return java.equation(of(expr.left()), operator, of(expr.right()));
    }
    return operator.isComparison()
        ? Code.binary(
            java.convert(of(expr.left()), long.class),
            operator,
            java.convert(of(expr.right()), long.class),
            boolean.class)
        : java.arithmetic(of(expr.left()), operator, of(expr.right()), long.class);
  }

  private Code create(Expr.New expr) {
    Code made = typed("", new Type.Named(expr.className()));
    String args =
        client.classes().stream()
            .filter(type -> type.name().equals(expr.className()))
            .map(
                type ->
                    arguments(expr.args(), header(type, type.constructorOrDefault().signature())))
            .findFirst()
            .orElse("()");
    return new Code("new " + java.typeOf(made) + args, made.type(), made.own(), Code.PRIMARY);
  }

  private String arguments(List<Expr> args, Header header) {
    return "("
        + Code.list(
            IntStream.range(0, args.size())
                .mapToObj(i -> like(of(args.get(i)), header.params().get(i)))
                .toList())
        + ")";
  }

  private Code field(Expr.Field expr) {
    Optional<Class<?>> enumeration = api.names().namedBy(expr.target(), scope::containsKey);
    if (enumeration.isPresent()) {
      return Code.atom(java.name(enumeration.get()) + "." + expr.name(), enumeration.get());
    }
    ClassDecl owner = Objects.requireNonNull(running);
    return member(
        expr.target(),
        owner,
        "." + java.spell(expr.name()),
        typed("", owner.field(expr.name()).orElseThrow().type()));
  }

  private Code member(Expr target, ClassDecl owner, String suffix, Code model) {
    Code receiver = like(of(target), typed("", new Type.Named(owner.name())));
    return new Code(receiver.at(Code.PRIMARY) + suffix, model.type(), model.own(), Code.PRIMARY);
  }

  /** The static type of an action in Java: its erasure, which can be assigned whatever it holds. */
  static Class<?> resultOf(Action action) {
    Class<?> erased =
        action.member() instanceof Method method
            ? method.getReturnType()
            : action.member() instanceof Field field && action.form() == Action.Form.GET
                ? field.getType()
                : action.result().raw();
    return erased == void.class ? erased : TypeNames.nearestAccessible(erased);
  }

  /**
   * A use of Java.
   *
   * @param target what stands before the dot or the bracket, or nothing for {@code new}
   */
  Code perform(Action action, List<Expr> target, List<Expr> operands) {
    List<Code> args = new ArrayList<>(operands.stream().map(this::of).toList());
    String owner = java.name(action.owner());
    Class<?> result = resultOf(action);
    Code site =
        action.hasReceiver()
            ? java.receiver(of(target.get(0)), action.owner())
            : Code.atom(owner, action.owner());
    if (action.member() instanceof Executable member) {
      List<Class<?>> params = new ArrayList<>(action.params().stream().map(JavaType::raw).toList());
      if (action.spread() >= 0) {
        int last = member.getParameterCount() - 1;
        Class<?> array =
            JavaType.of(action.owner()).resolve(member.getGenericParameterTypes()[last]).raw();
        Code packed = array(array, List.copyOf(args.subList(last, args.size())));
        args.subList(last, args.size()).clear();
        args.add(packed);
        params.add(last, array);
      }
      if (member instanceof Method method && JavaText.mayBeAmbiguous(site.type(), method)) {
        List<Code> boxed =
            IntStream.range(0, args.size())
                .mapToObj(i -> java.convert(args.get(i), params.get(i)))
                .toList();
        Code call = java.reflectively(method, action.hasReceiver() ? site : Code.NULL, boxed);
        return result == void.class ? call : java.convert(call, result);
      }
      String list = "(" + Code.list(java.arguments(site.type(), member, args, params)) + ")";
      return action.form() == Action.Form.NEW
          ? Code.atom("new " + owner + list, result)
          : site.select("." + action.name() + list, result);
    } else if (action.form() == Action.Form.NEW) {
      return array(action.owner(), args);
    }
    boolean indexed = action.form() == Action.Form.LOAD || action.form() == Action.Form.STORE;
    // An array that is stored into as an Object[] must look like one.
    Code holder = action.form() == Action.Form.STORE ? java.exactly(site, action.owner()) : site;
    Code place =
        holder.select(
            indexed ? "[" + java.convert(args.get(0), int.class).text() + "]" : "." + action.name(),
            result);
    int last = args.size() - 1;
    return result != void.class
        ? place
        : Code.atom(
            place.text() + " = " + java.convert(args.get(last), action.param(last)).text(), result);
  }

  private Code array(Class<?> type, List<Code> elements) {
    // An integer literal narrows by itself here.
    Class<?> component = type.getComponentType();
    List<Code> converted =
        elements.stream()
            .map(
                element ->
                    component.isPrimitive() && element.text().matches("-?\\d+")
                        ? element
                        : java.convert(element, component))
            .toList();
    return new Code(
        "new " + java.name(type) + " {" + Code.list(converted) + "}", type, null, Code.PREFIX);
  }
}
