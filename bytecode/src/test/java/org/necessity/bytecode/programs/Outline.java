package org.necessity.bytecode.programs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The declarations of a random program, with types as Loo writes them. Bodies come later. */
record Outline(List<Outline.Blueprint> classes, List<Outline.Method> externals) {
  static final String INT = "int";
  static final String BOOL = "bool";
  static final String OBJECT = "Object";
  static final String VOID = "";

  /** Besides plain names, some that mean something to Java or to the JVM. */
  private static final List<String> CLASS_NAMES = List.of("Cell", "String", "Class", "Konto'");

  private static final List<String> METHOD_NAMES = List.of("put", "wait", "hashCode", "größe");

  record Variable(String name, String type) {}

  /** A map if it has keys. */
  record Field(String name, List<String> keys, String type) {
    String declaration() {
      String written = type;
      for (int i = keys.size() - 1; i >= 0; i--) {
        written = "map<" + keys.get(i) + ", " + written + ">";
      }
      return "field " + name + ": " + written;
    }
  }

  record Method(String name, List<Variable> params, String result, boolean internal) {
    String signature() {
      return name + parameters(params) + (result.equals(VOID) ? "" : ": " + result);
    }
  }

  record Blueprint(
      String name,
      boolean confined,
      List<Field> fields,
      List<Method> ghosts,
      Optional<Method> constructor,
      List<Method> methods) {
    List<Variable> constructorParams() {
      return constructor.map(Method::params).orElse(List.of());
    }
  }

  static String parameters(List<Variable> params) {
    return params.stream()
        .map(param -> param.name() + ": " + param.type())
        .collect(Collectors.joining(", ", "(", ")"));
  }

  static boolean isReference(String type) {
    return !type.equals(INT) && !type.equals(BOOL) && !type.equals(VOID);
  }

  static Outline ofModule(Dice dice) {
    List<String> open = CLASS_NAMES.subList(0, dice.between(1, 3));
    List<String> all = new ArrayList<>(open);
    if (dice.percent(30)) {
      all.add(CLASS_NAMES.get(3));
    }
    List<Blueprint> classes = new ArrayList<>();
    for (String name : all) {
      boolean confined = !open.contains(name);
      List<Method> methods = new ArrayList<>();
      for (String method : METHOD_NAMES.subList(0, dice.between(2, 4))) {
        boolean internal = dice.percent(15);
        List<String> types = internal || confined || dice.percent(5) ? all : open;
        List<Variable> params = new ArrayList<>(params(dice, types));
        if (dice.percent(30)) {
          params.add(new Variable("party", OBJECT));
        }
        methods.add(new Method(method, params, result(dice, internal ? all : open), internal));
      }
      List<Method> ghosts =
          dice.several(0, 2, i -> new Method("g" + i, params(dice, all), type(dice, all), false));
      classes.add(
          new Blueprint(
              name, confined, fields(dice, all), ghosts, constructor(dice, open), methods));
    }
    List<Method> externals =
        dice.several(
            0, 2, i -> new Method("notify" + i, params(dice, open), result(dice, open), false));
    return new Outline(classes, externals);
  }

  /** Classes for a client of this module. Each implements most of the external methods. */
  List<Blueprint> clientClasses(Dice dice) {
    List<String> names = dice.several(externals.isEmpty() ? 0 : 1, 2, i -> "Attacker" + i);
    List<String> types = new ArrayList<>(names);
    classes.stream().filter(type -> !type.confined()).forEach(type -> types.add(type.name()));
    List<Blueprint> made = new ArrayList<>();
    for (String name : names) {
      List<Method> methods = new ArrayList<>(externals);
      methods.removeIf(method -> dice.percent(10));
      methods.add(new Method("act", params(dice, types), result(dice, types), false));
      made.add(
          new Blueprint(
              name, false, fields(dice, types), List.of(), constructor(dice, types), methods));
    }
    return made;
  }

  private static Optional<Method> constructor(Dice dice, List<String> classes) {
    return dice.percent(60)
        ? Optional.of(new Method("constructor", params(dice, classes), VOID, false))
        : Optional.empty();
  }

  private static List<Field> fields(Dice dice, List<String> classes) {
    List<Field> fields = new ArrayList<>(List.of(new Field("id", List.of(), INT)));
    for (int i = dice.between(1, 4); i > 0; i--) {
      List<String> keys =
          dice.percent(35) ? dice.several(1, 2, k -> type(dice, classes)) : List.of();
      fields.add(new Field("f" + i, keys, type(dice, classes)));
    }
    return fields;
  }

  private static List<Variable> params(Dice dice, List<String> classes) {
    return dice.several(0, 2, i -> new Variable("p" + i, type(dice, classes)));
  }

  private static String result(Dice dice, List<String> classes) {
    return dice.percent(45) ? VOID : type(dice, classes);
  }

  static String type(Dice dice, List<String> classes) {
    return dice.percent(35) ? dice.pick(classes) : dice.pick(List.of(INT, INT, BOOL, OBJECT));
  }
}
