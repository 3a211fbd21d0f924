package org.necessity.generators.shrink;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.ClassDecl.FieldDecl;
import org.necessity.runtime.syntax.ClassDecl.MethodDecl;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Signature;
import org.necessity.runtime.syntax.Stmt;

/**
 * The classes of a script's actors, while {@link Staging} writes it out. An actor with fields or
 * callbacks keeps its class. Any other is only an identity, and gets the class that has the
 * constructor it needs, so actors that do the same share their code.
 */
final class Troupe {
  private final Script script;
  private final boolean constructors;
  private final Map<String, String> classOf = new HashMap<>();

  /** The text of each class's constructor; empty for the default one. */
  private final Map<String, String> constructorOf = new LinkedHashMap<>();

  private final Map<String, List<MethodDecl>> added = new HashMap<>();
  private final Map<String, String> methodByText = new HashMap<>();
  private final Set<String> names = new HashSet<>();
  private final Set<String> fixed = new HashSet<>();
  private boolean conflict;

  /**
   * Starts with no actor made.
   *
   * @param constructors whether a class that is kept may get one
   */
  Troupe(Script script, boolean constructors) {
    this.script = script;
    this.constructors = constructors;
    Vocabulary vocabulary = script.draft().vocabulary();
    for (ClassDecl type : script.draft().client().classes()) {
      names.add(type.name());
      boolean substantial = type.supertype() != null || !type.fields().isEmpty();
      for (MethodDecl method : type.methods()) {
        names.add(method.signature().name());
        substantial |= vocabulary.isCallback(method.signature().name());
      }
      if (substantial) {
        fixed.add(script.united().getOrDefault(type.name(), type.name()));
      }
      for (FieldDecl field : type.fields()) {
        fixed.add(field.type().toString());
      }
    }
    fixed.remove(Vocabulary.OBJECT);
  }

  /** Whether two objects of one class were to start differently. */
  boolean needsTwoConstructors() {
    return conflict;
  }

  boolean mayConstruct(String actor) {
    return constructors || !fixed.contains(script.typeOf(actor));
  }

  /** The type of any variable. An actor whose class is still open is an {@code Object}. */
  String typeOf(String name) {
    String type = script.typeOf(name);
    boolean open = !fixed.contains(type) && script.cast().contains(name);
    return classOf.getOrDefault(name, open ? Vocabulary.OBJECT : type);
  }

  /** Makes an actor that does nothing yet. */
  Stmt make(String actor) {
    boolean needsClass = fixed.contains(script.typeOf(actor));
    for (Script.Step step : script.steps()) {
      needsClass |= step.actor().equals(actor) && !actor.equals(step.born());
    }
    String type = needsClass ? classFor(actor, "") : Vocabulary.OBJECT;
    return Statements.bind(actor, new Expr.New(Statements.AT, type, List.of()));
  }

  Stmt construct(String actor, Routine routine) {
    int known = constructorOf.size();
    String type = classFor(actor, routine.text());
    if (constructorOf.size() > known) {
      add(type, routine.declare(Signature.CONSTRUCTOR));
    }
    return Statements.bind(actor, new Expr.New(Statements.AT, type, routine.args()));
  }

  Stmt invoke(String actor, Routine routine, @Nullable String result) {
    String type = typeOf(actor);
    String key = type + routine.text();
    String name = methodByText.get(key);
    if (name == null) {
      name = fresh("helper_");
      methodByText.put(key, name);
      add(type, routine.declare(name));
    }
    Expr call = new Expr.Call(Statements.AT, Statements.variable(actor), name, routine.args());
    return Statements.bind(result, call);
  }

  private String classFor(String actor, String constructor) {
    String type = script.typeOf(actor);
    if (!fixed.contains(type)) {
      type = null;
      for (Map.Entry<String, String> known : constructorOf.entrySet()) {
        if (!fixed.contains(known.getKey()) && known.getValue().equals(constructor)) {
          type = known.getKey();
        }
      }
      type = type == null ? fresh("Helper_") : type;
    }
    String earlier = constructorOf.putIfAbsent(type, constructor);
    conflict |= earlier != null && !earlier.equals(constructor);
    classOf.put(actor, type);
    return type;
  }

  private void add(String type, MethodDecl routine) {
    added.computeIfAbsent(type, name -> new ArrayList<>()).add(routine);
  }

  private String fresh(String stem) {
    int number = names.size();
    while (!names.add(stem + number)) {
      number++;
    }
    return stem + number;
  }

  /** The whole client, given the statements of the script's block. Old helpers are left unused. */
  Client client(List<Stmt> statements) {
    Draft.Block block = script.block();
    Client edited =
        script.draft().edit().remove(block.sites()).insert(block, 0, statements).client();
    Map<String, ClassDecl> classes = new LinkedHashMap<>();
    for (ClassDecl type : edited.classes()) {
      classes.put(type.name(), type);
    }
    for (Map.Entry<String, String> union : script.united().entrySet()) {
      ClassDecl from = Objects.requireNonNull(classes.remove(union.getKey()));
      classes.computeIfPresent(union.getValue(), (name, into) -> united(from, into));
    }
    for (String name : constructorOf.keySet()) {
      classes.putIfAbsent(name, Classes.empty(name));
    }
    List<ClassDecl> complete = new ArrayList<>();
    for (ClassDecl type : classes.values()) {
      List<MethodDecl> routines = new ArrayList<>(added.getOrDefault(type.name(), List.of()));
      routines.addAll(
          constructorOf.containsKey(type.name()) ? type.methods() : Classes.routines(type));
      complete.add(Classes.withRoutines(type, routines));
    }
    Client client = new Client(complete, edited.main());
    for (Map.Entry<String, String> union : script.united().entrySet()) {
      client = Renaming.retype(client, Set.of(union.getKey()), union.getValue());
    }
    return client;
  }

  private static ClassDecl united(ClassDecl from, ClassDecl into) {
    List<FieldDecl> fields = new ArrayList<>(into.fields());
    fields.addAll(from.fields());
    List<MethodDecl> routines = Classes.routines(into);
    for (MethodDecl method : from.methods()) {
      if (into.method(method.signature().name()).isEmpty()) {
        routines.add(method);
      }
    }
    return Classes.rebuilt(into, into.name(), fields, routines);
  }
}
